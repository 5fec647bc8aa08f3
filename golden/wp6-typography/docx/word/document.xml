<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
  <w:body>
    <w:p>
      <w:pPr>
        <w:keepNext/>
      </w:pPr>
      <w:r>
        <w:rPr>
          <w:kern w:val="2"/>
        </w:rPr>
        <w:t xml:space="preserve">Kerned</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:r>
        <w:rPr>
          <w:spacing w:val="22"/>
        </w:rPr>
        <w:t xml:space="preserve">Spaced</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:r>
        <w:rPr>
          <w:noProof/>
        </w:rPr>
        <w:t xml:space="preserve">Unproofed</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:r>
        <w:t xml:space="preserve">Overstruck éø</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:r>
        <w:ruby>
          <w:rubyPr>
            <w:rubyAlign w:val="center"/>
            <w:hps w:val="12"/>
            <w:hpsRaise w:val="22"/>
            <w:hpsBaseText w:val="24"/>
            <w:lid w:val="en-US"/>
          </w:rubyPr>
          <w:rt>
            <w:r>
              <w:rPr>
                <w:sz w:val="12"/>
                <w:szCs w:val="12"/>
              </w:rPr>
              <w:t xml:space="preserve">reading</w:t>
            </w:r>
          </w:rt>
          <w:rubyBase>
            <w:r>
              <w:t xml:space="preserve">Base</w:t>
            </w:r>
          </w:rubyBase>
        </w:ruby>
      </w:r>
    </w:p>
    <w:p>
      <w:r>
        <w:rPr>
          <w:rFonts w:cs="David"/>
          <w:szCs w:val="28"/>
          <w:rtl/>
        </w:rPr>
        <w:t xml:space="preserve">אב</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:r>
        <w:rPr>
          <w:rFonts w:cs="David"/>
          <w:szCs w:val="28"/>
          <w:u w:val="single"/>
        </w:rPr>
        <w:t xml:space="preserve">Ruled</w:t>
        <w:tab/>
        <w:t xml:space="preserve">across</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:pPr>
        <w:spacing w:before="720"/>
        <w:ind w:firstLine="1440"/>
      </w:pPr>
      <w:r>
        <w:rPr>
          <w:rFonts w:cs="David"/>
          <w:szCs w:val="28"/>
        </w:rPr>
        <w:t xml:space="preserve">Advanced</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:pPr>
        <w:tabs>
          <w:tab w:val="decimal" w:pos="4320"/>
        </w:tabs>
      </w:pPr>
      <w:r>
        <w:rPr>
          <w:rFonts w:cs="David"/>
          <w:szCs w:val="28"/>
        </w:rPr>
        <w:t xml:space="preserve">Aligned</w:t>
        <w:tab/>
        <w:t xml:space="preserve">12,50</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:pPr>
        <w:tabs>
          <w:tab w:val="right" w:leader="hyphen" w:pos="9360"/>
        </w:tabs>
      </w:pPr>
      <w:r>
        <w:rPr>
          <w:rFonts w:cs="David"/>
          <w:szCs w:val="28"/>
        </w:rPr>
        <w:t xml:space="preserve">Led</w:t>
        <w:tab/>
        <w:t xml:space="preserve">there</w:t>
      </w:r>
    </w:p>
    <w:sectPr>
      <w:endnotePr>
        <w:numFmt w:val="decimal"/>
      </w:endnotePr>
      <w:pgSz w:w="12240" w:h="15840"/>
      <w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720" w:gutter="0"/>
    </w:sectPr>
  </w:body>
</w:document>
