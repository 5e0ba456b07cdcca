import { addIdentity, addProduct } from '../../linalg/blockMatrix';
import { withTransientVectors } from '../../linalg/scratch';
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

export interface Manner {
  /** Given the length of the predictor: the power in σ, and the share of the way to the boundary. */
  boldness(length: number): { power: number; fraction: number };
  /** Whether both sides take the shorter step. */
  isJoint?: boolean;
}

export type Corrected = Damped & { predictor: Point };

/** One step, of two solves. How far the predictor gets says how much centring the corrector needs. */
export function predictAndCorrect(
  problem: Problem,
  s: Point,
  factor: (work: (solve: Solve) => Corrected | Failure) => Corrected | Failure,
  manner: Manner,
): Corrected | Failure {
  return withTransientVectors(() => {
    const step = factor((solve) => bothSolves(problem, s, solve, manner));
    return isFailure(step) ? step : { ...step, point: step.point.slice(), predictor: step.predictor.slice() };
  });
}

function bothSolves(
  problem: Problem,
  s: Point,
  solve: Solve,
  { boldness, isJoint }: Manner,
): Corrected | Failure {
  const damp = damperAt(problem, s, isJoint);
  if (!damp) return OUTSIDE;
  const F = residual(problem, s, 0);
  const affine = solve(F);
  if (isFailure(affine)) return affine;
  const { point: predictor, length } = damp(affine, 1);
  const { power, fraction } = boldness(length);
  const mu = meanGap(problem, s);
  const sigma = Math.min(1, Math.max(meanGap(problem, predictor) / mu, 0) ** power);
  const { complementarity } = residualParts(problem, F);
  const { X: dX, Z: dZ } = partsOf(problem, affine);
  addProduct(problem.shape, addIdentity(problem.shape, complementarity, -sigma * mu), dZ, dX);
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
      const step = predictAndCorrect(problem, s, (work) => context.factor(s, meanGap(problem, s), work), {
        boldness: () => ({ power: 3, fraction: TO_BOUNDARY }),
        isJoint,
      });
      if (isFailure(step)) return step;
      const { point, length, predictor } = step;
      if (length < SHORTEST_STEP)
        return { status: 'stalled', reason: 'the iterate is jammed against the boundary' };
      return { ...trialAt(context, s, point, meanGap(problem, point), 2), workings: { predictor } };
    },
  };
};
