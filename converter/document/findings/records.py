"""Findings about what has no counterpart in DOCX or ODT, and is kept as a record in the XML."""

from converter.document.report import Finding

SOUND = Finding("sound-left-out", "lost", "A sound clip was left out; only the XML output keeps it")
MACRO = Finding("macro-left-out", "info", "A macro was left out; only the XML output keeps it")
EMBEDDED_FONT = Finding("embedded-font-left-out", "approximated", "An embedded font was left out; its name is kept")
SIGNATURE = Finding("signature-left-out", "info", "The digital signature holds only for the original file")
MARKUP = Finding("markup-left-out", "info", "SGML or XML tags were left out, and the text that they mark is kept")
WEB_ELEMENT = Finding("web-element-left-out", "lost", "A form control, applet or other part of a web page was left out")
PRINTER_CONTROL = Finding("printer-control-left-out", "info", "An instruction to the printer was left out")
ENVELOPE = Finding("envelope-as-page", "info", "An envelope's addresses stand on a last page of their own")
TWO_BYTE_MAP = Finding("character-map-not-followed", "lost", "Text in an Asian character map may read wrongly")
