import { addProduct } from '../../linalg/blockMatrix';
import { dot } from '../../linalg/vector';
import { partsOf, type Point } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { residual, residualParts } from '../../sdp/residual';
import { type Damped, damperAt } from '../damping';
import type { Solve } from '../directions/direction';
import { type Failure, isFailure } from '../status';
import { isOptimal, type Rule, SHORTEST_STEP, TO_BOUNDARY, trialAt } from './rule';

const OUTSIDE: Failure = {
  status: 'undefined-direction',
  reason: 'the predictor-corrector needs X, Z ≻ 0, and this iterate is not inside the cone',
};

export function meanGap(problem: Problem, s: Point): number {
  const { X, Z } = partsOf(problem, s);
  return dot(X, Z) / problem.shape.order;
}

/** How bold the corrector is, given the length of the predictor: the power in σ, and the share of the way to the boundary. */
export type Boldness = (length: number) => { power: number; fraction: number };

/** Both solves of one step. The predictor aims at μ = 0, and how far it gets says how much centring is needed. */
export function predictAndCorrect(
  problem: Problem,
  s: Point,
  solve: Solve,
  boldness: Boldness,
  isJoint = false,
): (Damped & { predictor: Point }) | Failure {
  const damp = damperAt(problem, s, isJoint);
  if (!damp) return OUTSIDE;
  const affine = solve(residual(problem, s, 0));
  if (isFailure(affine)) return affine;
  const { point: predictor, length } = damp(affine, 1);
  const { power, fraction } = boldness(length);
  const mu = meanGap(problem, s);
  const sigma = Math.min(1, Math.max(meanGap(problem, predictor) / mu, 0) ** power);
  const F = residual(problem, s, sigma * mu);
  const { X: dX, Z: dZ } = partsOf(problem, affine);
  addProduct(problem.shape, residualParts(problem, F).complementarity, dZ, dX);
  const ds = solve(F);
  return isFailure(ds) ? ds : { ...damp(ds, fraction), predictor };
}

/** Mehrotra (1992). An iterate's μ is its own ⟨X,Z⟩/n. */
export const mehrotra: Rule = (context) => {
  const { problem } = context;
  // A least-squares step trades one side's residual against the other's, so its sides move together.
  const isJoint = !context.traits.isSymmetrised;
  return {
    isDone: (s) => isOptimal(context, s),
    attempt(s) {
      if (!(meanGap(problem, s) > 0)) return OUTSIDE;
      const step = context.factor(s, meanGap(problem, s), (solve) =>
        predictAndCorrect(problem, s, solve, () => ({ power: 3, fraction: TO_BOUNDARY }), isJoint),
      );
      if (isFailure(step)) return step;
      const { point, length, predictor } = step;
      if (length < SHORTEST_STEP)
        return { status: 'stalled', reason: 'the iterate is jammed against the boundary' };
      return { ...trialAt(context, s, point, meanGap(problem, point), 2), workings: { predictor } };
    },
  };
};
