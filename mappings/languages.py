"""WordPerfect's two-letter language codes as BCP 47 tags.

The codes look like ISO 639 and are not: SL is Slovak, SO Slovenian, BR Brazilian Portuguese, UK British English.
"""

LANGUAGES: dict[str, str] = {
    "AF": "af-ZA",
    "BR": "pt-BR",
    "CA": "ca-ES",
    "CE": "en-CA",
    "CZ": "cs-CZ",
    "DE": "de-DE",
    "DK": "da-DK",
    "EN": "en-US",
    "ES": "es-ES",
    "FR": "fr-FR",
    "GA": "gl-ES",
    "GR": "el-GR",
    "HR": "hr-HR",
    "IS": "is-IS",
    "IT": "it-IT",
    "JP": "ja-JP",
    "LF": "fr-CA",
    "MA": "hu-HU",
    "NL": "nl-NL",
    "NO": "nb-NO",
    "OZ": "en-AU",
    "PL": "pl-PL",
    "PO": "pt-PT",
    "RU": "ru-RU",
    "SD": "de-CH",
    "SL": "sk-SK",
    "SO": "sl-SI",
    "SU": "fi-FI",
    "SV": "sv-SE",
    "TR": "tr-TR",
    "UK": "en-GB",
    "YK": "uk-UA",
    # Used by WordPerfect's language modules, but missing from the 6.x specification's list.
    "CF": "fr-CA",
    "US": "en-US",
}


def tag_for(code: str) -> str | None:
    """The BCP 47 tag for a language code, or None if the code is unknown."""
    return LANGUAGES.get(code.upper())
