"""Decoders: the bytes of a WordPerfect file in, a document out."""

from collections.abc import Callable
from dataclasses import dataclass, field

from converter.decode import container
from converter.decode.headerless import is_macintosh_1, is_wordperfect_4
from converter.decode.identify import HEADER_SIZE, MACINTOSH_1, SIGNATURE, FileFormat, Kind, could_be_wordperfect_4
from converter.decode.options import ReadOptions
from converter.document.findings.codes import DAMAGED_CONTAINER
from converter.document.findings.passwords import PASSWORD_REMOVED
from converter.document.report import Report
from converter.document.root import Document
from converter.errors import DamagedFileError, InputError, PasswordError, UnsupportedFormatError


@dataclass(frozen=True, slots=True)
class Opened:
    """What a decoder works from."""

    data: bytes = field(repr=False)  # unwrapped and decrypted
    options: ReadOptions
    compound: container.CompoundFile | None  # the file around it, whose other streams hold embedded objects


def _decode_wp6(file: Opened, report: Report) -> Document:
    from converter.decode import wp6

    return wp6.decode(file.data, report, file.compound)


def _decode_wp5(file: Opened, report: Report) -> Document:
    from converter.decode import wp5

    return wp5.decode(file.data, report)


def _decode_wp42(file: Opened, report: Report) -> Document:
    from converter.decode import wp42

    data = file.data
    if data.startswith(SIGNATURE):  # on the VAX, 4.2 has the header of later versions
        start = int.from_bytes(data[4:8], "little")
        data = data[start if HEADER_SIZE <= start <= len(data) else HEADER_SIZE :]
    return wp42.decode(data, report, file.options.codepage)


# Each row imports its decoder only when it is called.
_DECODERS: dict[Kind, Callable[[Opened, Report], Document]] = {
    "wp6": _decode_wp6,
    "wp5": _decode_wp5,
    "wp42": _decode_wp42,
}


def decode(data: bytes, file_format: FileFormat, report: Report, options: ReadOptions) -> Document:
    """Decode a file that `identify` found to be of this format, or say why it cannot be."""
    decoder = _DECODERS.get(file_format.kind)
    if decoder is None or (file_format.encrypted and file_format.kind == "wp6"):
        raise _refusal(file_format, could_be_4=could_be_wordperfect_4(data, file_format))
    compound = None
    if data.startswith(container.SIGNATURE):
        stream, compound = container.main_stream(data)
        if stream is None:
            raise UnsupportedFormatError("this is an OLE compound file with no WordPerfect document in it")
        if compound is None:
            report.add(DAMAGED_CONTAINER)
        data = stream
    if file_format.encrypted:
        from converter.decode.encryption import decrypt

        data = decrypt(data, options)
        # The first Macintosh version encrypts as 4.2 does, so only now can they be told apart.
        if file_format.kind == "wp42" and not options.kind and is_macintosh_1(data) and not is_wordperfect_4(data):
            raise _refusal(MACINTOSH_1, could_be_4=True)
        report.add(PASSWORD_REMOVED)
    return decoder(Opened(data, options, compound), report)


def _refusal(file_format: FileFormat, *, could_be_4: bool) -> InputError:
    name = file_format.name
    this_is = f"this is {'an' if name[0] in 'aeiouAEIOU' or name.startswith(('XML', 'SVG')) else 'a'} {name}"
    hint = "; if it is from WordPerfect 4.2, which has no signature, use --from wp42" if could_be_4 else ""
    if file_format.encrypted:
        advice = "; save it from WordPerfect without the password" if file_format.kind == "wp6" else ""
        return PasswordError(f"this is a password-protected {name}, which is not yet supported{advice}")
    match file_format.kind:
        case "empty":
            return InputError("the file is empty")
        case "damaged":
            return DamagedFileError(this_is)
        case "foreign":
            return UnsupportedFormatError(f"{this_is}, not a WordPerfect document{hint}")
        case "wpg":
            return UnsupportedFormatError(f"{this_is}, not a document; it converts to SVG or PNG")
        case "corel":
            return UnsupportedFormatError(f"{this_is}, not a document that wp2docx reads")
    return UnsupportedFormatError(f"{this_is}, which is not yet supported{hint}")
