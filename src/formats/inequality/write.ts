import { storageIndex } from '../../linalg/shape';
import type { Problem } from '../../sdp/problem';
import { exactText } from '../../text/numbers';
import { type Affine, CONSTANT, ZERO } from './affine';
import type { Constraint, Model } from './parse';
import type { Value } from './values';

export interface Notation {
  number(value: number): string;
  name(name: string): string;
  /** Around + and −. */
  space: string;
}

const PLAIN: Notation = { number: exactText, name: (name) => name, space: ' ' };

export function writeAffine(affine: Affine, notation: Notation = PLAIN): string {
  const terms = Array.from(affine, ([name, value], position) => {
    const size = Math.abs(value);
    // 2e1 would read back as twenty.
    const times = notation.name(name) === name && /^e/i.test(name) ? '*' : '';
    const term =
      name === CONSTANT
        ? notation.number(size)
        : (size === 1 ? '' : notation.number(size) + times) + notation.name(name);
    if (position === 0) return (value < 0 ? '-' : '') + term;
    return notation.space + (value < 0 ? '-' : '+') + notation.space + term;
  });
  return terms.join('') || '0';
}

export function variableNames({ origin, A }: Problem): readonly string[] {
  if (origin.form === 'inequality') return origin.names;
  return A.map((_, i) => `${origin.form === 'sdpa' ? 'x' : 'y'}${i + 1}`);
}

/** +1 where the author's variables are our y, and −1 where, as in SDPA, they are −y. */
function variableSign({ origin }: Problem): 1 | -1 {
  return origin.form === 'sdpa' ? -1 : 1;
}

/** Any problem's dual as a typed problem in its author's variables. */
export function modelOf(problem: Problem): Model {
  const { shape, C, A, b, origin } = problem;
  const names = variableNames(problem);
  const flip = variableSign(problem);
  const entries = Array.from(C, (value) => new Map(value === 0 ? [] : [[CONSTANT, value]]));
  A.forEach(({ indices, values }, i) =>
    indices.forEach((index, k) => entries[index].set(names[i], -flip * values[k])),
  );
  const place = { line: 1 };
  const nonNegative = (left: Value): Constraint => ({
    left,
    relation: '>=',
    right: { kind: 'scalar', affine: ZERO },
    place,
  });
  const constraints = shape.blocks.flatMap((block) => {
    const range = Array.from({ length: block.size }, (_, i) => i);
    const at = (i: number, j: number): Affine => entries[storageIndex(block, i, j)];
    if (block.isDiagonal) return range.map((i) => nonNegative({ kind: 'scalar', affine: at(i, i) }));
    return nonNegative({ kind: 'matrix', rows: range.map((i) => range.map((j) => at(i, j))), places: [] });
  });
  const sign = origin.form === 'inequality' ? origin.sign : flip;
  const terms = names.map((name, i): [string, number] => [name, sign * flip * b[i]]);
  terms.push([CONSTANT, origin.form === 'inequality' ? origin.constant : 0]);
  return {
    sign,
    objective: new Map(terms.filter(([, value]) => value !== 0)),
    constraints,
    names: [...names],
  };
}

export function writeModel({ sign, objective, constraints }: Model): string {
  const lines = constraints.map(
    ({ left, relation, right }) => `  ${writeValue(left)} ${relation} ${writeValue(right)}`,
  );
  return [
    `${sign === 1 ? 'maximize' : 'minimize'} ${writeAffine(objective)}`,
    'subject to',
    ...lines,
    '',
  ].join('\n');
}

function writeValue(value: Value): string {
  if (value.kind !== 'matrix')
    return value.kind === 'scalar' ? writeAffine(value.affine) : `(${writeAffine(value.affine)})*I`;
  const cells = value.rows.map((row) => row.map((entry) => writeAffine(entry, { ...PLAIN, space: '' })));
  const widths = cells.map((_, j) => Math.max(...cells.map((row) => row[j].length)));
  return `[ ${cells.map((row) => row.map((cell, j) => cell.padEnd(widths[j])).join('  ')).join('\n    ')} ]`.replace(
    / +\n/g,
    '\n',
  );
}
