import { diagonalOf } from '../../linalg/blockMatrix';
import type { LinearMap } from '../../linalg/cgls';
import { addTimes, addTransposeTimes, type DenseMatrix, zeros } from '../../linalg/denseMatrix';
import { Householder } from '../../linalg/householder';
import { type Shape, upperEntries } from '../../linalg/shape';
import type { Vector } from '../../linalg/vector';
import type { RotatedJacobian } from './rotatedJacobian';

/** For each row, the sum of the squares of its off-diagonal entries. */
function offDiagonalWeights(shape: Shape, matrix: Vector): Vector {
  const weights = new Float64Array(shape.order);
  for (const { block, i, j, index } of upperEntries(shape)) {
    if (i === j) continue;
    const { firstRow } = shape.blocks[block];
    weights[firstRow + i] += matrix[index] ** 2;
    weights[firstRow + j] += matrix[index] ** 2;
  }
  return weights;
}

/**
 * A map P that gives J₀P orthonormal columns, where J₀ is the rotated Jacobian with the off-diagonal entries
 * of X and Z dropped and their weight put back on the diagonal of J₀ᵀJ₀. It is built from orthogonal factors only,
 * so it needs no regularisation and stays good where σ_min falls like μ. The symbols are those of docs/method.md.
 */
export class Preconditioner implements LinearMap {
  private readonly rho: Vector;
  private readonly q: Vector;
  private readonly D: Vector;
  private readonly c: Vector;
  /** Where each entry of dX, and then each constraint, sits among the rows of `complement`. */
  private readonly rowOf: Int32Array;
  /** Of T = [−D⁻¹A; I], whose columns span the orthogonal complement of the range of [I; AᵀD⁻¹]. */
  private readonly complement: Householder;
  /** Of the rows that are left for dy once dZ and dX are eliminated. */
  private readonly reduced: Householder;

  constructor(private readonly J: RotatedJacobian) {
    const { shape } = J.problem;
    const { rows: t, columns: m } = J.A;
    const x = diagonalOf(shape, J.X);
    const z = diagonalOf(shape, J.Z);
    [this.rho, this.q, this.D, this.c] = [0, 0, 0, 0].map(() => new Float64Array(t));
    const g = new Float64Array(t);
    const [droppedX, droppedZ] = [J.X, J.Z].map((matrix) => offDiagonalWeights(shape, matrix));
    // Keeps D⁻¹ finite where Z has exact zeros.
    const floor = (Number.EPSILON * J.size) ** 2 * 1e-6;
    upperEntries(shape).forEach((entry, e) => {
      const i = shape.blocks[entry.block].firstRow + entry.i;
      const j = i + entry.j - entry.i;
      const [p, r] = [(z[i] ** 2 + z[j] ** 2) / 2, (x[i] ** 2 + x[j] ** 2) / 2];
      const [moreP, moreR] = [(droppedZ[i] + droppedZ[j]) / 2, (droppedX[i] + droppedX[j]) / 2];
      // κ² = pr − q², in a form with no cancellation.
      const kappa = ((z[i] * x[i] - z[j] * x[j]) / 2) ** 2 + p * moreR + moreP * (r + moreR);
      const weight = p + moreP + kappa + floor;
      this.rho[e] = Math.sqrt(1 + r + moreR);
      this.q[e] = (z[i] * x[j] + z[j] * x[i]) / 2;
      this.D[e] = Math.sqrt(weight) / this.rho[e];
      this.c[e] = this.q[e] / (this.rho[e] ** 2 * this.D[e]);
      g[e] = Math.sqrt(kappa / weight);
    });

    this.rowOf = this.heaviestRowsFirst();
    const T = this.weightedConstraints((e) => -1 / this.D[e]);
    for (let i = 0; i < m; i++) T.data[i * T.rows + this.rowOf[t + i]] = 1;
    this.complement = new Householder(T, true);

    // Its top m rows become H; the others are then reused for gA.
    const rest = this.weightedConstraints((e) => this.c[e]);
    this.complement.applyQTranspose(rest.data);
    for (let i = 0; i < m; i++) {
      for (let e = 0; e < t; e++) rest.data[i * rest.rows + m + e] = g[e] * J.A.data[i * t + e];
    }
    this.reduced = new Householder(rest);
  }

  /** Row weights differ by 1/μ, and Householder QR keeps the light rows' digits only in this order. */
  private heaviestRowsFirst(): Int32Array {
    const { rows: t, columns: m, data } = this.J.A;
    const weight = new Float64Array(t + m).fill(1, t);
    for (let i = 0; i < m; i++) {
      for (let e = 0; e < t; e++) weight[e] = Math.max(weight[e], Math.abs(data[i * t + e]) / this.D[e]);
    }
    const rowOf = new Int32Array(t + m);
    Array.from(weight.keys())
      .toSorted((a, b) => weight[b] - weight[a])
      .forEach((source, row) => (rowOf[source] = row));
    return rowOf;
  }

  private weightedConstraints(weightOf: (entry: number) => number): DenseMatrix {
    const { rows: t, columns: m, data } = this.J.A;
    const weights = Float64Array.from({ length: t }, (_, e) => weightOf(e));
    const matrix = zeros(t + m, m);
    for (let i = 0; i < m; i++) {
      for (let e = 0; e < t; e++) matrix.data[i * (t + m) + this.rowOf[e]] = weights[e] * data[i * t + e];
    }
    return matrix;
  }

  apply(coordinates: Vector): Vector {
    const { J, rho, q, D, c, rowOf } = this;
    const { rows: t, columns: m } = J.A;
    const [beta, gamma, alpha] = J.split(coordinates);
    const ds = new Float64Array(coordinates.length);
    const [dX, dy, dZ] = J.split(ds);
    dy.set(gamma);
    const eta = addTimes(new Float64Array(t), J.A, this.reduced.solveR(dy));
    const f = new Float64Array(t + m);
    for (let e = 0; e < t; e++) f[rowOf[e]] = c[e] * eta[e];
    this.complement.applyQTranspose(f).fill(0, 0, m);
    for (let e = 0; e < t; e++) f[m + e] += beta[e];
    this.complement.applyQ(f);
    for (let e = 0; e < t; e++) {
      dX[e] = f[rowOf[e]] / D[e];
      dZ[e] = (alpha[e] - (q[e] * dX[e] + eta[e]) / rho[e]) / rho[e];
    }
    return ds;
  }

  /** The steps of `apply`, transposed and in reverse. */
  applyTranspose(gradient: Vector): Vector {
    const { J, rho, q, D, c, rowOf } = this;
    const { rows: t, columns: m } = J.A;
    const [gX, gy, gZ] = J.split(gradient);
    const coordinates = new Float64Array(gradient.length);
    const [beta, gamma, alpha] = J.split(coordinates);
    const f = new Float64Array(t + m);
    for (let e = 0; e < t; e++) {
      alpha[e] = gZ[e] / rho[e];
      f[rowOf[e]] = (gX[e] - (q[e] * alpha[e]) / rho[e]) / D[e];
    }
    this.complement.applyQTranspose(f).fill(0, 0, m);
    beta.set(f.subarray(m));
    this.complement.applyQ(f);
    const eta = new Float64Array(t);
    for (let e = 0; e < t; e++) eta[e] = c[e] * f[rowOf[e]] - alpha[e] / rho[e];
    gamma.set(gy);
    this.reduced.solveRTranspose(addTransposeTimes(gamma, J.A, eta));
    return coordinates;
  }
}
