"""Password protection."""

from converter.document.report import Finding

PASSWORD_REMOVED = Finding(
    "password-removed", "info", "The source is protected by a password; the converted document is not"
)
