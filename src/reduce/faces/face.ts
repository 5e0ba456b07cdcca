import type { Budget } from '../../exact/budget';
import { ONE, quotientOf } from '../../exact/rational';
import {
  addEntry,
  type ExactVector,
  inLowestTerms,
  unitVector,
  withEntry,
  entryOf,
  exactVector,
} from '../../exact/vector';
import { identity } from '../../linalg/blockMatrix';
import { placesOf, type Shape, subShape } from '../../linalg/shape';
import type { Vector } from '../../linalg/vector';
import type { Work } from '../../solver/work';

/** Vectors in echelon form: the one of each of `rows` has 1 there, and 0 in the others of them. */
export interface Basis {
  rows: number[];
  vectors: ExactVector[];
}

/** The matrices VRVᵀ with R ⪰ 0, and the W ⪰ 0 with WV = 0 that shows a side to lie among them. */
export interface Face {
  V: Basis;
  /** W on the rows that V does not own, where it is definite. */
  core: Vector;
  /** On the primal side, W = 𝒜*(y). */
  y: Vector | null;
  /** Zero if W was checked exactly; otherwise how far it is from showing the face, relative to its size. */
  doubt: number;
}

export function coordinateBasis(rows: number[]): Basis {
  return { rows, vectors: rows.map((row) => unitVector(row)) };
}

export function rowsOutside({ order }: Shape, rows: readonly number[]): number[] {
  const inside = new Set(rows);
  return Array.from({ length: order }, (_, row) => row).filter((row) => !inside.has(row));
}

/** A basis of the orthogonal complement. */
export function complementOf(shape: Shape, { rows, vectors }: Basis): Basis {
  const others = rowsOutside(shape, rows);
  const across = (other: number): ExactVector =>
    exactVector(rows.map((row, k) => [row, entryOf(vectors[k], other).neg()]));
  return { rows: others, vectors: others.map((other) => withEntry(across(other), other, ONE)) };
}

/** The matrix that has V's vectors as its columns at V's rows, and is I elsewhere. */
export function frameOf(shape: Shape, { rows, vectors }: Basis): Vector {
  const { indexOf } = placesOf(shape);
  const T = identity(shape).slice();
  vectors.forEach(({ numerators, denominator }, k) => {
    for (const [row, value] of numerators) T[indexOf(row, rows[k])] = quotientOf(value, denominator);
  });
  return T;
}

/** Exact products with a basis V. */
export function multiplier(
  shape: Shape,
  { rows, vectors }: Basis,
): Record<'times' | 'congruence', (matrix: ExactVector) => ExactVector> {
  const { order } = shape;
  const places = placesOf(shape);
  const inner = placesOf(subShape(shape, rows));
  const { numerators: factors, denominator } = exactVector(
    vectors.map((vector, k) => [k, ONE.div(vector.denominator)]),
  );
  const entries = Array.from({ length: order }, (): [number, bigint][] => []);
  vectors.forEach(({ numerators }, k) =>
    numerators.forEach((value, row) => entries[row].push([k, value * factors.get(k)!])),
  );
  const product = ({ numerators }: ExactVector): Map<number, bigint> => {
    const sum = new Map<number, bigint>();
    for (const [index, value] of numerators)
      for (const [k, entry] of entries[places.columns[index]])
        addEntry(sum, k * order + places.rows[index], value * entry);
    return sum;
  };
  return {
    /** MV, with the entry of row i and vector k at k · n + i. */
    times: (matrix) => inLowestTerms(product(matrix), matrix.denominator * denominator),
    /** VᵀMV, in the shape of V's rows. */
    congruence(matrix) {
      const sum = new Map<number, bigint>();
      for (const [index, value] of product(matrix))
        for (const [k, entry] of entries[index % order])
          addEntry(sum, inner.indexOf(k, Math.floor(index / order)), value * entry);
      return inLowestTerms(sum, matrix.denominator * denominator ** 2n);
    },
  };
}

/** Runs an exact product over many matrices, within a budget. */
export function* eachProduct(
  matrices: readonly ExactVector[],
  product: (matrix: ExactVector) => ExactVector,
  { vectors }: Basis,
  budget: Budget,
): Work<ExactVector[]> {
  const perRow = vectors.reduce((sum, { numerators }) => sum + numerators.size, 0) / (vectors.length || 1);
  const products: ExactVector[] = [];
  for (const matrix of matrices) {
    const result = product(matrix);
    products.push(result);
    budget.spendExact((matrix.numerators.size + result.numerators.size) * perRow, result.denominator);
    yield;
  }
  return products;
}
