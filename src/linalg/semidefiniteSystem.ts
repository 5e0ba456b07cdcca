import { addRange, dotRange, tabulate, type Vector } from './vector';

/** A row is taken as dependent on those before it once no more than this share of its diagonal entry is left. */
const LOST_PIVOT = 4 * Number.EPSILON;

/**
 * Solves equations with a symmetric semidefinite matrix, by Cholesky's method. The unknown of a dependent row is
 * set to 0, so that a matrix that is singular to rounding still gives a useful solution (Wright, 1999).
 */
export class SemidefiniteSystem {
  /** The least share of a diagonal entry that was left as its pivot; 0 if a row was dependent. */
  readonly smallestPivot: number = 1;
  private readonly inverses: Vector;

  /** Takes over the storage of `L`, of which it reads the lower triangle, row by row. */
  constructor(
    private readonly L: Vector,
    private readonly size: number,
  ) {
    const inverses = (this.inverses = new Float64Array(size));
    for (let i = 0, row = 0; i < size; i++, row += size) {
      for (let j = 0; j < i; j++) L[row + j] = (L[row + j] - dotRange(L, row, L, j * size, j)) * inverses[j];
      const pivot = L[row + i] - dotRange(L, row, L, row, i);
      const isLost = !(pivot > LOST_PIVOT * L[row + i]);
      this.smallestPivot = isLost ? 0 : Math.min(this.smallestPivot, pivot / L[row + i]);
      inverses[i] = isLost ? 0 : 1 / Math.sqrt(pivot);
    }
  }

  solve(rhs: Vector): Vector {
    const { L, size, inverses } = this;
    const x = tabulate(size, (i) => rhs[i]);
    for (let i = 0; i < size; i++) x[i] = (x[i] - dotRange(L, i * size, x, 0, i)) * inverses[i];
    for (let i = size - 1; i >= 0; i--) {
      x[i] *= inverses[i];
      addRange(x, 0, -x[i], L, i * size, i);
    }
    return x;
  }
}

/** The symmetric matrix whose row i, up to the diagonal, is given by `rowOf(i)`. */
export function symmetricMatrix(size: number, rowOf: (i: number) => (j: number) => number): Vector {
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const entry = rowOf(i);
    for (let j = 0; j <= i; j++) matrix[i * size + j] = matrix[j * size + i] = entry(j);
  }
  return matrix;
}
