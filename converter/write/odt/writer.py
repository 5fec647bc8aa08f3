"""Puts the parts of an ODT file together."""

from converter.document.report import Report
from converter.document.root import Document
from converter.document.sections import Section
from converter.write.odt.automatic_styles import AutomaticStyles
from converter.write.odt.blocks import blocks_xml
from converter.write.odt.changes import TrackedChanges
from converter.write.odt.fields import sequence_declarations
from converter.write.odt.fonts import FontFaces
from converter.write.odt.lists import ListStyles
from converter.write.odt.named_styles import NamedStyles
from converter.write.odt.names import Names
from converter.write.odt.note_restarts import NoteRestarts
from converter.write.odt.notes import notes_configuration
from converter.write.odt.package import Package, meta_part
from converter.write.odt.pages import MasterPages
from converter.write.odt.sections import body_xml, line_numbering_configuration
from converter.write.odt.settings import settings_part
from converter.write.odt.story import Context, Story
from converter.write.odt.targets import Targets
from converter.write.odt.values import xml_part


def write_odt(document: Document, report: Report) -> bytes:
    """The document as an ODF 1.3 package. What ODF cannot hold is added to the report."""
    fonts = FontFaces(document.fonts)
    named = NamedStyles(document, fonts, report)
    context = Context(
        report=report,
        package=Package(),
        named_styles=named,
        list_styles=ListStyles(document.lists, named),
        targets=Targets(document),
        names=Names(),
        note_restarts=NoteRestarts(document, named.sheet),
        block_writer=blocks_xml,
        images={image.name: image for image in document.images},
    )
    body_styles, page_styles = (AutomaticStyles(prefix, named, fonts, report) for prefix in ("", "M"))
    story = Story(
        context=context, kind="body", styles=body_styles, changes=TrackedChanges(context.names), can_break=True
    )
    masters = MasterPages(context, page_styles)
    body, last_master = body_xml(document.sections or [Section()], story, masters)

    # In this order: lists and notes ask for named styles, and styles for fonts.
    definitions = (
        context.list_styles.to_xml()
        + notes_configuration("footnote", document.footnotes, context, last_master)
        + notes_configuration("endnote", document.endnotes, context, last_master)
        + line_numbering_configuration(document.sections, context)
    )
    common_styles = f"<office:styles>\n{named.to_xml()}{definitions}</office:styles>\n"
    font_faces = fonts.to_xml()

    declarations = story.changes.to_xml() + sequence_declarations(context)
    text = ("<office:body><office:text>\n", declarations, body, "</office:text></office:body>\n")
    package = context.package
    package.add("content.xml", xml_part("document-content", font_faces, body_styles.to_xml(), *text))
    package.add(
        "styles.xml", xml_part("document-styles", font_faces, common_styles, page_styles.to_xml(), masters.to_xml())
    )
    package.add("meta.xml", meta_part(document))
    package.add("settings.xml", settings_part(document))
    return package.to_bytes()
