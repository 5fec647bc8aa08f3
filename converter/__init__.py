"""Convert WordPerfect documents to DOCX, ODT and XML. The document's classes are in `converter.document`."""

# `write` must be imported after the subpackage of the same name, so that the function is what users find here.
from converter.api import Conversion, FileFormat, OutputFormat, convert, identify, read, write
from converter.document.report import Report, ReportEntry
from converter.document.root import Document
from converter.errors import (
    ConversionError,
    DamagedFileError,
    InputError,
    LimitError,
    MissingPasswordError,
    OutputError,
    PasswordError,
    UnsupportedFormatError,
    WrongPasswordError,
)
from converter.picture_api import PictureConversion, convert_picture
from converter.version import VERSION

__version__ = VERSION
__all__ = [
    "Conversion", "ConversionError", "DamagedFileError", "Document", "FileFormat", "InputError", "LimitError",
    "MissingPasswordError", "OutputError", "OutputFormat", "PasswordError", "PictureConversion", "Report",
    "ReportEntry", "UnsupportedFormatError", "WrongPasswordError", "convert", "convert_picture", "identify", "read",
    "write",
]  # fmt: skip
