"""The names in WordPerfect's equation language, in lower case, and the classes of mathematical signs."""


def _pairs(table: str) -> dict[str, str]:
    words = table.split()
    return dict(zip(words[::2], words[1::2], strict=True))


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# A name that begins with a capital gives the capital letter.
GREEK = _pairs("""
    alpha α  beta β  gamma γ  delta δ  epsilon ε  zeta ζ  eta η  theta θ  iota ι  kappa κ  lambda λ  mu μ  nu ν  xi ξ
    omicron ο  pi π  rho ρ  sigma σ  tau τ  upsilon υ  phi φ  chi χ  psi ψ  omega ω
""")

BIG_OPERATORS = _pairs("""
    sum ∑  smallsum ∑  prod ∏  smallprod ∏  coprod ∐  smallcoprod ∐  int ∫  smallint ∫  oint ∮  smalloint ∮
    bigcap ⋂  bigcup ⋃  biguplus ⨄  bigsqcap ⨅  bigsqcup ⨆  bigvee ⋁  bigwedge ⋀
    bigoplus ⨁  bigotimes ⨂  bigodot ⨀  bigominus ⊖  bigodiv ⨸
""")
BIG_SIGNS = frozenset("∑∏∐∫∬∭∮∯∰⋂⋃⨄⨅⨆⋁⋀⨁⨂⨀")

SYMBOLS = _pairs("""
    varepsilon ϵ  vartheta ϑ  varpi ϖ  varrho ϱ  varsigma ς  varphi ϕ  varkappa ϰ  varupsilon ϒ
    lbrace {  rbrace }  langle ⟨  rangle ⟩  lfloor ⌊  rfloor ⌋  lceil ⌈  rceil ⌉  ldbrack ⟦  rdbrack ⟧  line |  dline ‖
    inf ∞  infinity ∞  partial ∂  grad ∇  nabla ∇  deg °  mho ℧  angstrom Å  hbar ℏ  aleph ℵ  imag ℑ  real ℜ
    emptyset ∅  forall ∀  exists ∃  not ¬  therefore ∴  because ∵  identical ∷  top ⊤  bot ⊥
    angle ∠  msangle ∡  sangle ∢  rtangle ∟  dotsaxis ⋯  dotslow …  dotsvert ⋮  dotsdiag ⋱
    times ×  div ÷  plusminus ±  minusplus ∓  cdot ⋅  circ ∘  bullet ∙  setminus ∖  wreath ≀  and ∧  or ∨  xor ⊻
    cap ∩  cup ∪  uplus ⊎  sqcap ⊓  sqcup ⊔  oplus ⊕  ominus ⊖  otimes ⊗  odiv ⨸  odot ⊙
    lll ⋘  ggg ⋙  equiv ≡  nequiv ≢  sim ∼  simeq ≃  approx ≈  cong ≅  propto ∝  doteq ≐  image ≒  rimage ≓  iso ≎
    asymp ≍  prec ≺  preceq ≼  succ ≻  succeq ≽  parallel ∥  perp ⊥  vdash ⊢  dashv ⊣  models ⊨  between ≬
    bowtie ⋈  smile ⌣  frown ⌢  in ∈  notin ∉  owns ∋  subset ⊂  supset ⊃  subseteq ⊆  supseteq ⊇
    sqsubset ⊏  sqsupset ⊐  sqsubseteq ⊑  sqsupseteq ⊒
    larrow ←  rarrow →  uarrow ↑  darrow ↓  lrarrow ↔  udarrow ↕  nearrow ↗  searrow ↘  nwarrow ↖  swarrow ↙
    leftarrow ←  rightarrow →  uparrow ↑  downarrow ↓  mapsto ↦
    <= ≤  >= ≥  != ≠  == ≡  << ≪  >> ≫  +- ±  -+ ∓  -> →  <- ←  <-> ↔  ' ′  '' ″  ''' ‴
    - −  ‐ −  ‑ −  – −  * ∗  · ⋅  ’ ′  " ″
""")

ACCENTS = _pairs("""
    grave \u0300  acute \u0301  hat \u0302  tilde \u0303  bar \u0305  breve \u0306  dot \u0307  ddot \u0308
    circle \u030a  check \u030c  vec \u20d7  dddot \u20db  dyad \u20e1
""")
# Each accent as a character that stands by itself.
SPACING_ACCENTS = _pairs("""
    \u0300 `  \u0301 ´  \u0302 ^  \u0303 ~  \u0305 ¯  \u0306 ˘  \u0307 ˙  \u0308 ¨  \u030a ˚  \u030c ˇ  \u0311 ⌢
    \u20d0 ↼  \u20d1 ⇀  \u20d6 ←  \u20d7 →  \u20db ⋯  \u20dc ⋯  \u20e1 ↔
""")

FUNCTIONS = _words("""
    sin cos tan cot sec csc cosec sinh cosh tanh coth arc arcsin arccos arctan
    exp log ln lim liminf limsup min max gcd det mod
""")

RELATIONS = frozenset("=<>≤≥≠≡≢≈≃≅∼∝≐≒≓≍≎≪≫⋘⋙≺≻≼≽∈∉∋⊂⊃⊆⊇⊏⊐⊑⊒⊢⊣⊨←→↔↦⇐⇒⇔⇄⇌")
ADDITIONS = frozenset("+−±∓")
MULTIPLICATIONS = frozenset("×÷⋅∩∪∧∨⊕⊖⊗⊙")
OPENERS = frozenset("([{⟨⌊⌈⟦")
CLOSERS = frozenset(")]}⟩⌋⌉⟧")
