import { type Cursor, RELATIONS } from './cursor';
import type { ExpressionParser } from './expressions';
import type { Token } from './tokens';
import { type Node, node } from './tree';

function matrixOf(rows: readonly (readonly Node[])[], place: Token, spelling = ''): Node {
  return node(
    'matrix',
    spelling,
    place,
    rows.map((cells) => node('row', '', cells[0].place, cells)),
  );
}

/** Of a tuple; anything else is its own one entry. */
export function entriesOf(tree: Node): Node[] {
  return tree.kind === 'matrix' ? tree.args.flatMap((row) => row.args) : [tree];
}

/** [a b; c d], with line breaks for semicolons, or [[a, b], [c, d]]. */
export function parseMatrix(cursor: Cursor, parser: ExpressionParser): Node {
  const place = cursor.token;
  const readRows = (): Node[][] => {
    const rows: Node[][] = [];
    cursor.skip('\n');
    do {
      const cells: Node[] = [];
      do {
        if (cursor.is(...RELATIONS) && !cursor.is('<')) throw cursor.unclosed();
        cells.push(parseCell(cursor, parser));
        if (!cursor.take(',') && !cursor.token.followsSpace && cursor.token.kind === 'number')
          throw cursor.expected('a space or a comma');
      } while (!cursor.is(';', '\n', ']', ''));
      rows.push(cells);
      cursor.skip(';', ',', '\n');
    } while (!cursor.is(']', ''));
    return rows;
  };
  // Where commas part the entries, as in [t I, A], a space is a product.
  const hasCommas = cursor
    .ahead(1)
    .some(({ text }, at, level) => text === ',' && level[at + 1]?.kind !== 'newline');
  const rows = cursor.bracketed(']', readRows, hasCommas && cursor.knowsWords ? 'commas' : 'spaces');
  const cells = rows.flat();
  if (cells.every(({ kind, args }) => kind === 'matrix' && args.length === 1))
    return matrixOf(
      cells.map(({ args }) => args[0].args),
      place,
    );
  // [(1, 2), (2, 3)] is a list of pairs, one a row.
  if (rows.length === 1 && cells.every(({ text }) => text === '()'))
    return matrixOf(cells.map(entriesOf), place);
  if (cells.length === 1 && cells[0].kind === 'matrix') return cells[0];
  return matrixOf(rows, place);
}

function parseCell(cursor: Cursor, parser: ExpressionParser): Node {
  // A star cannot start a product, so here it is a cell. LaTeX's cells come in round brackets.
  if (cursor.is('(') && /^[*•]$/.test(cursor.peek().text) && cursor.peek(2).text === ')') {
    cursor.at += 3;
    return node('mirror', '', cursor.peek(-2));
  }
  return cursor.is('*') ? node('mirror', '', cursor.next()) : parser.sum();
}

/** An expression in round brackets, or a column written as (1, 2, 3). */
export function parseList(cursor: Cursor, parser: ExpressionParser): Node {
  const place = cursor.token;
  const items = cursor.bracketed(')', () => {
    const list = [parser.sum(true)];
    while (cursor.take(',')) list.push(parser.sum(true));
    return list;
  });
  return items.length === 1
    ? node('call', '(', place, items)
    : matrixOf(
        items.map((item) => [item]),
        place,
        '()',
      );
}

/** {1, 3, 5} or {(1, 2), (2, 3)}, as a matrix with one member a row; or the range {1, …, n}. */
export function parseSet(cursor: Cursor, parser: ExpressionParser): Node {
  const place = cursor.token;
  return cursor.bracketed('}', () => {
    const members = [parser.sum()];
    while (cursor.skip(',', '\n') || cursor.is('..')) {
      if (cursor.take('..')) return parseRangeEnd(cursor, parser, members);
      members.push(parser.sum());
    }
    return matrixOf(
      members.map((member) => entriesOf(member)),
      place,
      '{}',
    );
  });
}

/** After the dots of 1, …, n or 1, 2, …, n. */
export function parseRangeEnd(cursor: Cursor, parser: ExpressionParser, members: readonly Node[]): Node {
  if (members.some(({ text }, i) => i > 0 && Number(text) !== Number(members[0].text) + i)) {
    cursor.at--;
    throw cursor.expected('a range in steps of 1');
  }
  cursor.take(',');
  return node('range', '', members[0].place, [members[0], parser.sum()]);
}
