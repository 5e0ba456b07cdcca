import { addProduct, congruence, multiply, sparseSandwich, transposed } from '../../linalg/blockMatrix';
import type { LinearMap } from '../../linalg/cgls';
import { addTimes, addTransposeTimes, column, type DenseMatrix, zeros } from '../../linalg/denseMatrix';
import { pack, unpack } from '../../linalg/packing';
import { eigensystem } from '../../linalg/spectrum';
import { addRange, norm, plus, type Vector, zeroVector } from '../../linalg/vector';
import { packResidual } from '../../sdp/jacobian';
import { partsOf, type Point, pointOf, unpackPoint } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { type Residual, residualParts } from '../../sdp/residual';

/** Off the path it matters more that Z be diagonal; a little of X settles the basis where Z's eigenvalues cluster. */
const SHARE_OF_X = 0.1;

/**
 * F′(s) in the eigenbasis Q of Z − γX, where near the path X and Z are both almost diagonal. The change of
 * basis is orthogonal, so least squares and singular values are unchanged. Coordinates are packed.
 */
export class RotatedJacobian implements LinearMap {
  readonly X: Vector;
  readonly Z: Vector;
  /** Column i is the packed QᵀAᵢQ. */
  readonly A: DenseMatrix;
  private readonly Q: Vector;
  private readonly QTransposed: Vector;
  /** Room for one matrix, which every product with F′ would otherwise allocate twice. */
  private readonly scratch: Vector;

  constructor(
    readonly problem: Problem,
    s: Point,
  ) {
    const { shape } = problem;
    const { X, Z } = partsOf(problem, s);
    this.QTransposed = eigensystem(shape, plus(Z, (-SHARE_OF_X * norm(Z)) / (norm(X) || 1), X)).rows;
    this.scratch = zeroVector(shape.length);
    this.Q = transposed(shape, this.QTransposed);
    this.X = congruence(shape, X, this.Q);
    this.Z = congruence(shape, Z, this.Q);
    this.A = zeros(shape.dimension, problem.A.length);
    problem.A.forEach((Ai, i) => pack(shape, sparseSandwich(shape, this.Q, Ai, this.Q), column(this.A, i)));
  }

  /** An upper bound on σ_max. */
  get size(): number {
    return 1 + norm(this.A.data) + norm(this.X) + norm(this.Z);
  }

  rotateResidual(F: Residual): Vector {
    const { shape } = this.problem;
    const { dual, primal, complementarity } = residualParts(this.problem, F);
    const rotate = (matrix: Vector): Vector =>
      multiply(shape, multiply(shape, this.QTransposed, matrix), this.Q);
    return packResidual(this.problem, pointOf({ X: rotate(dual), y: primal, Z: rotate(complementarity) }));
  }

  rotateBack(packed: Vector): Point {
    const { shape } = this.problem;
    const { X, y, Z } = partsOf(this.problem, unpackPoint(this.problem, packed));
    return pointOf({
      X: congruence(shape, X, this.QTransposed),
      y,
      Z: congruence(shape, Z, this.QTransposed),
    });
  }

  // The packed X or dual part comes first in every vector, so the whole vector can stand for it.

  apply(ds: Vector): Vector {
    const { shape } = this.problem;
    const { rows: t, columns: m } = this.A;
    const dZ = ds.subarray(t + m);
    const image = zeroVector(t + m + shape.length);
    const complementarity = image.subarray(t + m);
    image.set(dZ);
    addTimes(image, this.A, ds.subarray(t));
    addTransposeTimes(image.subarray(t), this.A, ds);
    addProduct(shape, complementarity, this.Z, unpack(shape, ds, this.scratch));
    addProduct(shape, complementarity, unpack(shape, dZ, this.scratch), this.X);
    return image;
  }

  applyTranspose(F: Vector): Vector {
    const { shape } = this.problem;
    const { rows: t, columns: m } = this.A;
    const complementarity = F.subarray(t + m);
    const image = zeroVector(2 * t + m);
    pack(shape, addProduct(shape, this.scratch.fill(0), this.Z, complementarity), image);
    addTimes(image, this.A, F.subarray(t));
    addTransposeTimes(image.subarray(t), this.A, F);
    pack(shape, addProduct(shape, this.scratch.fill(0), complementarity, this.X), image.subarray(t + m));
    addRange(image, t + m, 1, F, 0, t);
    return image;
  }
}
