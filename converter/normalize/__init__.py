"""Turn a stream of codes, each changing state from there on, into the document tree."""
