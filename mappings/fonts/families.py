"""The primary font family IDs of the typeface descriptor: family in the high byte, subfamily in the low byte."""

from functools import cache
from typing import NamedTuple


class FontFamily(NamedTuple):
    name: str
    generic: str  # roman, swiss, modern, script, decorative or system
    substitute: str  # ships with Windows or Microsoft Office


_UNASSIGNED = "-"

# High byte -> the family, and its subfamilies in order from 1.
_FAMILIES: dict[int, tuple[FontFamily, str]] = {
    0x01: (
        FontFamily("ITCBenguiat", "roman", "Bookman Old Style"),
        "Bellini Erasmus HollandseMediaeval Pastonchi Windsor Kennerley Raleigh SurreyOldStyle Trajanus Verona "
        "WorchesterRound DellaRobbia BauerText Cloister Jenson SchneidlerOldStyle Centaur HorleyOldStyle Deepdene "
        "Brighton ITCClearface Lutetia Stratford ITCTiffany ITCBenguiat Seagull ITCSouvenir Vendome ItalianOldStyle "
        "ITCItalia JensonOldStyle Guardi Cantoria ITCBerkleyOldStyle ITCGiovanni Lavenham ITCVeljovic "
        "HampshireOldStyle ITCEsprit Hadriano ITCWeidemann Minion Seneca Carmina",
    ),
    0x09: (
        FontFamily("TimesRoman", "roman", "Times New Roman"),
        "Bembo BernhardModern GoudyOldStyle Plantin Poliphilus Trajan Leamington Missal TrumpMediaeval Berling "
        "Hiroshige Albertina Emerson ITCStoneSerif Life Minister TimesRoman Calisto Adroit ITCSlimbach Administer "
        "Caxton Eldorado Symposia Artcraft ZAntiqua",
    ),
    0x11: (
        FontFamily("ITCGaramond", "roman", "Garamond"),
        "BinnyOldStyle Bookman Bulmer Caslon540 Amerigo ChiswellOldFace Fontana Granjon Imprint Monticello "
        "OldStyleNo2 GarthGraphic Scenario Ehrhardt Galliard Aldus Aster Baskerville RotisSerif Congress Lectura "
        "Palatino PopplPontifex TimesEuropa QuadrigaAntiqua Sabon Barbou Fournier Garamond Spectrum Weiss Concorde "
        "ITCCushing Dante Gazette ITCIsbell Romulus Rotation VanDijck Janson Roundfunk Charter Criterion Ellington "
        "HollandSeminar ITCGamma ITCLeawood Pasquale",
    ),
    0x19: (
        FontFamily("CenturySchoolbook", "roman", "Century Schoolbook"),
        "Joanna Maximus Breughel Excelsior Perpetua Primer Nofret CenturySchoolBook Nimrod Cheltenham Comenius "
        "Sorbonne Bramley GoudyModern Athenaeum Diotima Impressum Melior Dominante Menhart Paragon Cochin Electra "
        "Iridium ITCZapfInternational Accolade Cardinal Claridge Else ITCJamille MonoTypeEngravers ITCStoneInformal",
    ),
    0x21: (
        FontFamily("Bodoni", "roman", "Bodoni MT"),
        "Auriga ITCZapfBook BauerBodoni Corvinus Albion42 Caledonia Fairfield DeVinne Madison Walbaum ITCFenice "
        "Modern ScotchRoman Centennial Versailles Wilke Inflex ITCDidi",
    ),
    0x29: (
        FontFamily("ITCLubalinGraph", "roman", "Rockwell"),
        "ASGallatin Beton Calvert Candida City Glypha ITCLubalinGraph Memphis Rockwell Serifa Stymie AntiqueNo5 "
        "ITCPacella SchadowAntiqua Aachen PMNCaecilia - Clarendon EgyptienneF Egizio Fortune ITCAmericanTypewriter",
    ),
    0x31: (
        FontFamily("Albertus", "roman", "Constantia"),
        "Albertus Americana Flange FrenchOldStyle ITCFrizQuadrata Icone ITCKorinna ITCNewText ITCNovarese "
        "PopplLaudatio ITCQuorum Romana ITCBarcelona Biltmore ITCLSCBook Meridien ITCTiepolo RotisSemiserif "
        "ITCSerifGothic - - - Footlight ITCElan ITCUsherwood Copperplate",
    ),
    0x39: (
        FontFamily("Courier", "modern", "Courier New"),
        "Courier PrestigeElite",
    ),
    0x41: (
        FontFamily("Helvetica", "swiss", "Arial"),
        "Abadi AkzidenzGrotesk AlpinGothic AntiqueOlive Avenir CGSymphony DINSchriften DirectoryGothic Flyer Folio "
        "Formata FranklinGothic Frontiera Frutiger Futura GillSans Gothic Grotesque CenturyGothic Harry Headline "
        "Helvetica HollandTitle Imago Impact Insignia ITCAvantGardeGothic ITCKabel ITCMixage Ambassador ITCStoneSans "
        "TradeGothic Metro NeuzeitS NewsGothic Placard VAGRounded RotisSansSerif Sans SassoonPrimary Syntax Uncia",
    ),
    0x49: (
        FontFamily("ITCRonda", "swiss", "Century Gothic"),
        "ITCBauhaus BlippoBlack Churchward70 ITCRonda Wexford ITCBusorama",
    ),
    0x51: (
        FontFamily("Microstyle", "swiss", "Bahnschrift"),
        "Doric Heldustry ITCBolt ITCEras - MagnumGothic Microstyle Neographik RussellSquare Serpentine",
    ),
    0x59: (
        FontFamily("Optima", "swiss", "Candara"),
        "BakerSignet BlueJack Chelmsford Peignot ITCPanache ITCSymbol Omega Optima Lisbon RotisSemisans Shannon "
        "Triplett Video",
    ),
    0x61: (
        FontFamily("LetterGothic", "modern", "Courier New"),
        "- LetterGothic LinePrinter OCRA OCRB Orator Presentation",
    ),
    0x69: (
        FontFamily("Brush", "script", "Brush Script MT"),
        "AshleyScript BiffoScript BrophyScript BrushScript CascadeScript Chaplin Charme FreeStyleScript Kaufmann "
        "MonoLineScript BickleyScript PresentScript Swing Bronx",
    ),
    0x71: (
        FontFamily("ParkAvenue", "script", "Monotype Corsiva"),
        "AristonLightScript Basilica Bellevue BertholdScript Boulevard Amazone CarmineTango CommercialScript Coronet "
        "Corsiva Diskus FloridianScript ITCIsadora ITCZapfChancery Jasper Liberty LisbonCursive MediciScript "
        "MurrayHill ParkAvenue Stuyvesant UniversityRoman Musketeer TypoUpright",
    ),
    0x79: (
        FontFamily("SignetRoundhand", "script", "Edwardian Script ITC"),
        "AbelCursive Aristocrat CitadelScript DorchesterScript FlemishScript FlorentineScript FrenchScript Isabella "
        "KunstlerScript LinoScript LuciaScript MahoganyScript NuptialScript OldFashionScript OriginalScript "
        "PalaceScript PopplResidenz Balmoral ShelleyAllegroScript ShelleyAndanteScript SignetRoundhand VenitianScript "
        "Vivaldi",
    ),
    0x81: (
        FontFamily("Tekton", "script", "Segoe Print"),
        "Banco Bison ITCGrizzly DomCasual Hebrastyle Herculanum ITCFlora Forte Klang Lithos Matura Mercurius "
        "NewBerolina Mistral Pepita Reporter Tekton Jiffy Visigoth",
    ),
    0x89: (
        FontFamily("Uncial", "decorative", "Gabriola"),
        "AbbottOldStyle Amigo Auriol Camelot Carolina Clairvaux AuraScript Euclid Feinen - - Libra - Omnia Ondine - "
        "PostAntiqua Uncial",
    ),
    0x91: (
        FontFamily("OldEnglish", "decorative", "Old English Text MT"),
        "Basque CloisterBlack DucDeBerry EngraversText FetteFraktur GoudyText AmericanText LinoText LondonText "
        "BlackMoor OldEnglish Agincourt SanMarco WeddingText WilhelmKlingsporGotisch YorkShire AlteSchwabacher",
    ),
    0x99: (
        FontFamily("ITCZapfDingbats", "system", "Segoe UI Symbol"),
        "BorderPi BundesbahnPi Carta Cheq EuropeanPi HelveticaFractions ITCZapfDingbats LinoTypeDecorationPi "
        "LinoTypeGamePi LinoTypeHolidayPi Sonata StarTrekPi Symbol WoodTypeOrnaments LineDraw BarCodes KeyCaps "
        "MonoTypeSorts MTExtra Fences",
    ),
    0xA1: (
        FontFamily("Broadway", "decorative", "Broadway"),
        "Braggadocio Brittanic Broadway Falstaff Annlie GlobeGothic ITCBernase ITCFatFace ITCFirenze ITCLSCManhattan "
        "ITCTomsRoman McCollough Binner Normande Parisian Stencil Trooper Bremen",
    ),
    0xA9: (
        FontFamily("Computer", "decorative", "OCR A Extended"),
        "Computer Countdown Data70 Digital ITCMachine Amelia PrinterNo1 PrinterNo2 Zeitgeist LCD OrbitB",
    ),
    0xB1: (
        FontFamily("PTBarnum", "decorative", "Playbill"),
        "Playbill BrandingIron - - Figaro Hidalgo PTBarnum",
    ),
    0xB9: (
        FontFamily("Ponderosa", "decorative", "Onyx"),
        "AldousVertical Arcadia Birch Compacta Eccentric Industria Ironwood ITCLSCCondensed Juniper Lafayette "
        "LatinExtraCondensed Mesquite Onyx Ponderosa Runic TipTop Willow",
    ),
    0xC1: (
        FontFamily("Madrone", "decorative", "Wide Latin"),
        "BlackOak Madrone Poplar Thunderbird",
    ),
    0xC9: (
        FontFamily("Hobo", "decorative", "Cooper Black"),
        "AntikvaMargaret ArnoldBocklin Belwe BlackfriarsRoman BrynMawr Charleston Columbus CooperBlack Cottonwood "
        "Croydon Eckmann Hobo Hogarth ITCGorilla ITCGrouch ITCHonda KochAntiqua Milton Neptune Packard Pretorian "
        "Raphael Richmond Skyjald Tango Thalia Belshaw LoType Parsons Romic BitstreamArrus",
    ),
    0xD1: (
        FontFamily("Revue", "decorative", "Impact"),
        "AdLib Becket Kino MotterTektura Neuland Octopuss Othello Pump Revue Sintex1 Stop Tabasco Balloon",
    ),
    0xD9: (
        FontFamily("AestheticOrnamented", "decorative", "Algerian"),
        "Abramesque AestheticOrnamented BedRock BlockUp Chevalier Fatima Flintstones Flirt Florist Fontanesi "
        "FrysOrnamented Gallia GoodVibrations ITCNeon Karnak Kismet LettresOrnees Lexington Lilith Nymphic OldGlory "
        "Picadilly Pinball Quentin RaffiaInitials RayShaded RomantiquesNo5 Sapphire Sinaloa SnowCap "
        "TalbotsRockyMountian Tonal Trocadero UncleSam ViaFaceDonBlack Zip Shadows Cameos StripedPatterns "
        "HatchPatterns Engraved Outlines BabyTeeth Bottleneck Davida OldDreadfulNo7 Shotgun",
    ),
}

# Subfamilies with a closer match than their family's.
_SUBSTITUTES = {
    "Aldus": "Palatino Linotype",
    "Avenir": "Century Gothic",
    "Baskerville": "Baskerville Old Face",
    "Bembo": "Garamond",
    "Bookman": "Bookman Old Style",
    "Brittanic": "Britannic Bold",
    "Calisto": "Calisto MT",
    "Centaur": "Centaur",
    "CenturyGothic": "Century Gothic",
    "Charter": "Georgia",
    "Copperplate": "Copperplate Gothic Light",
    "DINSchriften": "Bahnschrift",
    "Footlight": "Footlight MT Light",
    "Forte": "Forte",
    "FranklinGothic": "Franklin Gothic Medium",
    "FreeStyleScript": "Freestyle Script",
    "FrenchScript": "French Script MT",
    "Frutiger": "Segoe UI",
    "Futura": "Century Gothic",
    "GillSans": "Gill Sans MT",
    "GoudyOldStyle": "Goudy Old Style",
    "ITCAvantGardeGothic": "Century Gothic",
    "ITCBauhaus": "Bauhaus 93",
    "ITCEras": "Eras Medium ITC",
    "Impact": "Impact",
    "Jenson": "Centaur",
    "KunstlerScript": "Kunstler Script",
    "LineDraw": "Courier New",
    "MTExtra": "MT Extra",
    "Matura": "Matura MT Script Capitals",
    "Melior": "Georgia",
    "Minion": "Cambria",
    "Mistral": "Mistral",
    "MonoTypeEngravers": "Engravers MT",
    "OCRA": "OCR A Extended",
    "PalaceScript": "Palace Script MT",
    "Palatino": "Palatino Linotype",
    "Perpetua": "Perpetua",
    "Stencil": "Stencil",
    "Symbol": "Symbol",
    "VAGRounded": "Arial Rounded MT Bold",
    "Vivaldi": "Vivaldi",
}


@cache
def all_families() -> dict[int, FontFamily]:
    """Every assigned 16-bit ID."""
    families = {}
    for high, (family, members) in _FAMILIES.items():
        families[high << 8] = family
        for low, name in enumerate(members.split(), start=1):
            if name != _UNASSIGNED:
                families[high << 8 | low] = FontFamily(name, family.generic, _SUBSTITUTES.get(name, family.substitute))
    return families


def family_for(family_id: int) -> FontFamily | None:
    """The subfamily with this ID, else its family, else None."""
    families = all_families()
    return families.get(family_id) or families.get(family_id & ~0xFF)
