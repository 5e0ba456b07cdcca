import { column, zeros } from '../../linalg/denseMatrix';
import { Householder } from '../../linalg/householder';
import { type SparseMatrix, toDense } from '../../linalg/sparse';
import { addTo, allFinite, copyOf, scale, tabulate, type Vector, zeroVector } from '../../linalg/vector';
import { type Point, pointOf } from '../../sdp/point';
import { addConstraintValues, adjoint } from '../../sdp/problem';
import { residualParts } from '../../sdp/residual';
import type { Failure } from '../status';
import type { StepRequest } from './direction';

/** A symmetrised complementarity equation, solved for dX: dX = centring − couple(dZ). */
export interface Symmetrisation {
  centring: Vector;
  couple(dZ: Vector): Vector;
  /** Any matrix whose symmetric part is couple(Aᵢ), if there is a quicker way to one. */
  coupleConstraint?(Ai: SparseMatrix): Vector;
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
export function schurStep(
  { problem, F }: StepRequest,
  { centring, couple, coupleConstraint }: Symmetrisation,
): Point | Failure {
  const { shape, A } = problem;
  const m = A.length;
  const schur = zeros(m, m);
  A.forEach((Ai, i) =>
    addConstraintValues(
      column(schur, i),
      problem,
      coupleConstraint?.(Ai) ?? couple(toDense(Ai, shape.length)),
    ),
  );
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
