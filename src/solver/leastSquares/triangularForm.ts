import { multiply } from '../../linalg/blockMatrix';
import type { LinearMap } from '../../linalg/cgls';
import { column, scratchMatrix } from '../../linalg/denseMatrix';
import { Householder } from '../../linalg/householder';
import { type Scratch, scratchVector, withScratch } from '../../linalg/scratch';
import { sparseSandwich } from '../../linalg/sparseSandwich';
import { addRange, scale } from '../../linalg/vector';
import { PairRotation } from './pairRotation';
import type { RotatedJacobian } from './rotatedJacobian';

/**
 * The rotated Jacobian after orthogonal changes of its rows, in the unknowns dX, dy and E = dZ + A dy:
 *
 *     β = B dX + H dZ,    γ = LE − R dy,    E,    KE,
 *
 * with B and R square. Nothing is dropped or squared, so it holds up where σ_min falls like μ. As a map it is the
 * back-substitution from (β, γ, E) to ds, and on the path, where K = 0, J times that has orthonormal columns. The
 * symbols are those of docs/method.md.
 */
export class TriangularForm implements LinearMap {
  readonly rows: number;
  readonly columns: number;
  /** E ↦ (E, KE): all that is left to fit. */
  readonly remainder: LinearMap;
  private readonly t: number;
  private readonly m: number;
  private readonly pairs: PairRotation;
  /** Of [D⁻¹A; −I], whose range is what dX cannot reach in the along and primal rows. */
  private readonly first: Householder;
  /** Of the columns of dy in those m rows and the across rows. */
  private readonly second: Householder;
  /** The rows as each of those two takes them: m and then β; γ and then KE. */
  private readonly upper: Scratch;
  private readonly lower: Scratch;
  private readonly matrix: Scratch;
  private readonly packed: Scratch;

  constructor(private readonly J: RotatedJacobian) {
    const { shape, A } = J.problem;
    const [t, m] = [shape.dimension, A.length];
    [this.t, this.m, this.rows, this.columns] = [t, m, J.columns, J.columns];
    const pairs = (this.pairs = new PairRotation(shape, J.z, 1e-3 * Number.EPSILON * J.size));
    [this.upper, this.lower] = [t + m, m + pairs.acrossCount].map(scratchVector);
    [this.matrix, this.packed] = [shape.length, t].map(scratchVector);

    const unreached = scratchMatrix(t + m, m);
    for (let i = 0; i < m; i++) {
      const values = column(unreached, i);
      values.set(column(J.A, i));
      this.divide(values);
      values[t + i] = -1;
    }
    this.first = new Householder(unreached, true);

    const left = scratchMatrix(m + pairs.acrossCount, m);
    withScratch(() => {
      const along = scratchMatrix(t + m, m);
      const timesX = sparseSandwich(shape, J.Q, multiply(shape, J.Q, J.X));
      A.forEach((Ai, i) => pairs.split(timesX(Ai), column(along, i), column(left, i).subarray(m)));
      this.first.leadingRows(along, left);
    });
    this.second = new Householder(left, true);

    this.remainder = {
      rows: t + pairs.acrossCount,
      columns: t,
      apply: (E, image) => {
        this.reduceProduct(E, true);
        image.set(E);
        image.set(this.lower.subarray(m), t);
        return image;
      },
      applyTranspose: (image, E) => {
        this.lower.fill(0, 0, m).set(image.subarray(t), m);
        this.upper.fill(0);
        E.set(image.subarray(0, t));
        this.addExpandedProduct(E, 1, true);
        return E;
      },
    };
  }

  /** The right side in the new rows: β and γ go to `coordinates`, and the rest is returned. */
  reduce(rhs: Scratch, coordinates: Scratch): Scratch {
    const { t, m, upper, lower } = this;
    upper.set(rhs.subarray(t, t + m), t);
    this.reduceRows(rhs.subarray(t + m), true);
    coordinates.set(upper.subarray(m));
    coordinates.set(lower.subarray(0, m), t);
    const rest = scratchVector(this.remainder.rows);
    rest.set(rhs.subarray(0, t));
    rest.set(lower.subarray(m), t);
    return rest;
  }

  apply(coordinates: Scratch, ds: Scratch): Scratch {
    const { J, t, m, upper, lower } = this;
    const [dy, dZ] = [ds.subarray(t, t + m), ds.subarray(t + m)];
    dZ.set(coordinates.subarray(t + m));
    this.reduceProduct(dZ, true);
    for (let i = 0; i < m; i++) dy[i] = coordinates[t + i] - lower[i];
    this.second.solveR(dy);
    J.addCombination(dZ, dy);
    scale(dy, -1);
    this.reduceProduct(dZ, false);
    for (let e = 0; e < t; e++) upper[m + e] = coordinates[e] - upper[m + e];
    this.divide(this.first.timesQ(upper.fill(0, 0, m)));
    ds.set(upper.subarray(0, t));
    return ds;
  }

  /** The steps of `apply`, transposed and in reverse. */
  applyTranspose(gradient: Scratch, coordinates: Scratch): Scratch {
    const { J, t, m, upper, lower } = this;
    const [gamma, E] = [coordinates.subarray(t, t + m), coordinates.subarray(t + m)];
    upper.fill(0, t).set(gradient.subarray(0, t));
    this.divide(upper);
    coordinates.set(this.first.timesQTransposed(upper).subarray(m));
    E.set(gradient.subarray(t + m));
    lower.fill(0);
    this.addExpandedProduct(E, -1, false);
    for (let i = 0; i < m; i++) gamma[i] = -gradient[t + i];
    this.second.solveRTranspose(J.addProducts(gamma, E));
    lower.set(gamma);
    upper.fill(0);
    this.addExpandedProduct(E, -1, true);
    return coordinates;
  }

  private divide(v: Float64Array): void {
    const { inverses } = this.pairs;
    for (let e = 0; e < inverses.length; e++) v[e] *= inverses[e];
  }

  /** Takes complementarity rows, and the primal rows at the end of `upper`, through one factorisation or both. */
  private reduceRows(complementarity: Scratch, isWhole: boolean): void {
    const { m, upper, lower } = this;
    this.pairs.split(complementarity, upper, lower.subarray(m));
    this.first.timesQTransposed(upper);
    if (!isWhole) return;
    lower.set(upper.subarray(0, m));
    this.second.timesQTransposed(lower);
  }

  private reduceProduct(v: Scratch, isWhole: boolean): void {
    this.upper.fill(0, this.t);
    this.reduceRows(this.J.addTimesX(this.matrix.fill(0), v), isWhole);
  }

  /** sum += factor times the transpose of `reduceProduct`. */
  private addExpandedProduct(sum: Scratch, factor: number, isWhole: boolean): void {
    const { t, m, upper, lower, matrix } = this;
    if (isWhole) this.second.timesQ(lower);
    upper.set(lower.subarray(0, m));
    this.pairs.join(this.first.timesQ(upper), lower.subarray(m), matrix);
    addRange(sum, 0, factor, this.J.packTimesX(matrix, this.packed), 0, t);
  }
}
