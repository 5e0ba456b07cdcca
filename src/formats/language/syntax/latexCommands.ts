/** Parts two letters without being a space. */
export const JOINT = '\u2062';
/** \quad or &: a comma where one would make sense, and otherwise a space. */
export const GAP = '\u2064';

export const SYMBOLS = new Map(
  Object.entries({
    '≥': 'ge geq geqslant geqq',
    '≤': 'le leq leqslant leqq',
    '⪰': 'succeq succcurlyeq',
    '⪯': 'preceq preccurlyeq',
    '≻': 'succ',
    '≺': 'prec',
    '>': 'gt',
    '<': 'lt',
    '≠': 'ne neq',
    '≔': 'coloneqq triangleq',
    '∈': 'in',
    '∀': 'forall',
    '∑': 'sum',
    '∞': 'infty',
    '·': 'cdot times',
    '*': 'ast star',
    '•': 'bullet',
    '∘': 'circ odot',
    '⊗': 'otimes',
    '⊤': 'top intercal T transpose',
    '†': 'dagger dag',
    '′': 'prime',
    '⟨': 'langle',
    '⟩': 'rangle',
    '‖': '| Vert lVert rVert',
    '|': 'vert lvert rvert mid',
    '…': 'dots ldots cdots dotsc vdots ddots',
    '{': '{ lbrace',
    '}': '} rbrace',
    '[': 'lbrack',
    ']': 'rbrack',
    _: '_',
    ':': 'colon',
    ε: 'varepsilon',
    φ: 'varphi',
    ρ: 'varrho',
    θ: 'vartheta',
    ℓ: 'ell',
    R: 'R RR reals',
    S: 'S symm',
    C: 'C CC',
    '𝟏': 'ones',
    ' s.t. ': 'st',
    '\n': '[ ] ( ) par item',
    [GAP]: 'quad qquad',
    ' ': ', ; : > space enspace thinspace',
    '': '! left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr limits nolimits displaystyle textstyle nonumber notag hline rm bf sf it cal',
  }).flatMap(([symbol, commands]) => commands.split(' ').map((command) => [command, symbol])),
);

export const WORDS =
  /^((max|min)(imi[sz]e)?|inf|sup|find|subject|such|to|that|for|all|where|and|is|in|psd|sos|he|tr|trace|diag|det|log|ln|exp|sin|cos|sqrt|rank|re|im|eye|ones|zeros|norm|sum|vec|symmetric|hermitian|toeplitz)$/i;
export const FONTS = /^(math(bf|bb|bbm|ds|cal|sf|it|scr|frak|op)|bm|boldsymbol|pmb|boxed|ensuremath)$/;
export const TEXTS = /^(text(rm|bf|it|sf|tt|normal)?|[mh]box|mathrm|operatorname\*?)$/;
export const SKIPPED = /^(documentclass|usepackage|label|tag\*?|[hv]space\*?|[hv]?phantom)$/;
export const ACCENTS = /^(wide)?(hat|tilde|bar)$/;
/** In these a line of the source ends nothing; only \\ does. */
export const ALIGNED =
  /^(align|alignat|aligned|alignedat|flalign|eqnarray|gather|gathered|split|multline|array|cases)\*?$/;
