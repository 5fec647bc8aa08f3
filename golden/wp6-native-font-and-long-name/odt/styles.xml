<office:document-styles xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0" xmlns:meta="urn:oasis:names:tc:opendocument:xmlns:meta:1.0" xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0" xmlns:config="urn:oasis:names:tc:opendocument:xmlns:config:1.0" xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0" xmlns:svg="urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:ooo="http://openoffice.org/2004/office" xmlns:ooow="http://openoffice.org/2004/writer" office:version="1.3">
<office:font-face-decls>
<style:font-face style:name="Times New Roman" svg:font-family="'Times New Roman'" style:font-family-generic="roman" style:font-pitch="variable"/>
<style:font-face style:name="David" svg:font-family="'David', 'Times New Roman'" style:font-family-generic="roman" style:font-pitch="variable"/>
</office:font-face-decls>
<office:styles>
<style:default-style style:family="paragraph"><style:paragraph-properties fo:widows="0" fo:orphans="0" style:writing-mode="lr-tb" style:tab-stop-distance="36pt" text:number-lines="false" style:text-autospace="none"/><style:text-properties style:font-name="Times New Roman" style:font-name-asian="Times New Roman" style:font-name-complex="David" fo:font-size="12pt" style:font-size-asian="12pt" style:font-size-complex="12pt" style:letter-kerning="false" fo:language="en" fo:country="US" fo:hyphenate="false"/></style:default-style>
<style:style style:name="Standard" style:family="paragraph"><style:text-properties style:font-name="Times New Roman" style:font-name-asian="Times New Roman" style:font-name-complex="David" fo:font-size="12pt" style:font-size-asian="12pt" style:font-size-complex="12pt" fo:language="en" fo:country="US"/></style:style>
<style:style style:name="Link" style:family="text"/>
<style:style style:name="Footnote_20_anchor" style:display-name="Footnote anchor" style:family="text"><style:text-properties style:text-position="33% 60%"/></style:style>
<style:style style:name="Footnote_20_Symbol" style:display-name="Footnote Symbol" style:family="text"><style:text-properties style:text-position="33% 60%"/></style:style>
<style:style style:name="Endnote_20_anchor" style:display-name="Endnote anchor" style:family="text"><style:text-properties style:text-position="33% 60%"/></style:style>
<style:style style:name="Endnote_20_Symbol" style:display-name="Endnote Symbol" style:family="text"><style:text-properties style:text-position="33% 60%"/></style:style>
<style:style style:name="Frame" style:family="graphic"/>
<text:outline-style style:name="Outline"><text:outline-level-style text:level="1" style:num-format=""/><text:outline-level-style text:level="2" style:num-format=""/><text:outline-level-style text:level="3" style:num-format=""/><text:outline-level-style text:level="4" style:num-format=""/><text:outline-level-style text:level="5" style:num-format=""/><text:outline-level-style text:level="6" style:num-format=""/><text:outline-level-style text:level="7" style:num-format=""/><text:outline-level-style text:level="8" style:num-format=""/><text:outline-level-style text:level="9" style:num-format=""/><text:outline-level-style text:level="10" style:num-format=""/></text:outline-style>
<text:notes-configuration text:note-class="footnote" text:citation-body-style-name="Footnote_20_anchor" text:citation-style-name="Footnote_20_Symbol" text:default-style-name="Standard" text:master-page-name="Standard" text:start-value="0" style:num-format="1" text:footnotes-position="page" text:start-numbering-at="document"/>
<text:notes-configuration text:note-class="endnote" text:citation-body-style-name="Endnote_20_anchor" text:citation-style-name="Endnote_20_Symbol" text:default-style-name="Standard" text:master-page-name="Standard" text:start-value="0" style:num-format="1"/>
</office:styles>
<office:automatic-styles>
<style:page-layout style:name="ML1" style:page-usage="all"><style:page-layout-properties fo:page-width="612pt" fo:page-height="792pt" style:print-orientation="portrait" fo:margin-left="72pt" fo:margin-right="72pt" fo:margin-top="72pt" fo:margin-bottom="72pt" style:num-format="1"><style:footnote-sep style:width="0.5pt" style:line-style="solid" style:color="#000000" style:adjustment="left" style:rel-width="31%" style:distance-before-sep="6pt" style:distance-after-sep="6pt"/></style:page-layout-properties><style:header-style/><style:footer-style/></style:page-layout>
</office:automatic-styles>
<office:master-styles>
<style:master-page style:name="Standard" style:page-layout-name="ML1"/>
</office:master-styles>
</office:document-styles>
