import type { LinearMap } from '../../linalg/cgls';
import { column, projectOut, scratchMatrix, type ScratchMatrix } from '../../linalg/denseMatrix';
import { Householder } from '../../linalg/householder';
import { kernels } from '../../linalg/kernels';
import { type Scratch, scratchVector } from '../../linalg/scratch';
import { addRange, ascendingOrder, type Vector, zeroVector } from '../../linalg/vector';
import { eliminate, type Elimination } from './elimination';
import type { RotatedJacobian } from './rotatedJacobian';

/**
 * A map P that gives J₀P orthonormal columns, where J₀ is the rotated Jacobian with each block as its elimination
 * takes it. The constraints enter through orthogonal factors only, so it needs no regularisation and stays good
 * where σ_min falls like μ. The symbols are those of docs/method.md.
 */
export class Preconditioner implements LinearMap {
  readonly rows: number;
  /** α for dZ, β for dX with m to spare, and γ for dy. */
  readonly columns: number;
  /** 1/ρ. */
  private readonly weights: Vector;
  private readonly blocks: Elimination[];
  /** An orthonormal basis of the range of [−D⁻ᵀA; I], the orthogonal complement of that of [I; AᵀD⁻¹]. */
  private readonly complement: ScratchMatrix;
  /** Of the rows that are left for dy once dZ and dX are eliminated. */
  private readonly reduced: Householder;
  /** Room for η = A dy, for two vectors as long as that one and m more, and for m coefficients. */
  private readonly eta: Scratch;
  private readonly f: Scratch;
  private readonly spare: Scratch;
  private readonly overlap: Scratch;

  constructor(private readonly J: RotatedJacobian) {
    const { rows: t, columns: m } = J.A;
    [this.eta, this.f, this.spare, this.overlap] = [t, t + m, t + m, m].map(scratchVector);
    [this.rows, this.columns] = [J.columns, 2 * (t + m)];
    const rho = zeroVector(t);
    this.blocks = eliminate(J, rho);
    this.weights = rho.map((value) => 1 / value);

    const work = scratchMatrix(t + m, m);
    for (let i = 0; i < m; i++)
      column(work, i)
        .fill(-1, t + i, t + i + 1)
        .set(column(J.A, i));
    this.divide(work.data, true, m, t + m);
    this.complement = orthonormalBasis(work);

    // Each column becomes D⁻ᵀQη/ρ² for its own η, and then the dX that clears that.
    for (let i = 0; i < m; i++) this.coupleWeighted(column(J.A, i), column(work, i));
    this.divide(work.data, true, m, t + m);
    const rest = scratchMatrix(
      this.blocks.reduce((rows, { restRows }) => rows + restRows, m),
      m,
    );
    kernels.subtractDots(
      rest.data.byteOffset,
      rest.rows,
      work.data.byteOffset,
      t + m,
      this.complement.data.byteOffset,
      t + m,
      m,
      m,
      t,
    );
    let row = m;
    for (const block of this.blocks) {
      const { first } = block;
      if (block.isExact) block.divide(work.data.subarray(first), false, m, t + m);
      for (let i = 0; i < m; i++)
        block.rest(
          J.A.data.subarray(i * t + first),
          work.data.subarray(i * (t + m) + first),
          rest.data.subarray(i * rest.rows + row),
        );
      row += block.restRows;
    }
    this.reduced = new Householder(rest);
  }

  private divide(v: Scratch, isTransposed: boolean, vectors = 1, stride = 0): void {
    for (const block of this.blocks) block.divide(v.subarray(block.first), isTransposed, vectors, stride);
  }

  private couple(v: Vector, into: Vector): void {
    for (const { first, couple } of this.blocks) couple(v.subarray(first), into.subarray(first));
  }

  /** into = Qv/ρ². */
  private coupleWeighted(v: Vector, into: Vector): void {
    const { weights, spare } = this;
    for (let e = 0; e < weights.length; e++) spare[e] = v[e] * weights[e] * weights[e];
    this.couple(spare, into);
  }

  apply(coordinates: Scratch, ds: Scratch): Scratch {
    const { J, weights, f, spare } = this;
    const { rows: t, columns: m } = J.A;
    const dy = ds.subarray(t);
    for (let i = 0; i < m; i++) dy[i] = coordinates[2 * t + m + i];
    this.reduced.solveR(dy);
    const eta = J.addCombination(this.eta.fill(0), dy);
    this.coupleWeighted(eta, f.fill(0, t));
    this.divide(f, true);
    addRange(f, 0, 1, coordinates, t, t + m);
    projectOut(f, this.complement, this.overlap);
    this.divide(f, false);
    this.couple(f, spare);
    for (let e = 0; e < t; e++) {
      ds[e] = f[e];
      ds[t + m + e] = (coordinates[e] - (spare[e] + eta[e]) * weights[e]) * weights[e];
    }
    return ds;
  }

  /** The steps of `apply`, transposed and in reverse. */
  applyTranspose(gradient: Scratch, coordinates: Scratch): Scratch {
    const { J, weights, eta, spare } = this;
    const { rows: t, columns: m } = J.A;
    const f = coordinates.fill(0, 2 * t).subarray(t);
    const dZ = gradient.subarray(t + m);
    this.coupleWeighted(dZ, f);
    for (let e = 0; e < t; e++) {
      coordinates[e] = dZ[e] * weights[e];
      f[e] = gradient[e] - f[e];
    }
    this.divide(f, true);
    projectOut(f, this.complement, this.overlap);
    spare.set(f.subarray(0, t));
    this.divide(spare, false);
    this.couple(spare, eta);
    for (let e = 0; e < t; e++) eta[e] = (eta[e] - dZ[e]) * weights[e] * weights[e];
    const gamma = coordinates.subarray(2 * t + m);
    addRange(gamma, 0, 1, gradient, t, m);
    this.reduced.solveRTranspose(J.addProducts(gamma, eta));
    return coordinates;
  }
}

/** Leaves the matrix as it was. */
function orthonormalBasis({ rows, columns, data }: ScratchMatrix): ScratchMatrix {
  const weights = zeroVector(rows);
  for (let start = 0; start < data.length; start += rows)
    for (let e = 0; e < rows; e++) weights[e] += data[start + e] ** 2;
  // Row weights differ by 1/μ, and Householder QR keeps the light rows' digits only with the heaviest first.
  const sources = Int32Array.from(ascendingOrder(weights).reverse());
  const T = scratchMatrix(rows, columns);
  for (let start = 0; start < data.length; start += rows)
    for (let row = 0; row < rows; row++) T.data[start + row] = data[start + sources[row]];
  const sorted = new Householder(T).basis().data;
  // Back to the original order, in storage that the factorisation no longer needs.
  for (let start = 0; start < data.length; start += rows)
    for (let row = 0; row < rows; row++) T.data[start + sources[row]] = sorted[start + row];
  return T;
}
