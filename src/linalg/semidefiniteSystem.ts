import { reachable, withScratch } from './scratch';
import { CholeskyFactor } from './triangular';
import { addRange, copyOf, dotRange, type Vector } from './vector';

/** A row is taken as dependent on those before it once no more than this share of its diagonal entry is left. */
const LOST_PIVOT = 4 * Number.EPSILON;

/**
 * Solves equations with a symmetric semidefinite matrix, by Cholesky's method. The unknown of a dependent row is
 * set to 0, so that a matrix that is singular to rounding still gives a useful solution (Wright, 1999).
 */
export class SemidefiniteSystem {
  /** The least share of a diagonal entry that was left as its pivot; 0 if a row was dependent. */
  readonly smallestPivot: number;
  private readonly L: Vector;
  private readonly inverses: Vector;

  /** Reads the lower triangle, row by row. A matrix in the kernels' memory is taken over. */
  constructor(
    matrix: Vector,
    private readonly size: number,
  ) {
    [this.L, this.inverses, this.smallestPivot] = withScratch(() => {
      let smallest = 1;
      const { L, inverses } = new CholeskyFactor(reachable(matrix), size, (left, whole) => {
        const isLost = !(left > LOST_PIVOT * whole);
        smallest = isLost ? 0 : Math.min(smallest, left / whole);
        return isLost ? Infinity : left;
      });
      return [L === matrix ? L : copyOf(L), inverses, smallest] as const;
    });
  }

  solve(rhs: Vector): Vector {
    const { L, size, inverses } = this;
    const x = copyOf(rhs);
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
