import { eigenvalues } from '../linalg/spectrum';
import { dot, norm, smallest, type Vector } from '../linalg/vector';
import { partsOf, type Point } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { centringError, roundingLevel } from '../sdp/residual';

/** With λ the eigenvalues of ZX/μ at μ = ⟨X,Z⟩/n, the narrow neighbourhood is ‖λ − 1‖ ≤ θ, and the wide one λ ≥ γ. */
export const NARROW = 0.5;
export const WIDE = 0.1;

/** Nearer than this factor to rounding level, ZX/μ has no digits to plot. */
const ABOVE_ROUNDING = 100;

/** Those λ, ascending. Null unless X ≻ 0 and μ stands clear of rounding. */
export function centralityOf(problem: Problem, s: Point): Vector | null {
  const { X, Z } = partsOf(problem, s);
  const mu = dot(X, Z) / problem.shape.order;
  const error = mu > ABOVE_ROUNDING * roundingLevel(problem, s) ? centringError(problem, s, mu) : null;
  return (
    error &&
    eigenvalues(problem.shape, error)
      .map((value) => value + 1)
      .toSorted()
  );
}

/** ‖λ − 1‖. */
export function offCentre(centrality: Vector): number {
  return norm(centrality.map((value) => value - 1));
}

/** The narrowest neighbourhood whose limits hold. */
export function neighbourhoodOf(centrality: Vector): 'narrow' | 'wide' | 'neither' {
  if (offCentre(centrality) <= NARROW) return 'narrow';
  return smallest(centrality) >= WIDE ? 'wide' : 'neither';
}
