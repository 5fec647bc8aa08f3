"""Writes WordPerfect 6+ files from the specification. It shares nothing with the decoder.

    document("Plain and ", bold("bold"), footnote("1", "A note."), ".\\n")

Content is a string, raw bytes, a code, or a list of these. Lengths are in inches and font sizes in points.
A code that no module here names can be written with `stream.function` and `stream.packet`.
"""
