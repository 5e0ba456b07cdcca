import { startsBareLoop } from './bareLoops';
import { type Cursor, RELATIONS } from './cursor';
import type { ExpressionParser } from './expressions';
import { entriesOf, parseRangeEnd } from './matrices';
import type { Token } from './tokens';
import { node, type Node } from './tree';

/** An expression, or a parser that can also read `a:b`. */
type RangeParser = ExpressionParser & { index(): Node };

function loopOf(names: readonly Node[], set?: Node): Node {
  const row = node('row', '', names[0].place, names);
  return node('loop', '', row.place, set ? [row, set] : [row]);
}

function lettersOf(text: string, place: Token): Node[] {
  return Array.from(text, (letter) => node('name', letter, place));
}

/** `i = 1..n, j in 1:n if i != j`, `(i, j) in E`, `1 <= i < j <= n`, or `all i`. */
export function parseLoops(cursor: Cursor, parser: RangeParser): Node[] {
  const loops: Node[] = [];
  let waiting: Node[] = [];
  for (;;) {
    if (cursor.is('all', 'each', 'every') && parser.startsOperand(cursor.peek())) cursor.next();
    const isPair = cursor.is('i') && cursor.peek().text === 'j';
    const first = isPair
      ? node('name', cursor.next().text + cursor.next().text, cursor.peek(-1))
      : parser.sum();
    const names = first.text === 'ij' ? lettersOf('ij', first.place) : entriesOf(first);
    const areNames = names.every(({ kind }) => kind === 'name');
    if (areNames && cursor.take('in', '∈', '=')) {
      // In “i, j = 1..n” both run through the range.
      const set = parseRange(cursor, parser);
      loops.push(...waiting.map((name) => loopOf([name], set)), loopOf(names, set));
      waiting = [];
    } else if (cursor.is(...RELATIONS)) loops.push(parser.chain(first));
    else if (areNames) waiting.push(...names);
    else throw cursor.expected('a range, as in “i = 1..n”');
    if (cursor.is('if') && cursor.next()) loops.push(parser.chain(parser.sum()));
    if (cursor.is(',', 'and') && continuesLoops(cursor)) cursor.next();
    else if (!cursor.take('for', '∀')) return [...waiting.map((name) => loopOf([name])), ...loops];
  }
}

/** After a comma: more loops, or the next constraint? */
function continuesLoops(cursor: Cursor): boolean {
  const isIndex = (token: Token): boolean => /^[a-z]$/.test(token.text);
  const [first, second, third] = [1, 2, 3].map((distance) => cursor.peek(distance));
  if (cursor.closer !== undefined || startsBareLoop(cursor, 1)) return true;
  if (!isIndex(first)) return false;
  const isSharedBound =
    /^<=?$/.test(cursor.peek(-2).text) && /^<=?$/.test(second.text) && isIndex(cursor.peek(-1));
  return (
    ['\n', '', ':', 'if'].includes(second.text) ||
    isSharedBound ||
    (/^(<|!=|>)$/.test(second.text) && isIndex(third))
  );
}

function parseRange(cursor: Cursor, parser: RangeParser): Node {
  const members = [parser.index()];
  while (cursor.is(',') && cursor.peek().kind === 'number' && /^(,|\n|\}|\)|)$/.test(cursor.peek(2).text)) {
    cursor.next();
    members.push(parser.sum());
  }
  if (cursor.is(',') && cursor.peek().text === '..') cursor.next();
  if (cursor.take('..')) return parseRangeEnd(cursor, parser, members);
  const [set] = members;
  // [n] is 1, …, n.
  if (set.kind === 'matrix' && set.text === '' && entriesOf(set).length === 1)
    return node('range', '', set.place, [node('number', '1', set.place), ...entriesOf(set)]);
  if (members.length === 1) return set;
  const rows = members.map((member) => node('row', '', member.place, [member]));
  return node('matrix', '{}', members[0].place, rows);
}

/** The scripts of ∑_{i=1}^n, ∑_{i<j} or sum_ij. `sign` is the ∑ or the word, and has been read. */
export function parseSeriesLoops(
  cursor: Cursor,
  parser: RangeParser,
  sign: Token,
  exponent: () => Node,
): Node[] {
  const letters = (text: string): Node[] => lettersOf(text, sign).map((name) => loopOf([name]));
  const attached = /_(\w+)$/.exec(sign.text)?.[1];
  if (attached) return letters(attached);
  if (/^[ᵢⱼₖ]+$/.test(cursor.token.text) || /^_[ijk]+$/.test(cursor.token.text))
    return letters(cursor.next().text.slice(1));
  if (!cursor.take('_')) throw cursor.expected('what to sum over, as in ∑_{i=1}^n');
  if (!cursor.is('{')) return letters(cursor.next().text);
  const loops = cursor.bracketed('}', () =>
    /^[ijkl]+$/.test(cursor.token.text) && cursor.peek().text === '}'
      ? letters(cursor.next().text)
      : parseLoops(cursor, parser),
  );
  if (!cursor.take('^')) return loops;
  const last = exponent();
  return loops.map((loop) => {
    if (loop.kind !== 'loop' || loop.args.length < 2) return loop;
    return { ...loop, args: [loop.args[0], node('range', '', loop.place, [loop.args[1], last])] };
  });
}
