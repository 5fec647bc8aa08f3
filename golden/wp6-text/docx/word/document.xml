<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
  <w:body>
    <w:p>
      <w:r>
        <w:t xml:space="preserve">One byte each: åÅæÆäÄáàâãÃçÇëéÉèêíñÑøØõÕöÖüÜúùß</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:r>
        <w:t xml:space="preserve">Other sets: č ł “quoted” — § ¶ ½ ± ≤ ÷ ❖ αβγδ АаБб אב</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:r>
        <w:t xml:space="preserve">A well-known hyphen, a hyphen-character, a dis</w:t>
        <w:softHyphen/>
        <w:t xml:space="preserve">cretionary one, a hard space.</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:r>
        <w:t xml:space="preserve">A soft return, a broken word, a line </w:t>
        <w:br/>
        <w:t xml:space="preserve">break.</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:r>
        <w:t xml:space="preserve">This stays.</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:r>
        <w:t xml:space="preserve">Markup is text: &lt;b&gt; &amp; "quotes"  with  double  spaces.</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:bookmarkStart w:id="1" w:name="Point"/>
      <w:bookmarkEnd w:id="1"/>
      <w:r>
        <w:t xml:space="preserve">A point, and </w:t>
      </w:r>
      <w:bookmarkStart w:id="2" w:name="A_range"/>
      <w:r>
        <w:t xml:space="preserve">a range</w:t>
      </w:r>
      <w:bookmarkEnd w:id="2"/>
      <w:r>
        <w:t xml:space="preserve">.</w:t>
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
