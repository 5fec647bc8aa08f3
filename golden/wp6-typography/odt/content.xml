<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0" xmlns:meta="urn:oasis:names:tc:opendocument:xmlns:meta:1.0" xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0" xmlns:config="urn:oasis:names:tc:opendocument:xmlns:config:1.0" xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0" xmlns:svg="urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:ooo="http://openoffice.org/2004/office" xmlns:ooow="http://openoffice.org/2004/writer" office:version="1.3">
<office:font-face-decls>
<style:font-face style:name="Times New Roman" svg:font-family="'Times New Roman'" style:font-family-generic="roman" style:font-pitch="variable"/>
<style:font-face style:name="David" svg:font-family="'David', 'Times New Roman'" style:font-family-generic="roman" style:font-pitch="variable"/>
</office:font-face-decls>
<office:automatic-styles>
<style:style style:name="P1" style:family="paragraph" style:parent-style-name="Standard" style:master-page-name="Standard"><style:paragraph-properties fo:keep-with-next="always" style:page-number="auto"/></style:style>
<style:style style:name="T1" style:family="text"><style:text-properties style:letter-kerning="true"/></style:style>
<style:style style:name="T2" style:family="text"><style:text-properties fo:letter-spacing="1.08pt"/></style:style>
<style:style style:name="T3" style:family="text"><style:text-properties fo:language="zxx" fo:country="none"/></style:style>
<style:style style:name="U1" style:family="ruby"><style:ruby-properties style:ruby-position="above" style:ruby-align="center"/></style:style>
<style:style style:name="T4" style:family="text"><style:text-properties style:font-name-complex="David" style:font-size-complex="14pt"/></style:style>
<style:style style:name="T5" style:family="text"><style:text-properties style:font-name-complex="David" style:font-size-complex="14pt" style:text-underline-style="solid" style:text-underline-type="single" style:text-underline-width="auto" style:text-underline-color="font-color"/></style:style>
<style:style style:name="P2" style:family="paragraph" style:parent-style-name="Standard"><style:paragraph-properties fo:margin-left="0pt" fo:margin-right="0pt" fo:text-indent="72pt" fo:margin-top="36pt" fo:margin-bottom="0pt"/></style:style>
<style:style style:name="P3" style:family="paragraph" style:parent-style-name="Standard"><style:paragraph-properties><style:tab-stops><style:tab-stop style:position="216pt" style:type="char" style:char=","/></style:tab-stops></style:paragraph-properties></style:style>
<style:style style:name="P4" style:family="paragraph" style:parent-style-name="Standard"><style:paragraph-properties><style:tab-stops><style:tab-stop style:position="468pt" style:type="right" style:leader-style="solid" style:leader-text="-"/></style:tab-stops></style:paragraph-properties></style:style>
</office:automatic-styles>
<office:body><office:text>
<text:p text:style-name="P1"><text:span text:style-name="T1">Kerned</text:span></text:p>
<text:p text:style-name="Standard"><text:span text:style-name="T2">Spaced</text:span></text:p>
<text:p text:style-name="Standard"><text:span text:style-name="T3">Unproofed</text:span></text:p>
<text:p text:style-name="Standard">Overstruck éø</text:p>
<text:p text:style-name="Standard"><text:ruby text:style-name="U1"><text:ruby-base>Base</text:ruby-base><text:ruby-text>reading</text:ruby-text></text:ruby></text:p>
<text:p text:style-name="Standard"><text:span text:style-name="T4">אב</text:span></text:p>
<text:p text:style-name="Standard"><text:span text:style-name="T5">Ruled<text:tab/>across</text:span></text:p>
<text:p text:style-name="P2"><text:span text:style-name="T4">Advanced</text:span></text:p>
<text:p text:style-name="P3"><text:span text:style-name="T4">Aligned<text:tab/>12,50</text:span></text:p>
<text:p text:style-name="P4"><text:span text:style-name="T4">Led<text:tab/>there</text:span></text:p>
</office:text></office:body>
</office:document-content>
