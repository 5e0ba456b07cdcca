import type { Budget } from '../../exact/budget';
import { addIdentity, identity } from '../../linalg/blockMatrix';
import type { Shape } from '../../linalg/shape';
import { dotSparse, type SparseMatrix, toDense, toSparse } from '../../linalg/sparse';
import { lambdaMin } from '../../linalg/spectrum';
import { copyOf, dot, norm, plus, scaled, tabulate, type Vector, zeroVector } from '../../linalg/vector';
import { ConstraintSpan } from '../../sdp/constraintSpan';
import { adjoint, constraintValues, type Side } from '../../sdp/problem';
import { followPath, stepCost } from '../../solver/path/follow';
import type { Work } from '../../solver/work';
import { asProblem } from './subspace';

/** Semidefinite matrices in a subspace and in its orthogonal complement, whose ranks are as high as they can be. */
export interface Alternative {
  W: Vector;
  /** Opposite to W. */
  partner: Vector;
  /** Of the generators, for whichever of the two lies in their span. */
  weights: Vector;
  /** Which appears to be definite, so that the other is zero. */
  definite: 'W' | 'partner' | null;
}

/** A smallest eigenvalue below this share of the mean is lost in rounding. */
const LEAST_MARGIN = 1e-12;
/** An iterate whose equations hold to this share of its size is near enough for the sharpening that follows. */
const USABLE = 1e-9;

/**
 * Minimises θ such that G + θI ⪰ 0 has trace n, for G in the span. This has an interior on both sides, its multiplier
 * lies in the complement, and by Gordan's theorem the sign of θ says which of the two holds a definite matrix.
 */
export function* solveAlternative(
  shape: Shape,
  generators: readonly SparseMatrix[],
  side: Side,
  budget: Budget,
): Work<Alternative> {
  const { order, length } = shape;
  const space = asProblem(shape, generators);
  const result = (
    weights: Vector,
    inComplement: Vector,
    definite: 'span' | 'complement' | null,
    inSpan?: Vector,
  ): Alternative => {
    const both = [inSpan ?? adjoint(space, weights), inComplement];
    const [W, partner] = side === 'primal' ? both : both.toReversed();
    return {
      W,
      partner,
      weights,
      definite: definite && ((definite === 'span') === (side === 'primal') ? 'W' : 'partner'),
    };
  };
  const I = identity(shape);
  budget.spend(stepCost(space));
  const span = new ConstraintSpan(generators, length);
  const { coefficients, remainder } = span.project(I);
  if (lambdaMin(shape, remainder) > 0.01) return result(coefficients, remainder, 'complement');
  if (lambdaMin(shape, plus(I, -1, remainder)) > 0.01) return result(coefficients, remainder, 'span');

  const means = tabulate(generators.length, (j) => dotSparse(generators[j], I) / order);
  const problem = {
    ...space,
    A: generators.map((G, j) => toSparse(addIdentity(shape, toDense(G, length), -means[j]))),
    b: scaled(means, -order),
    C: I,
  };
  let best = { X: identity(shape, 10), y: zeroVector(generators.length), Z: I };
  let record = Infinity;
  for (const s of followPath(problem, best)) {
    budget.spend(stepCost(problem));
    const gap = dot(s.X, s.Z) / order;
    const violation = norm(plus(problem.b, -1, constraintValues(problem, s.X))) / norm(s.X);
    const theta = 1 + dot(means, s.y);
    const room = 1 - dot(s.X, I) / order;
    if (-theta > Math.max(gap, LEAST_MARGIN)) return result(scaled(s.y, -1), s.X, 'span');
    if (room > Math.max(gap, LEAST_MARGIN) && violation < room / 100)
      return result(
        scaled(s.y, -1),
        span.project(addIdentity(shape, copyOf(s.X), room)).remainder,
        'complement',
      );
    const error = gap + (violation > USABLE ? violation : 0);
    if (error < record) [best, record] = [s, error];
    if (gap < Number.EPSILON) break;
    yield;
  }
  return result(scaled(best.y, -1), best.X, null, best.Z);
}
