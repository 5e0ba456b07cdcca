import { lambdaMin } from '../../linalg/spectrum';
import { dot, norm, scale, scaled, type Vector } from '../../linalg/vector';
import type { ConstraintSpan } from '../../sdp/constraintSpan';
import { naturalSizes } from '../../sdp/naturalSizes';
import { adjoint, type Problem } from '../../sdp/problem';

export type Certificate = (
  | { status: 'primal-infeasible'; /** bᵀy = 1 and −𝒜*(y) ⪰ 0. */ y: Vector }
  | { status: 'dual-infeasible'; /** ⟨C,X⟩ = −1, 𝒜(X) = 0 and X ⪰ 0. */ X: Vector }
) & {
  /** The smallest eigenvalue of the matrix that must be semidefinite, over its norm. */
  margin: number;
};

/** A certificate must rule out every feasible point up to this many times the natural size. */
const REACH = 1e10;

/** `matrix` is scaled so that a feasible point of trace T would force λ_min ≤ −1/T. */
function checkedMargin(
  { shape }: Problem,
  matrix: Vector,
  noise: number,
  naturalSize: number,
): number | null {
  const lowest = lambdaMin(shape, matrix);
  const violation = Math.max(0, -lowest) + 4 * Number.EPSILON * noise;
  const margin = lowest / norm(matrix);
  return margin >= -1e-12 && violation * naturalSize * REACH <= 1 ? margin : null;
}

/** Tries a large y as proof that no X is feasible. */
export function primalCertificate(problem: Problem, candidate: Vector): Certificate | null {
  const gain = dot(problem.b, candidate);
  if (!(gain > 0)) return null;
  const y = scaled(candidate, 1 / gain);
  const noise = problem.A.reduce((sum, Ai, i) => sum + Math.abs(y[i]) * norm(Ai.values), 0);
  const margin = checkedMargin(problem, scale(adjoint(problem, y), -1), noise, naturalSizes(problem).primal);
  return margin === null ? null : { status: 'primal-infeasible', y, margin };
}

/** Tries a large X, projected onto 𝒜(X) = 0, as proof that no y is feasible. */
export function dualCertificate(
  problem: Problem,
  span: ConstraintSpan,
  candidate: Vector,
): Certificate | null {
  const { remainder } = span.project(span.project(candidate).remainder);
  const loss = -dot(problem.C, remainder);
  if (!(loss > 0) || norm(remainder) < norm(candidate) / 100) return null;
  const X = scale(remainder, 1 / loss);
  const margin = checkedMargin(problem, X, norm(X), naturalSizes(problem).dual);
  return margin === null ? null : { status: 'dual-infeasible', X, margin };
}
