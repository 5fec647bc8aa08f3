<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape">
  <w:body>
    <w:p>
      <w:r>
        <w:t xml:space="preserve">The header is suppressed.</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:pPr>
        <w:pageBreakBefore/>
      </w:pPr>
      <w:r>
        <w:t xml:space="preserve">An even page.</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:pPr>
        <w:pageBreakBefore/>
        <w:sectPr>
          <w:headerReference w:type="default" r:id="rId1"/>
          <w:headerReference w:type="even" r:id="rId2"/>
          <w:headerReference w:type="first" r:id="rId3"/>
          <w:footerReference w:type="default" r:id="rId4"/>
          <w:footerReference w:type="even" r:id="rId4"/>
          <w:footerReference w:type="first" r:id="rId4"/>
          <w:endnotePr>
            <w:numFmt w:val="decimal"/>
          </w:endnotePr>
          <w:pgSz w:w="12240" w:h="15840"/>
          <w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="1380" w:footer="1440" w:gutter="0"/>
          <w:titlePg/>
        </w:sectPr>
      </w:pPr>
      <w:r>
        <w:t xml:space="preserve">An odd page.</w:t>
      </w:r>
    </w:p>
    <w:p>
      <w:r>
        <w:t xml:space="preserve">Two are discontinued.</w:t>
      </w:r>
    </w:p>
    <w:sectPr>
      <w:headerReference w:type="default" r:id="rId1"/>
      <w:headerReference w:type="even" r:id="rId3"/>
      <w:footerReference w:type="default" r:id="rId5"/>
      <w:footerReference w:type="even" r:id="rId5"/>
      <w:endnotePr>
        <w:numFmt w:val="decimal"/>
      </w:endnotePr>
      <w:pgSz w:w="12240" w:h="15840"/>
      <w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="1380" w:footer="1440" w:gutter="0"/>
    </w:sectPr>
  </w:body>
</w:document>
