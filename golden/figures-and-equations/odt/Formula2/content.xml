<math xmlns="http://www.w3.org/1998/Math/MathML" display="inline">
  <semantics>
    <mstyle mathsize="12pt" mathcolor="#000000">
      <mrow>
        <mi mathvariant="normal">σ</mi>
        <mo stretchy="false">=</mo>
        <msqrt>
          <mrow>
            <mfrac>
              <mn>1</mn>
              <mrow>
                <mi>n</mi>
                <mo stretchy="false">−</mo>
                <mn>1</mn>
              </mrow>
            </mfrac>
            <mspace width="0.32em"/>
            <mrow>
              <munderover>
                <mo largeop="true" movablelimits="false">∑</mo>
                <mrow>
                  <mi>i</mi>
                  <mo stretchy="false">=</mo>
                  <mn>1</mn>
                </mrow>
                <mi>n</mi>
              </munderover>
              <msup>
                <mrow>
                  <mo stretchy="false">(</mo>
                  <msub>
                    <mi>x</mi>
                    <mi>i</mi>
                  </msub>
                  <mo stretchy="false">−</mo>
                  <mover accent="true">
                    <mi>x</mi>
                    <mo>¯</mo>
                  </mover>
                  <mo stretchy="false">)</mo>
                </mrow>
                <mn>2</mn>
              </msup>
            </mrow>
          </mrow>
        </msqrt>
      </mrow>
    </mstyle>
    <annotation encoding="StarMath 5.0">{"σ" = {sqrt {{{1} over {n - 1}} ``` {sum from {i = 1} to {n} {{{\( {{x} _ {i}} - {bar {x}} \)} ^ {2}}}}}}}</annotation>
  </semantics>
</math>
