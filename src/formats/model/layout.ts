import { createShape, type Shape, upperEntries } from '../../linalg/shape';
import type { SparseMatrix } from '../../linalg/sparse';
import type { Place } from '../../sdp/inputError';
import { checkBlockSizes, checkMagnitude } from '../../sdp/limits';
import type { Linear, Problem, Side } from '../../sdp/problem';
import type { Cone } from './model';
import type { Polynomial } from './polynomial';
import { lostFraction, type Real, toDouble } from './real';

/** Cones as the blocks of one matrix. */
export interface Layout {
  shape: Shape;
  /** The upper triangle, with where each entry and its mirror image are stored. */
  entries: { value: Polynomial; index: number; mirror: number; order: number; place?: Place }[];
  strictRows: number[];
}

/** A model as one side of the standard form. */
export interface Form extends Pick<Problem, 'C' | 'A' | 'b'> {
  side: Side;
  /** The author's objective is sign · (⟨C,X⟩ or bᵀy) + constant. */
  sign: 1 | -1;
  constant: number;
  names: string[];
  /** A function of the model's unknowns as one of X or y. */
  linear(value: Polynomial): Linear;
}

/** Linear inequalities that follow each other share a diagonal block. */
export function layOut(cones: readonly Cone[]): Layout {
  const sizes: number[] = [];
  for (const { rows, place } of cones) {
    if (rows.length > 1) sizes.push(rows.length);
    else sizes.push((sizes.at(-1) ?? 0) < 0 ? sizes.pop()! - 1 : -1);
    checkBlockSizes(sizes, place);
  }
  const shape = createShape(sizes);
  const positions = upperEntries(shape);
  const entries = cones
    .flatMap(({ rows, place }) =>
      rows.flatMap((row, i) => row.slice(i).map((value) => ({ value, order: rows.length, place }))),
    )
    .map((entry, k) => ({ ...entry, index: positions[k].index, mirror: positions[k].mirror }));
  const strictness = cones.flatMap(({ rows, isStrict }) => rows.map(() => isStrict));
  return { shape, entries, strictRows: strictness.flatMap((isStrict, row) => (isStrict ? row : [])) };
}

/** Rounds each datum once, and remembers the fractions that this loses. */
export class Rounding {
  readonly fractions = new Set<string>();

  round(value: Real, place?: Place): number {
    const rounded = checkMagnitude(toDouble(value), place);
    const fraction = lostFraction(value);
    if (fraction) this.fractions.add(fraction);
    return rounded + 0;
  }
}

export function sparseOf(entries: ReadonlyMap<number, number>): SparseMatrix {
  const indices = Int32Array.from(entries.keys())
    .filter((index) => entries.get(index) !== 0)
    .sort();
  return { indices, values: Float64Array.from(indices, (index) => entries.get(index)!) };
}

/** Terms whose symbol has no position are zero. */
export function linearOf(value: Polynomial, positionOf: (symbol: string) => number | undefined): Linear {
  const linear = [checkMagnitude(toDouble(value.get('') ?? 0))];
  for (const [symbol, coefficient] of value) {
    const position = positionOf(symbol);
    if (position !== undefined) linear.push(position, checkMagnitude(toDouble(coefficient)));
  }
  return linear;
}
