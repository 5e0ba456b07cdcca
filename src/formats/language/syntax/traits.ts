import { InputError } from '../../../sdp/inputError';
import { quote } from '../../../text/numbers';
import { type Cursor, RELATIONS } from './cursor';
import type { Token } from './tokens';
import { type Membership, type Node, node, type Trait } from './tree';
import { TRAITS } from './words';

type Description = Pick<Membership, 'traits' | 'sizes'>;

const SIZE = String.raw`(?:\d+|[a-wyzA-Z])(?:[-+]\d+)?`;
const SIZES = String.raw`(${SIZE})(?: ?[x*] ?(${SIZE}))?`;
const PLUSES = String.raw`(?:_?\{?([+₊]+)\}?)?`;
/** S^3_+, R^{2x3}, C^n. */
const SPACE = new RegExp(String.raw`^([SHRC])${PLUSES}(?:\^[{(]?${SIZES}[})]?)?${PLUSES}(?!\w)`);
const PHRASE = /^(?:(?:a |an )?sum of squares|positive semi-?definite|positive definite|skew-symmetric)/i;
const FILLER = /^(?: |(?:an?|and|of|size|order|length|in|is|are|be|variables?)\b|∈)/i;

const SPACES: Record<string, Trait[]> = { S: ['symmetric'], H: ['hermitian'], R: ['real'], C: ['complex'] };

function sizeNode(text: string, place: Token): Node {
  const [first, sign, second] = text.split(/([-+])/);
  const size = node(/\d/.test(first) ? 'number' : 'name', first, place);
  if (!sign) return size;
  const operators = ['+', sign].map((operator) => ({ ...place, text: operator }));
  return node('sum', '', place, [size, node('number', second, place)], operators);
}

/** The words are read as text, since `3x3` and `S_+^n` fall apart as tokens. */
function remainingText(cursor: Cursor): string {
  let text = '';
  const endsHere = (): boolean =>
    cursor.isAtSeparator ||
    cursor.is('for', '∀', 'where', '.') ||
    (cursor.is('}') && text.split('{').length === text.split('}').length) ||
    (cursor.is('and') && !TRAITS.has(cursor.peek().text.toLowerCase()) && cursor.peek().text !== 'positive');
  while (!endsHere() && text.length < 200) {
    const token = cursor.next();
    text += (token.followsSpace ? ' ' : '') + token.text;
  }
  return text.replace(/ ?([-+_^{]) ?| (\})/g, '$1$2').replace(/\.$/, '');
}

/** What follows the subject in “Z Hermitian Toeplitz 3x3”, “X ∈ S^3_+” or “p is a sum of squares”. */
export function parseTraits(cursor: Cursor, leading: readonly Trait[]): Description {
  const place = cursor.token;
  const traits = new Set(leading);
  let sizes: string[] = [];
  for (let rest = remainingText(cursor); rest;) {
    const take = (pattern: RegExp): RegExpExecArray | null => {
      const match = pattern.exec(rest);
      if (match) rest = rest.slice(match[0].length);
      return match;
    };
    const phrase = take(PHRASE)?.[0].toLowerCase() ?? take(/^Σ(\[.*\]|_\S+)?/)?.[0];
    if (phrase)
      traits.add(
        /squares|Σ/.test(phrase)
          ? 'sos'
          : /skew/.test(phrase)
            ? 'skew'
            : /semi/.test(phrase)
              ? 'semidefinite'
              : 'definite',
      );
    else if (take(FILLER)) continue;
    else if (SPACE.test(rest)) {
      const [, letter, before, rows, columns, after] = take(SPACE)!;
      const isSquare = letter === 'S' || letter === 'H';
      const pluses = (before ?? after ?? '').length;
      for (const trait of SPACES[letter]) traits.add(trait);
      if (!isSquare) traits.add(columns ? 'rectangular' : rows ? 'vector' : 'scalar');
      if (pluses > 0) traits.add(!isSquare ? 'nonnegative' : pluses > 1 ? 'definite' : 'semidefinite');
      if (rows) sizes = columns ? [rows, columns] : [rows];
    } else {
      const size = take(new RegExp(String.raw`^${SIZES}(?!\w)`));
      if (size) sizes = size.slice(1).filter(Boolean);
      else traits.add(traitNamed(take(/^\S+/)![0], place));
    }
  }
  return { traits, sizes: sizes.map((size) => sizeNode(size, place)) };
}

/** The words before the subject in “symmetric matrix X”. */
export function parseLeadingTraits(cursor: Cursor): Trait[] {
  const traits: Trait[] = [];
  const isRelation = (): boolean => cursor.ahead().some(({ text }) => RELATIONS.includes(text));
  while (
    cursor.knowsWords &&
    TRAITS.has(cursor.token.text.toLowerCase()) &&
    cursor.peek().kind === 'name' &&
    !(cursor.is('real') && isRelation())
  )
    traits.push(traitNamed(cursor.token.text, cursor.next()));
  return traits;
}

function traitNamed(word: string, place: Token): Trait {
  const trait = TRAITS.get(word.toLowerCase());
  if (trait === 'integer' || /^(\{|[Zℤ]\b)/.test(word))
    throw new InputError(
      'whole-number variables are not convex. Type the relaxation, such as 0 <= x <= 1 or diag(X) = 1.',
      place,
    );
  if (trait) return trait;
  throw new InputError(
    `${quote(word)} does not describe a variable. Write, say, “symmetric 3x3”, “vector 3”, “Hermitian”, “Toeplitz” or “in S^3_+”.`,
    place,
  );
}
