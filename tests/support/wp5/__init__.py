"""Writes WordPerfect 5.0 and 5.1 files from the specification. It shares nothing with the decoder.

    document("Plain and ", bold("bold"), footnote(1, "A note."), ".\\n", version="5.0")

Content is a string, raw bytes, a code, or a list of these. Lengths are in inches and font sizes in points.
A code that no module here names can be written with `stream.function` and `stream.packet`.
"""
