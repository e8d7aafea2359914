"""The LaTeX that typesets alike in pages (KaTeX), in PDFs and in the terminal (both through math-core).

Found by trying every command that KaTeX names on both parsers; the tests repeat the trial.
"""


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


# KaTeX has these and math-core does not, but it has their equals.
ALIASES = {
    "substack": r"\begin{subarray}{c}#1\end{subarray}",
    "textnormal": r"\text{#1}",
    "textup": r"\text{#1}",
    "pmb": r"\boldsymbol{#1}",
    "dotsb": r"\cdots",
    "dotsc": r"\ldots",
    "dotsm": r"\cdots",
    "enskip": r"\enspace",
}
ENVIRONMENT_ALIASES = {"smallmatrix": "matrix", "split": "aligned"}

DISPLAY_ENVIRONMENTS = _names("align* equation* gather* split")
ENVIRONMENTS = DISPLAY_ENVIRONMENTS | _names("""
    aligned gathered cases dcases rcases drcases array darray
    matrix smallmatrix pmatrix bmatrix Bmatrix vmatrix Vmatrix
""")

DEFINITIONS = _names("def gdef edef xdef let newcommand renewcommand providecommand DeclareMathOperator")

# KaTeX wants braces round these when they are the argument of one another: \hat{\vec{x}}.
TAKE_ARGUMENTS = _names("""
    acute bar Bbb bcancel begin Big big Bigg bigg Biggl biggl Biggm biggm Biggr biggr Bigl bigl Bigm bigm
    Bigr bigr binom bm bold boldsymbol boxed Bra bra braket breve c cancel cfrac check color dbinom
    ddddot dddot ddot dfrac dot emph fbox frac grave H hat hphantom hspace Ket ket left mathbb mathbf
    mathbin mathcal mathclose mathfrak mathinner mathit mathop mathopen mathord mathpunct mathrel mathring
    mathrm mathscr mathsf mathtt middle mod operatorname operatornamewithlimits overbrace overbracket
    overleftarrow overleftharpoon overleftrightarrow overline overrightarrow overrightharpoon overset
    phantom pmb pmod pod r sqrt stackrel substack tbinom text textbf textcolor textit textnormal
    textrm textsf texttt textup tfrac tilde u underbar underbrace underbracket underline underset v vec
    vphantom widecheck widehat widetilde xcancel xhookleftarrow xhookrightarrow xLeftarrow xleftarrow
    xleftharpoondown xleftharpoonup xLeftrightarrow xleftrightarrow xleftrightharpoons xlongequal xmapsto
    xRightarrow xrightarrow xrightharpoondown xrightharpoonup xrightleftharpoons xtofrom xtwoheadleftarrow
    xtwoheadrightarrow
""")

# And round these when they are a subscript or superscript: u_{\max}.
BRACED_IN_SCRIPTS = (
    frozenset("!,:;>\\")
    | TAKE_ARGUMENTS
    - _names("""
    Bbb binom bold c cfrac color dbinom ddddot dddot dfrac emph frac H mathbb mathbf mathcal mathfrak
    mathit mathrm mathscr mathsf mathtt mod pmod pod r substack tbinom text textbf textit textnormal
    textrm textsf texttt textup tfrac u v
""")
    | _names("""
    approxcolon approxcoloncolon arccos arcctg arcsin arctan arctg arg argmax argmin bigcap bigcup bigodot
    bigoplus bigotimes bigsqcup biguplus bigvee bigwedge bmod ch coprod cos cosec cosh cot cotg coth csc ctg
    cth deg det dim enskip enspace exp gcd hom iff impliedby implies inf injlim ker lg lim liminf limsup ln
    log mathstrut max medspace min minuso mkern mskip negmedspace negthickspace negthinspace plim Pr prod
    projlim qquad quad ratio rq sec sh simcolon simcoloncolon sin sinh sum sup tan tanh tg th thickspace
    thinspace vcentcolon
""")
)

COMMANDS = frozenset(" !\"#$%&',.:;=>^_`{|}~\\") | _names("""
    AA aa acute AE ae alef alefsym aleph Alpha alpha amalg And angle approx approxcolon approxcoloncolon
    approxeq arccos arcctg arcsin arctan arctg arg argmax argmin ast asymp backepsilon backprime
    backsim backsimeq backslash bar barwedge Bbb Bbbk bcancel because begin Beta beta beth between bf Big
    big bigcap bigcirc bigcup Bigg bigg Biggl biggl Biggm biggm Biggr biggr Bigl bigl Bigm bigm bigodot
    bigoplus bigotimes Bigr bigr bigsqcup bigstar bigtriangledown bigtriangleup biguplus bigvee bigwedge
    binom blacklozenge blacksquare blacktriangle blacktriangledown blacktriangleleft blacktriangleright bm
    bmod bold boldsymbol bot bowtie Box boxdot boxed boxminus boxplus boxtimes Bra bra
    braket breve bull bullet Bumpeq bumpeq c cal cancel Cap cap cdot cdotp cdots cfrac ch check checkmark
    Chi chi choose circ circeq circlearrowleft circlearrowright circledast circledcirc circleddash circledR
    circledS clubs clubsuit cnums colon Colonapprox colonapprox coloncolon coloncolonapprox coloncolonequals
    coloncolonminus coloncolonsim Coloneq coloneq Coloneqq coloneqq colonequals colonminus Colonsim colonsim
    color complement Complex cong coprod copyright cos cosec cosh cot cotg coth csc ctg cth Cup cup
    curlyeqprec curlyeqsucc curlyvee curlywedge curvearrowleft curvearrowright dag Dagger dagger daleth Darr
    dArr darr dashleftarrow dashrightarrow dashv dbinom dblcolon ddag ddagger ddddot dddot ddot ddots deg
    degree Delta delta det dfrac diagdown diagup Diamond diamond diamonds diamondsuit digamma dim
    displaystyle div divideontimes dot Doteq doteq doteqdot dotplus dots dotsb dotsc dotsm doublebarwedge
    doublecap doublecup Downarrow downarrow downdownarrows downharpoonleft downharpoonright ell emph empty
    emptyset end enskip enspace Epsilon epsilon eqcirc Eqcolon eqcolon Eqqcolon eqqcolon eqsim eqslantgtr
    eqslantless equalscolon equalscoloncolon equiv Eta eta eth exist exists exp fallingdotseq fbox Finv flat
    forall frac frown Game Gamma gamma gcd ge geq geqq geqslant gets gg ggg gggtr gimel gnapprox gneq
    gneqq gnsim grave gt gtrapprox gtrdot gtreqless gtreqqless gtrless gtrsim gvertneqq H Harr hArr harr hat
    hbar hdashline hearts heartsuit hline hom hookleftarrow hookrightarrow hphantom hslash hspace i iff
    iiint iint Im image imageof imath impliedby implies in inf infin infty injlim int intercal Iota iota
    isin it j jmath Join Kappa kappa ker Ket ket Lambda lambda land lang langle Larr lArr larr lBrace lbrace
    lbrack lceil ldotp ldots le leadsto left Leftarrow leftarrow leftarrowtail leftharpoondown leftharpoonup
    leftleftarrows Leftrightarrow leftrightarrow leftrightarrows leftrightharpoons leftrightsquigarrow
    leftthreetimes leq leqq leqslant lessapprox lessdot lesseqgtr lesseqqgtr lessgtr lesssim lfloor lg
    lgroup lhd lim liminf limits limsup ll llbracket llcorner Lleftarrow lll llless lmoustache ln lnapprox
    lneq lneqq lnot lnsim log Longleftarrow longleftarrow Longleftrightarrow longleftrightarrow longmapsto
    Longrightarrow longrightarrow looparrowleft looparrowright lor lozenge lparen lq Lrarr lrArr lrarr
    lrcorner Lsh lt ltimes lVert lvert lvertneqq maltese mapsto mathbb mathbf mathbin mathcal mathclose
    mathfrak mathinner mathit mathop mathopen mathord mathpunct mathrel mathring mathrm mathscr mathsf
    mathsterling mathstrut mathtt max measuredangle medspace mho mid middle min minuscolon minuscoloncolon
    minuso mkern mod models mp mskip Mu mu multimap N nabla natnums natural ncong ne nearrow neg negmedspace
    negthickspace negthinspace neq nexists ngeq ngeqq ngeqslant ngtr ni nLeftarrow nleftarrow
    nLeftrightarrow nleftrightarrow nleq nleqq nleqslant nless nmid nobreakspace nolimits not notin notni
    nparallel nprec npreceq nRightarrow nrightarrow nsim nsubseteq nsubseteqq nsucc nsucceq nsupseteq
    nsupseteqq ntriangleleft ntrianglelefteq ntriangleright ntrianglerighteq Nu nu nVDash nVdash nvDash
    nvdash nwarrow O o odot OE oe oiiint oiint oint Omega omega Omicron omicron ominus operatorname
    operatornamewithlimits oplus origof oslash otimes over overbrace overbracket overleftarrow
    overleftharpoon overleftrightarrow overline overrightarrow overrightharpoon overset owns P parallel
    partial perp phantom Phi phi Pi pi pitchfork plim plusmn pm pmb pmod pod pounds Pr prec precapprox
    preccurlyeq preceq precnapprox precneqq precnsim precsim prime prod projlim propto Psi psi qquad quad R
    r rang rangle Rarr rArr rarr ratio rBrace rbrace rbrack rceil Re real Reals reals restriction rfloor
    rgroup rhd Rho rho right Rightarrow rightarrow rightarrowtail rightharpoondown rightharpoonup
    rightleftarrows rightleftharpoons rightrightarrows rightsquigarrow rightthreetimes risingdotseq rm
    rmoustache rparen rq rrbracket Rrightarrow Rsh rtimes rVert rvert S scriptscriptstyle scriptstyle
    searrow sec sect setminus sf sh sharp Sigma sigma sim simcolon simcoloncolon simeq sin sinh
    smile space spades spadesuit sphericalangle sqcap sqcup sqrt sqsubset sqsubseteq sqsupset
    sqsupseteq square ss stackrel star sub sube Subset subset subseteq subseteqq subsetneq subsetneqq
    substack succ succapprox succcurlyeq succeq succnapprox succneqq succnsim succsim sum sup supe Supset
    supset supseteq supseteqq supsetneq supsetneqq swarrow tan tanh Tau tau tbinom text textasciicircum
    textasciitilde textbackslash textbar textbardbl textbf textbraceleft textbraceright textcolor textdagger
    textdaggerdbl textdegree textdollar textellipsis textemdash textendash textgreater textit textless
    textnormal textquotedblleft textquotedblright textquoteleft textquoteright textregistered textrm textsf
    textsterling textstyle texttt textunderscore textup tfrac tg th therefore Theta theta thetasym
    thickspace thinspace tilde times to top triangle triangledown triangleleft trianglelefteq triangleq
    triangleright trianglerighteq tt twoheadleftarrow twoheadrightarrow u Uarr uArr uarr ulcorner underbar
    underbrace underbracket underline underset unlhd unrhd Uparrow uparrow Updownarrow updownarrow
    upharpoonleft upharpoonright uplus Upsilon upsilon upuparrows urcorner v varDelta varepsilon varGamma
    varkappa varLambda varnothing varOmega varPhi varphi varPi varpi varPsi varrho varSigma varsigma
    varsubsetneq varsubsetneqq varsupsetneq varsupsetneqq varTheta vartheta vartriangle vartriangleleft
    vartriangleright varUpsilon varXi vcentcolon Vdash vDash vdash vdots vec vee veebar Vert vert vphantom
    Vvdash wedge weierp widecheck widehat widetilde wp wr xcancel xhookleftarrow xhookrightarrow Xi xi
    xLeftarrow xleftarrow xleftharpoondown xleftharpoonup xLeftrightarrow xleftrightarrow xleftrightharpoons
    xlongequal xmapsto xRightarrow xrightarrow xrightharpoondown xrightharpoonup xrightleftharpoons xtofrom
    xtwoheadleftarrow xtwoheadrightarrow yen Z Zeta zeta
""")

TAKE_TWO_ARGUMENTS = _names("frac cfrac dfrac tfrac binom dbinom tbinom overset underset stackrel textcolor")
TAKE_A_DELIMITER = _names("left right middle") | {
    size + side for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "m", "r")
}
OPENING_BRACKETS = _names("""
    { lbrace lBrace lbrack lparen langle lang lceil lfloor lgroup llbracket lmoustache lvert lVert
    ulcorner llcorner
""")
CLOSING_BRACKETS = _names("""
    } rbrace rBrace rbrack rparen rangle rang rceil rfloor rgroup rrbracket rmoustache rvert rVert
    urcorner lrcorner
""")
