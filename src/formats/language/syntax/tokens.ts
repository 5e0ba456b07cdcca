import { InputError, type Place } from '../../../sdp/inputError';
import { quote } from '../../../text/numbers';
import { fromLatex, isLatex } from './latex';
import { GAP } from './latexCommands';

export interface Token extends Required<Place> {
  kind: 'number' | 'name' | 'symbol' | 'newline' | 'end';
  /** In its one standard spelling. */
  text: string;
  offset: number;
  /** Inside brackets, white space separates entries. */
  followsSpace: boolean;
}

const MAX_LENGTH = 500_000;

export const SUBJECT_TO = 'subject to';

const SPELLINGS = new Map(
  Object.entries({
    '>=': '≥ ⩾ ≧ =>',
    '<=': '≤ ⩽ ≦ =<',
    '⪰': '≽ >>',
    '⪯': '≼ <<',
    '!=': '≠ ~=',
    '=': '==',
    ':=': '≔ ≜',
    '-': '− – ‐ ‑',
    '*': '× · ⋅ ∗ ⋆ ★ @',
    '.*': '∘ ⊙',
    '•': '∙ ●',
    '^': '**',
    "'": '’ ′ † ᴴ ^* ^∗ ^H ^† ^{*} ^{H}',
    '^T': "ᵀ ⊤ ^⊤ ^{T} ^{⊤} .'",
    '‖': '|| ∥',
    '⟨': '〈 〈',
    '⟩': '〉 〉',
    '..': '... … ⋯',
    '∈': '∊',
  }).flatMap(([standard, others]) => others.split(' ').map((other) => [other, standard])),
);

export const PATTERNS = {
  comment: String.raw`(?:[#%]|//).*`,
  given: String.raw`(?:subject|subj\.)[^\S\n]+to\b|such[^\S\n]+that\b|s\.[^\S\n]?t\.?(?!\p{L})`,
  number: String.raw`(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+]?\d+)?`,
  name: String.raw`(?![ᵀᴴ])\p{L}(?:(?![ᵀᴴ]|_\{)[\p{L}\p{M}\d_₀-₉])*`,
};

const RULES = Object.entries({
  space: new RegExp(String.raw`[^\S\n]+|${PATTERNS.comment}|\.\.\.[^\S\n]*\n`, 'uy'),
  // Invisible times: it parts two letters without being a space.
  joint: /\u2062/y,
  newline: /\n/y,
  given: new RegExp(PATTERNS.given, 'iuy'),
  number: new RegExp(PATTERNS.number, 'uy'),
  name: new RegExp(PATTERNS.name, 'uy'),
  raised: /⁻?[⁰¹²³⁴-⁹]+|ⁿ/y,
  symbol:
    /\^\{[T⊤*H]\}|\^(?:[⊤†∗*H]|T(?!_))|\.{2,3}|\.[*/^']|\.[<>]=|[<>=:!~]=|=>|=<(?!\w+, ?\w+>)|>>(?!=)|<<|\*\*|\|\||[-+*/^()[\]{},;:<>=_|.'@≥⩾≧⪰≽≤⩽≦⪯≼≻≺≠≔≜−–‐‑×·⋅∗⋆★∘⊙•∙●⊗’′†ᵀᴴ⊤‖∥⟨⟩〈〉〈〉…⋯∈∊∀∑√∞₊𝟏𝟙\u2064]/uy,
});

/** x₁ is x1, xᵢ is x_i, and 𝕊 is S. */
function standardName(name: string): string {
  return name
    .normalize()
    .replace(/_?([ᵢⱼₖ]+)/g, '_$1')
    .replace(/[₀-₉ᵢⱼₖℝℂℍ𝕊]/gu, (letter) => letter.normalize('NFKC'));
}

export function tokenise(source: string): Token[] {
  if (source.length > MAX_LENGTH)
    throw new InputError(
      `a typed problem has a limit of ${MAX_LENGTH} characters. Use SDPA for larger ones.`,
    );
  const { text, offsets } = isLatex(source) ? fromLatex(source) : { text: source, offsets: null };
  const placeOf = locator(source);
  const tokens: Token[] = [];
  let followsSpace = false;
  for (let at = 0; at < text.length;) {
    const [rule, match] = matchAt(text, at);
    const offset = offsets?.[at] ?? at;
    at += match.length;
    const { line, column } = placeOf(offset);
    const length = Math.max(1, (offsets?.[at] ?? at) - offset);
    const push = (kind: Token['kind'], spelling: string): number =>
      tokens.push({ kind, text: spelling, line, column, offset, length, followsSpace });
    if (rule === null)
      throw new InputError(`${quote(match)} has no meaning in a problem.`, { line, column, length });
    else if (rule === 'name') push(rule, standardName(match));
    else if (rule === 'number' || rule === 'newline') push(rule, match);
    else if (rule === 'given') push('symbol', SUBJECT_TO);
    else if (rule === 'symbol') push(rule, SPELLINGS.get(match) ?? match);
    else if (rule === 'raised') {
      push('symbol', '^');
      if (match[0] === '⁻') push('symbol', '-');
      push(match === 'ⁿ' ? 'name' : 'number', match.replace('⁻', '').normalize('NFKC'));
    }
    followsSpace = rule === 'space' || (rule === 'joint' && followsSpace);
  }
  const end: Token = {
    kind: 'end',
    text: '',
    followsSpace,
    offset: source.length,
    length: 1,
    ...placeOf(source.length),
  };
  tokens.push(end);
  return offsets ? closeGaps(tokens) : tokens;
}

function matchAt(text: string, at: number): [rule: string | null, match: string] {
  for (const [rule, pattern] of RULES) {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) return [rule, match[0]];
  }
  return [null, String.fromCodePoint(text.codePointAt(at)!)];
}

function locator(source: string): (offset: number) => { line: number; column: number } {
  const starts = [0, ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1)];
  let line = 1;
  return (offset) => {
    while (offset < starts[line - 1]) line--;
    while (offset >= starts[line]) line++;
    return { line, column: offset - starts[line - 1] + 1 };
  };
}

function closeGaps(tokens: Token[]): Token[] {
  return tokens
    .filter(({ text }, at) => text !== GAP || tokens[at + 1].text !== GAP)
    .flatMap((token, at, kept) => {
      const before = kept[at - 1];
      if (token.text !== GAP) return before?.text === GAP ? { ...token, followsSpace: true } : token;
      const after = kept[at + 1];
      const endsOperand =
        before &&
        /[\p{L}\d)\]}'⟩‖+]$/u.test(before.text) &&
        !/^(for|all|where|find|subject to)$/.test(before.text);
      const isInfix = /^([+*/=⪰⪯≻≺∈,;\n]|[<>]=?|)$/.test(after.text);
      return endsOperand && !isInfix ? { ...token, text: ',' } : [];
    });
}
