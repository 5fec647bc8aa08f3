"""What the command returns. Scripts depend on these."""

CONVERTED, FAILED, USAGE, CONTENT_LOST, INTERRUPTED = 0, 1, 2, 3, 130
