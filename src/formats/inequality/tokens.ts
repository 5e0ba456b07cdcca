import { InputError, type Place } from '../../sdp/inputError';
import { quote } from '../../text/numbers';

export interface Token extends Required<Place> {
  kind: 'number' | 'name' | 'symbol' | 'newline' | 'end';
  text: string;
  /** Inside brackets, white space separates entries. */
  followsSpace: boolean;
}

const SPELLINGS: Record<string, string> = {
  ...Object.fromEntries([...'≥⩾⪰≽'].map((symbol) => [symbol, '>='])),
  ...Object.fromEntries([...'≤⩽⪯≼'].map((symbol) => [symbol, '<='])),
  ...Object.fromEntries([...'−–‐‑'].map((symbol) => [symbol, '-'])),
  ...Object.fromEntries([...'×·⋅'].map((symbol) => [symbol, '*'])),
  '==': '=',
  '=>': '>=',
  '=<': '<=',
  '**': '^',
};

const TOKEN = new RegExp(
  [
    String.raw`(?<skip>[^\S\n]+|[#%].*)`,
    String.raw`(?<newline>\n)`,
    String.raw`(?<given>subject[^\S\n]+to\b|such[^\S\n]+that\b|s\.t\.?(?!\p{L}))`,
    String.raw`(?<number>(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)`,
    String.raw`(?<name>\p{L}[\p{L}\d_₀-₉]*)`,
    String.raw`(?<symbol>[<>=]=|=[<>]|\*\*|[-+*/^()\[\],;:<>=≥⩾⪰≽≤⩽⪯≼−–‐‑×·⋅])`,
  ].join('|'),
  'iuy',
);

export const SUBJECT_TO = 'subject to';

export function tokenise(source: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  let lineStart = 0;
  let followsSpace = false;
  for (let at = 0; at < source.length;) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(source);
    const place = { line, column: at - lineStart + 1 };
    if (!match?.groups) {
      const character = String.fromCodePoint(source.codePointAt(at)!);
      throw new InputError(`${quote(character)} has no meaning in a problem.`, place);
    }
    const { skip, newline, given, number, name } = match.groups;
    at += match[0].length;
    if (!skip) {
      const kind = newline ? 'newline' : number ? 'number' : name ? 'name' : 'symbol';
      const text = given ? SUBJECT_TO : kind === 'symbol' ? (SPELLINGS[match[0]] ?? match[0]) : match[0];
      // x₁ and x1 are the same variable.
      tokens.push({
        kind,
        text: text.replace(/[₀-₉]/g, (digit) => digit.normalize('NFKC')),
        followsSpace,
        ...place,
      });
    }
    followsSpace = Boolean(skip);
    if (newline) [line, lineStart] = [line + 1, at];
  }
  return [...tokens, { kind: 'end', text: '', followsSpace, line, column: source.length - lineStart + 1 }];
}
