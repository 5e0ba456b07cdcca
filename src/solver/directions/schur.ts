import { column, scratchMatrix, type ScratchMatrix } from '../../linalg/denseMatrix';
import { Householder } from '../../linalg/householder';
import { withScratch } from '../../linalg/scratch';
import { dotSparse, toDense } from '../../linalg/sparse';
import { sparseSandwich } from '../../linalg/sparseSandwich';
import { addTo, allFinite, copyOf, scale, tabulate, type Vector, zeroVector } from '../../linalg/vector';
import { type Point, pointOf } from '../../sdp/point';
import { addConstraintValues, adjoint, type Problem } from '../../sdp/problem';
import { residualParts } from '../../sdp/residual';
import type { Failure } from '../status';
import type { StepRequest } from './direction';

export type SchurRequest = Omit<StepRequest, 'linearSolver'>;

/** A symmetrised complementarity equation, solved for dX: dX = centring − couple(dZ). */
export interface Symmetrisation {
  centring: Vector;
  couple(dZ: Vector): Vector;
  /** Symmetric L and R, if couple(M) = sym(LMR). The Schur complement is then symmetric, and quicker to form. */
  factors?: [Vector, Vector];
}

const SINGULAR: Failure = {
  status: 'rank-deficient',
  reason: 'the Schur complement is singular to working precision, so no step can be computed',
};

export function undefinedOutsideCone(label: string): Failure {
  return {
    status: 'undefined-direction',
    reason: `the ${label} direction needs X, Z ≻ 0, and this iterate is not inside the cone`,
  };
}

/** The Newton step of a square system: both feasibility equations exactly, through the m × m Schur complement. */
export function schurStep(request: SchurRequest, symmetrisation: Symmetrisation): Point | Failure {
  return withScratch(() => solveBySchur(request, symmetrisation));
}

/** The matrix of ⟨Aᵢ, couple(Aⱼ)⟩. */
export function schurComplement(
  problem: Problem,
  { couple, factors }: Omit<Symmetrisation, 'centring'>,
): ScratchMatrix {
  const { shape, A } = problem;
  const m = A.length;
  const schur = scratchMatrix(m, m);
  if (!factors) {
    A.forEach((Aj, j) => addConstraintValues(column(schur, j), problem, couple(toDense(Aj, shape.length))));
    return schur;
  }
  const sandwichOf = sparseSandwich(shape, ...factors);
  for (let j = 0; j < m; j++) {
    const coupled = sandwichOf(A[j]);
    for (let i = 0; i <= j; i++) schur.data[j * m + i] = schur.data[i * m + j] = dotSparse(A[i], coupled);
  }
  return schur;
}

function solveBySchur({ problem, F }: SchurRequest, symmetrisation: Symmetrisation): Point | Failure {
  const { centring, couple } = symmetrisation;
  const m = problem.A.length;
  const schur = schurComplement(problem, symmetrisation);
  // QR is blind to the scale of columns but not of rows.
  const rowWeights = tabulate(m, (i) => 1 / Math.sqrt(Math.abs(schur.data[i * m + i]) || 1));
  for (let i = 0; i < m * m; i++) schur.data[i] *= rowWeights[i % m];
  const qr = new Householder(schur);
  if (!qr.isFullRank) return SINGULAR;

  const { dual, primal } = residualParts(problem, F);
  const dX = addTo(couple(dual), 1, centring);
  const dy = zeroVector(m);
  // The second pass is iterative refinement of the primal equation.
  for (let pass = 0; pass < 2; pass++) {
    const violation = addConstraintValues(copyOf(primal), problem, dX);
    const correction = qr.leastSquares(tabulate(m, (i) => -violation[i] * rowWeights[i]));
    addTo(dy, 1, correction);
    addTo(dX, 1, couple(adjoint(problem, correction)));
  }
  const ds = pointOf({ X: dX, y: dy, Z: scale(addTo(adjoint(problem, dy), 1, dual), -1) });
  return allFinite(ds) ? ds : SINGULAR;
}
