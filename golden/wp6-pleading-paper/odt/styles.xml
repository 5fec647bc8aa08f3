<office:document-styles xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0" xmlns:meta="urn:oasis:names:tc:opendocument:xmlns:meta:1.0" xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0" xmlns:config="urn:oasis:names:tc:opendocument:xmlns:config:1.0" xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0" xmlns:svg="urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:ooo="http://openoffice.org/2004/office" xmlns:ooow="http://openoffice.org/2004/writer" office:version="1.3">
<office:font-face-decls>
<style:font-face style:name="Times New Roman" svg:font-family="'Times New Roman'" style:font-family-generic="roman" style:font-pitch="variable"/>
</office:font-face-decls>
<office:styles>
<style:default-style style:family="paragraph"><style:paragraph-properties fo:widows="0" fo:orphans="0" style:writing-mode="lr-tb" style:tab-stop-distance="36pt" text:number-lines="false" style:text-autospace="none"/><style:text-properties style:font-name="Times New Roman" style:font-name-asian="Times New Roman" style:font-name-complex="Times New Roman" fo:font-size="12pt" style:font-size-asian="12pt" style:font-size-complex="12pt" style:letter-kerning="false" fo:language="en" fo:country="US" fo:hyphenate="false"/></style:default-style>
<style:style style:name="Standard" style:family="paragraph"><style:text-properties style:font-name="Times New Roman" style:font-name-asian="Times New Roman" style:font-name-complex="Times New Roman" fo:font-size="12pt" style:font-size-asian="12pt" style:font-size-complex="12pt" fo:language="en" fo:country="US"/></style:style>
<style:style style:name="Box_20_Text" style:display-name="Box Text" style:family="paragraph" style:parent-style-name="Standard"/>
<style:style style:name="Watermark" style:family="paragraph" style:parent-style-name="Standard"/>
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
<style:page-layout style:name="ML1" style:page-usage="all"><style:page-layout-properties fo:page-width="612pt" fo:page-height="792pt" style:print-orientation="portrait" fo:margin-left="108pt" fo:margin-right="72pt" fo:margin-top="69pt" fo:margin-bottom="72pt" style:num-format="1"><style:footnote-sep style:width="0.5pt" style:line-style="solid" style:color="#000000" style:adjustment="left" style:rel-width="33%" style:distance-before-sep="6pt" style:distance-after-sep="6pt"/></style:page-layout-properties><style:header-style><style:header-footer-properties fo:min-height="0pt" style:dynamic-spacing="false" fo:margin-bottom="0pt"/></style:header-style><style:footer-style/></style:page-layout>
<style:style style:name="MP1" style:family="paragraph" style:parent-style-name="Box_20_Text"><style:paragraph-properties fo:text-align="end" fo:line-height="200%"/></style:style>
<style:style style:name="MG1" style:family="graphic" style:parent-style-name="Frame"><style:graphic-properties fo:margin-left="0pt" fo:margin-right="0pt" fo:margin-top="0pt" fo:margin-bottom="0pt" style:wrap="run-through" style:number-wrapped-paragraphs="no-limit" style:run-through="background" style:flow-with-text="false" style:horizontal-pos="from-left" style:horizontal-rel="page" style:vertical-pos="from-top" style:vertical-rel="page" fo:border-left="none" fo:border-right="none" fo:border-top="none" fo:border-bottom="none" fo:padding-left="0pt" fo:padding-right="0pt" fo:padding-top="0pt" fo:padding-bottom="0pt" draw:fill="solid" draw:opacity="0%" fo:background-color="#ffffff" style:background-transparency="100%" draw:textarea-vertical-align="top"/></style:style>
<style:style style:name="MG2" style:family="graphic" style:parent-style-name="Frame"><style:graphic-properties fo:margin-left="0pt" fo:margin-right="0pt" fo:margin-top="0pt" fo:margin-bottom="0pt" style:wrap="run-through" style:number-wrapped-paragraphs="no-limit" style:run-through="foreground" style:flow-with-text="false" style:horizontal-pos="from-left" style:horizontal-rel="page" style:vertical-pos="from-top" style:vertical-rel="page" fo:border-left="2.88pt double #000000" style:border-line-width-left="0.96pt 0.96pt 0.96pt" fo:border-right="none" fo:border-top="none" fo:border-bottom="none" fo:padding-left="0pt" fo:padding-right="0pt" fo:padding-top="0pt" fo:padding-bottom="0pt" draw:fill="solid" draw:opacity="0%" fo:background-color="#ffffff" style:background-transparency="100%" draw:textarea-vertical-align="top"/></style:style>
<style:style style:name="MG3" style:family="graphic"><style:graphic-properties fo:margin-left="0pt" fo:margin-right="0pt" fo:margin-top="0pt" fo:margin-bottom="0pt" style:wrap="run-through" style:number-wrapped-paragraphs="no-limit" style:run-through="foreground" style:flow-with-text="false" style:horizontal-pos="from-left" style:horizontal-rel="page" style:vertical-pos="from-top" style:vertical-rel="page" draw:stroke="none" draw:fill="solid" draw:fill-color="#000000"/></style:style>
<style:style style:name="MG4" style:family="graphic" style:parent-style-name="Frame"><style:graphic-properties fo:margin-left="0pt" fo:margin-right="0pt" fo:margin-top="0pt" fo:margin-bottom="0pt" style:wrap="run-through" style:number-wrapped-paragraphs="no-limit" style:run-through="background" style:flow-with-text="false" style:horizontal-pos="from-left" style:horizontal-rel="page" style:vertical-pos="from-top" style:vertical-rel="page" fo:border-left="none" fo:border-right="none" fo:border-top="none" fo:border-bottom="none" fo:padding-left="0pt" fo:padding-right="0pt" fo:padding-top="0pt" fo:padding-bottom="0pt" style:mirror="none" draw:fill="solid" draw:opacity="0%" fo:background-color="#ffffff" style:background-transparency="100%"/></style:style>
<style:style style:name="MP2" style:family="paragraph"><style:paragraph-properties fo:line-height="3pt" fo:margin-top="0pt" fo:margin-bottom="0pt"/><style:text-properties fo:font-size="2pt"/></style:style>
</office:automatic-styles>
<office:master-styles>
<style:master-page style:name="Standard" style:page-layout-name="ML1"><style:header><text:p text:style-name="MP2"><draw:frame draw:style-name="MG1" draw:name="Box1" text:anchor-type="char" svg:x="43.2pt" svg:y="72pt" draw:z-index="1" svg:width="43.2pt" svg:height="648pt"><draw:text-box><text:p text:style-name="MP1">1</text:p>
<text:p text:style-name="MP1">2</text:p>
<text:p text:style-name="MP1">3</text:p>
<text:p text:style-name="MP1">4</text:p>
<text:p text:style-name="MP1">5</text:p>
<text:p text:style-name="MP1">6</text:p>
<text:p text:style-name="MP1">7</text:p>
<text:p text:style-name="MP1">8</text:p>
<text:p text:style-name="MP1">9</text:p>
<text:p text:style-name="MP1">10</text:p>
<text:p text:style-name="MP1">11</text:p>
<text:p text:style-name="MP1">12</text:p>
<text:p text:style-name="MP1">13</text:p>
<text:p text:style-name="MP1">14</text:p>
<text:p text:style-name="MP1">15</text:p>
<text:p text:style-name="MP1">16</text:p>
<text:p text:style-name="MP1">17</text:p>
<text:p text:style-name="MP1">18</text:p>
<text:p text:style-name="MP1">19</text:p>
<text:p text:style-name="MP1">20</text:p>
<text:p text:style-name="MP1">21</text:p>
<text:p text:style-name="MP1">22</text:p>
<text:p text:style-name="MP1">23</text:p>
</draw:text-box></draw:frame><draw:frame draw:style-name="MG2" draw:name="Box2" text:anchor-type="char" svg:x="97.2pt" svg:y="72pt" draw:z-index="2" svg:width="2.88pt" svg:height="648pt"><draw:text-box><text:p text:style-name="Standard"/>
</draw:text-box></draw:frame><draw:rect draw:style-name="MG3" text:anchor-type="char" svg:x="549pt" svg:y="72pt" draw:z-index="3" svg:width="0.96pt" svg:height="648pt"/><draw:frame draw:style-name="MG4" draw:name="Picture1" text:anchor-type="char" svg:x="162pt" svg:y="252pt" draw:z-index="4" svg:width="288pt" svg:height="288pt"><draw:image xlink:href="Pictures/image1.svg" xlink:type="simple" xlink:show="embed" xlink:actuate="onLoad" draw:mime-type="image/svg+xml"/></draw:frame></text:p></style:header></style:master-page>
</office:master-styles>
</office:document-styles>
