import { type Cursor, RELATIONS } from './cursor';
import type { ExpressionParser } from './expressions';
import { parseRangeEnd } from './matrices';
import type { Token } from './tokens';
import { type Node, node } from './tree';

/** An expression, or a parser that can also read `a:b`. */
type RangeParser = ExpressionParser & { index(): Node };

function loopOf(names: readonly Node[], set?: Node): Node {
  const row = node('row', '', names[0].place, names);
  return node('loop', '', row.place, set ? [row, set] : [row]);
}

/** Whether what follows is a range with no `for` before it, as in “Xᵢᵢ = 1, i = 1, …, n”. */
export function startsBareLoop(cursor: Cursor, distance: number): boolean {
  const level = cursor.ahead(distance);
  const words = level
    .map(({ kind, text }) => (kind === 'name' && text !== 'in' ? 'x' : kind === 'number' ? '1' : text))
    .join(' ');
  const isIndex = /^[ijkl]$/.test(cursor.peek(distance).text);
  const isPair = cursor.peek(distance + 2).text === ',' && /^[ijkl]$/.test(cursor.peek(distance + 1).text);
  return (
    /^x( , x)* (=|in|∈) [1x]( [-+] 1)?( , 1)*( ,)? (\.\.|:)/.test(words) ||
    (isIndex && /^x( , x)* (= 1 , 1( , 1)* ?(\n|$)|(in|∈) \{|(<|!=) x)/.test(words)) ||
    (isPair && /^\( \) (in|∈)/.test(words)) ||
    (/^1 <= x (<|<=|,) x <=/.test(words) && /^[ijkl]$/.test(level[2].text))
  );
}

/** `i = 1..n, j in 1:n if i != j`, `(i, j) in E`, `1 <= i < j <= n`, or `all i`. */
export function parseLoops(cursor: Cursor, parser: RangeParser): Node[] {
  const loops: Node[] = [];
  let waiting: Node[] = [];
  for (;;) {
    if (cursor.is('all', 'each', 'every') && parser.startsOperand(cursor.peek())) cursor.next();
    const first = parser.sum();
    const names = first.kind === 'matrix' ? first.args.flatMap((row) => row.args) : [first];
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
  if (members.length === 1) return members[0];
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
  const letters = (text: string): Node[] => [...text].map((letter) => loopOf([node('name', letter, sign)]));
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
