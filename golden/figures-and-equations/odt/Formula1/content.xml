<math xmlns="http://www.w3.org/1998/Math/MathML" display="inline">
  <semantics>
    <mstyle mathsize="12pt" mathcolor="#000000">
      <mrow>
        <mi>S</mi>
        <mo stretchy="false">(</mo>
        <mi>t</mi>
        <mo stretchy="false">)</mo>
        <mo stretchy="false">=</mo>
        <msup>
          <mi>e</mi>
          <mrow>
            <mo stretchy="false">−</mo>
            <msup>
              <mrow>
                <mo stretchy="false">(</mo>
                <mi>t</mi>
                <mo stretchy="false">/</mo>
                <mi mathvariant="normal">τ</mi>
                <mo stretchy="false">)</mo>
              </mrow>
              <mi>k</mi>
            </msup>
          </mrow>
        </msup>
      </mrow>
    </mstyle>
    <annotation encoding="StarMath 5.0">{S \( t \) = {{e} ^ {- {{\( t "/" "τ" \)} ^ {k}}}}}</annotation>
  </semantics>
</math>
