"""Decoders: the bytes of a WordPerfect file in, a document out."""

from collections.abc import Callable

from converter.decode.container import unwrap
from converter.decode.identify import FileFormat, Kind
from converter.document.report import Report
from converter.document.root import Document
from converter.errors import DamagedFileError, InputError, PasswordError, UnsupportedFormatError


def _decode_wp6(data: bytes, report: Report) -> Document:
    from converter.decode import wp6

    return wp6.decode(data, report)


def _decode_wp5(data: bytes, report: Report) -> Document:
    from converter.decode import wp5

    return wp5.decode(data, report)


# Each row imports its decoder only when it is called.
_DECODERS: dict[Kind, Callable[[bytes, Report], Document]] = {"wp6": _decode_wp6, "wp5": _decode_wp5}


def decode(data: bytes, file_format: FileFormat, report: Report) -> Document:
    """Decode a file that `identify` found to be of this format, or say why it cannot be."""
    decoder = _DECODERS.get(file_format.kind)
    if decoder is None or file_format.encrypted:
        raise _refusal(file_format)
    return decoder(unwrap(data), report)


def _refusal(file_format: FileFormat) -> InputError:
    name = file_format.name
    this_is = f"this is {'an' if name[0] in 'aeiouAEIOU' or name.startswith(('XML', 'SVG')) else 'a'} {name}"
    if file_format.encrypted:
        return PasswordError(
            f"this is a password-protected {name}, which is not yet supported; "
            "save it from WordPerfect without the password"
        )
    match file_format.kind:
        case "empty":
            return InputError("the file is empty")
        case "damaged":
            return DamagedFileError(this_is)
        case "foreign":
            return UnsupportedFormatError(f"{this_is}, not a WordPerfect document")
        case "corel":
            return UnsupportedFormatError(f"{this_is}, not a document that wp2docx reads")
    return UnsupportedFormatError(f"{this_is}, which is not yet supported")
