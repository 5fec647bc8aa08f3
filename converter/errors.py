"""The one family of exceptions that wp2docx raises. Each message is one line that names the cause."""


class ConversionError(Exception):
    """A document could not be read or written."""


class InputError(ConversionError):
    """The source is missing, unreadable or empty."""


class UnsupportedFormatError(InputError):
    """The source is not a document that wp2docx reads; the message says what it is."""


class DamagedFileError(InputError):
    """The source is too damaged for anything to be recovered."""


class PasswordError(InputError):
    """The source is encrypted and could not be opened. Raised as itself when no password would help."""


class MissingPasswordError(PasswordError):
    """The source needs a password, and none was given."""


class WrongPasswordError(PasswordError):
    """No password that was given opens the source."""


class LimitError(InputError):
    """The source is past one of the documented limits."""


class OutputError(ConversionError):
    """The output could not be written, or would replace a file that must be kept."""
