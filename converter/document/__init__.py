"""The normalized document, at which decoders and writers meet, and the report."""
