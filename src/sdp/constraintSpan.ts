import { addSparse, dotSparse, type SparseMatrix } from '../linalg/sparse';
import { addRange, addTo, copyOf, dotRange, norm, tabulate, type Vector, zeroVector } from '../linalg/vector';

export interface Projection {
  /** The coefficients of the nearest combination of the members. */
  coefficients: Vector;
  /** What is left over, orthogonal to every member. */
  remainder: Vector;
}

/** The span of independent constraint matrices, kept as the Cholesky factor of their Gram matrix. */
export class ConstraintSpan {
  private readonly members: SparseMatrix[] = [];
  private readonly factor: Vector[] = [];

  /** Adds a matrix, given the size of its part that is new. */
  add(sparse: SparseMatrix, dense: Vector, newPart: number): void {
    this.factor.push(Float64Array.of(...this.forward(this.products(dense)), newPart));
    this.members.push(sparse);
  }

  /** Repeated, because one pass through the Gram matrix keeps only half the digits. */
  project(matrix: Vector): Projection {
    const coefficients = zeroVector(this.members.length);
    const remainder = copyOf(matrix);
    for (let pass = 0; pass < 4; pass++) {
      const before = norm(remainder);
      const correction = this.coefficientsFor(this.products(remainder));
      this.members.forEach((member, i) => addSparse(remainder, -correction[i], member));
      addTo(coefficients, 1, correction);
      if (norm(remainder) > before / 100) break;
    }
    return { coefficients, remainder };
  }

  /** The coefficients of the combination whose products with the members are `values`. */
  coefficientsFor(values: Vector): Vector {
    return this.backward(this.forward(copyOf(values)));
  }

  private products(matrix: Vector): Vector {
    return tabulate(this.members.length, (i) => dotSparse(this.members[i], matrix));
  }

  private forward(x: Vector): Vector {
    this.factor.forEach((row, i) => (x[i] = (x[i] - dotRange(row, 0, x, 0, i)) / row[i]));
    return x;
  }

  private backward(x: Vector): Vector {
    for (let i = x.length - 1; i >= 0; i--) {
      x[i] /= this.factor[i][i];
      addRange(x, 0, -x[i], this.factor[i], 0, i);
    }
    return x;
  }
}
