import { diagonalOf } from '../../linalg/blockMatrix';
import type { LinearMap } from '../../linalg/cgls';
import {
  addTimes,
  addTransposeTimes,
  projectOut,
  scratchMatrix,
  type ScratchMatrix,
} from '../../linalg/denseMatrix';
import { Householder } from '../../linalg/householder';
import { type Scratch, scratchVector } from '../../linalg/scratch';
import { type Shape, upperEntries } from '../../linalg/shape';
import { addRange, ascendingOrder, tabulate, type Vector, zeroVector } from '../../linalg/vector';
import type { RotatedJacobian } from './rotatedJacobian';

/** For each row, the sum of the squares of its off-diagonal entries. */
function offDiagonalWeights(shape: Shape, matrix: Vector): Vector {
  const weights = zeroVector(shape.order);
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
  readonly rows: number;
  /** α for dZ, β for dX with m to spare, and γ for dy. */
  readonly columns: number;
  private readonly rho: Vector;
  private readonly q: Vector;
  private readonly D: Vector;
  private readonly c: Vector;
  /** An orthonormal basis of the range of [−D⁻¹A; I], the orthogonal complement of that of [I; AᵀD⁻¹]. */
  private readonly complement: ScratchMatrix;
  /** Of the rows that are left for dy once dZ and dX are eliminated. */
  private readonly reduced: Householder;
  /** Room for η = A dy, for a vector to project, and for its m coefficients. */
  private readonly eta: Scratch;
  private readonly f: Scratch;
  private readonly overlap: Scratch;

  constructor(private readonly J: RotatedJacobian) {
    const { shape } = J.problem;
    const { rows: t, columns: m } = J.A;
    const x = diagonalOf(shape, J.X);
    const z = diagonalOf(shape, J.Z);
    [this.rho, this.q, this.D, this.c] = [0, 0, 0, 0].map(() => zeroVector(t));
    [this.eta, this.f, this.overlap] = [t, t + m, m].map(scratchVector);
    [this.rows, this.columns] = [J.columns, 2 * (t + m)];
    const g = zeroVector(t);
    const [droppedX, droppedZ] = [J.X, J.Z].map((matrix) => offDiagonalWeights(shape, matrix));
    // Keeps D⁻¹ finite where Z has exact zeros.
    const floor = (Number.EPSILON * J.size) ** 2 * 1e-6;
    upperEntries(shape).forEach((entry, e) => {
      const i = shape.blocks[entry.block].firstRow + entry.i;
      const j = i + entry.j - entry.i;
      const p = (z[i] ** 2 + z[j] ** 2) / 2;
      const r = (x[i] ** 2 + x[j] ** 2) / 2;
      const moreP = (droppedZ[i] + droppedZ[j]) / 2;
      const moreR = (droppedX[i] + droppedX[j]) / 2;
      // κ² = pr − q², in a form with no cancellation.
      const kappa = ((z[i] * x[i] - z[j] * x[j]) / 2) ** 2 + p * moreR + moreP * (r + moreR);
      const weight = p + moreP + kappa + floor;
      this.rho[e] = Math.sqrt(1 + r + moreR);
      this.q[e] = (z[i] * x[j] + z[j] * x[i]) / 2;
      this.D[e] = Math.sqrt(weight) / this.rho[e];
      this.c[e] = this.q[e] / (this.rho[e] ** 2 * this.D[e]);
      g[e] = Math.sqrt(kappa / weight);
    });

    this.complement = complementBasis(J.A, this.D);

    const rest = scratchMatrix(m + t, m);
    const coupling = this.f;
    for (let i = 0; i < m; i++) {
      for (let e = 0; e < t; e++) {
        coupling[e] = this.c[e] * J.A.data[i * t + e];
        rest.data[i * (m + t) + m + e] = g[e] * J.A.data[i * t + e];
      }
      addTransposeTimes(rest.data, this.complement, coupling, i * (m + t));
    }
    this.reduced = new Householder(rest);
  }

  apply(coordinates: Scratch, ds: Scratch): Scratch {
    const { J, rho, q, D, c } = this;
    const { rows: t, columns: m } = J.A;
    const dy = ds.subarray(t);
    for (let i = 0; i < m; i++) dy[i] = coordinates[2 * t + m + i];
    this.reduced.solveR(dy);
    const eta = addTimes(this.eta.fill(0), J.A, dy);
    const { f } = this;
    for (let e = 0; e < t; e++) f[e] = coordinates[t + e] + c[e] * eta[e];
    for (let e = t; e < t + m; e++) f[e] = coordinates[t + e];
    projectOut(f, this.complement, this.overlap);
    for (let e = 0; e < t; e++) {
      ds[e] = f[e] / D[e];
      ds[t + m + e] = (coordinates[e] - (q[e] * ds[e] + eta[e]) / rho[e]) / rho[e];
    }
    return ds;
  }

  /** The steps of `apply`, transposed and in reverse. */
  applyTranspose(gradient: Scratch, coordinates: Scratch): Scratch {
    const { J, rho, q, D, c } = this;
    const { rows: t, columns: m } = J.A;
    const f = coordinates.fill(0, 2 * t).subarray(t);
    for (let e = 0; e < t; e++) {
      coordinates[e] = gradient[t + m + e] / rho[e];
      f[e] = (gradient[e] - (q[e] * coordinates[e]) / rho[e]) / D[e];
    }
    projectOut(f, this.complement, this.overlap);
    const { eta } = this;
    for (let e = 0; e < t; e++) eta[e] = c[e] * f[e] - coordinates[e] / rho[e];
    const gamma = coordinates.subarray(2 * t + m);
    addRange(gamma, 0, 1, gradient, t, m);
    this.reduced.solveRTranspose(addTransposeTimes(gamma, J.A, eta));
    return coordinates;
  }
}

function complementBasis({ rows: t, columns: m, data }: ScratchMatrix, D: Vector): ScratchMatrix {
  const weight = zeroVector(t + m).fill(1, t);
  const factor = tabulate(t, (e) => -1 / D[e]);
  for (let i = 0; i < m; i++) for (let e = 0; e < t; e++) weight[e] += (data[i * t + e] * factor[e]) ** 2;
  // Row weights differ by 1/μ, and Householder QR keeps the light rows' digits only with the heaviest first.
  const sources = ascendingOrder(weight).reverse();
  const T = scratchMatrix(t + m, m);
  for (let i = 0, at = 0; i < m; i++) {
    for (let row = 0; row < t + m; row++) {
      const e = sources[row];
      T.data[at++] = e < t ? factor[e] * data[i * t + e] : Number(e === t + i);
    }
  }
  const sorted = new Householder(T, true).basis().data;
  // Back to the original order, in storage that the factorisation no longer needs.
  for (let start = 0; start < sorted.length; start += t + m) {
    for (let row = 0; row < t + m; row++) T.data[start + sources[row]] = sorted[start + row];
  }
  return T;
}
