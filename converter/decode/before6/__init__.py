"""The handlers that 4.2 and 5.x share: 5.0 kept most of the one-byte codes of 4.2."""
