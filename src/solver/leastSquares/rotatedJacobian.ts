import { addScratchProduct, congruence, multiply, transposed } from '../../linalg/blockMatrix';
import type { LinearMap } from '../../linalg/cgls';
import {
  addTimes,
  addTransposeTimes,
  column,
  scratchMatrix,
  type ScratchMatrix,
} from '../../linalg/denseMatrix';
import { pack, unpack } from '../../linalg/packing';
import { type Scratch, scratchCopy, scratchVector } from '../../linalg/scratch';
import { sparseSandwich } from '../../linalg/sparseSandwich';
import { eigensystem } from '../../linalg/spectrum';
import { addRange, norm, plus, type Vector } from '../../linalg/vector';
import { packResidual } from '../../sdp/jacobian';
import { partsOf, type Point, pointOf, unknownCount, unpackPoint } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { type Residual, residualParts } from '../../sdp/residual';

/** Off the path it matters more that Z be diagonal; a little of X settles the basis where Z's eigenvalues cluster. */
const SHARE_OF_X = 0.1;

/**
 * F′(s) in the eigenbasis Q of Z − γX, where near the path X and Z are both almost diagonal. The change of
 * basis is orthogonal, so least squares and singular values are unchanged. Coordinates are packed.
 */
export class RotatedJacobian implements LinearMap {
  readonly rows: number;
  readonly columns: number;
  readonly X: Scratch;
  readonly Z: Scratch;
  /** Column i is the packed QᵀAᵢQ. */
  readonly A: ScratchMatrix;
  private readonly Q: Vector;
  private readonly QTransposed: Vector;
  /** Room for one unpacked matrix. */
  private readonly matrix: Scratch;

  constructor(
    readonly problem: Problem,
    s: Point,
  ) {
    const { shape } = problem;
    const { X, Z } = partsOf(problem, s);
    this.QTransposed = eigensystem(shape, plus(Z, (-SHARE_OF_X * norm(Z)) / (norm(X) || 1), X)).rows;
    this.Q = transposed(shape, this.QTransposed);
    this.rows = shape.dimension + problem.A.length + shape.length;
    this.columns = unknownCount(problem);
    this.matrix = scratchVector(shape.length);
    this.X = scratchCopy(congruence(shape, X, this.Q));
    this.Z = scratchCopy(congruence(shape, Z, this.Q));
    this.A = scratchMatrix(shape.dimension, problem.A.length);
    const rotate = sparseSandwich(shape, this.Q, this.Q);
    problem.A.forEach((Ai, i) => pack(shape, rotate(Ai), column(this.A, i)));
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

  apply(ds: Scratch, image: Scratch): Scratch {
    const { A, matrix } = this;
    const { shape } = this.problem;
    const { rows: t, columns: m } = A;
    const dZ = ds.subarray(t + m);
    const complementarity = image.subarray(t + m);
    image.fill(0, t).set(dZ);
    addTimes(image, A, ds, 0, t);
    addTransposeTimes(image, A, ds, t, 0);
    unpack(shape, ds, matrix);
    addScratchProduct(shape, complementarity, this.Z, matrix);
    unpack(shape, dZ, matrix);
    addScratchProduct(shape, complementarity, matrix, this.X);
    return image;
  }

  applyTranspose(F: Scratch, image: Scratch): Scratch {
    const { A, matrix } = this;
    const { shape } = this.problem;
    const { rows: t, columns: m } = A;
    const complementarity = F.subarray(t + m);
    pack(shape, addScratchProduct(shape, matrix.fill(0), this.Z, complementarity), image);
    addTimes(image, A, F, 0, t);
    addTransposeTimes(image.fill(0, t, t + m), A, F, t, 0);
    pack(shape, addScratchProduct(shape, matrix.fill(0), complementarity, this.X), image.subarray(t + m));
    addRange(image, t + m, 1, F, 0, t);
    return image;
  }
}
