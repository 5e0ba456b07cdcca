import { eigenvalues } from '../../linalg/spectrum';
import { addTo, allFinite, norm, scaled, type Vector } from '../../linalg/vector';
import { isInCone, type Point } from '../../sdp/point';
import { centringError, infeasibility, residual, roundingLevel } from '../../sdp/residual';
import { damperAt } from '../damping';
import { type Failure, isFailure } from '../status';
import {
  directionAt,
  type Rule,
  type RuleContext,
  SHORTEST_STEP,
  TO_BOUNDARY,
  type Trial,
  trialAt,
} from './rule';

const STEPS_PER_TARGET = 5;
const SMALLEST_TAU = 0.01;

export const long: Rule = (context) => {
  const { problem, eps } = context;
  let { tau } = context;
  let isExhausted = false;
  let easesInfeasibility = false;
  // Far enough to pass the stop test; any further only makes a degenerate problem harder.
  const lastTarget = eps / (2 * Math.sqrt(problem.shape.order));

  return {
    attempt(s, mu) {
      if (isExhausted) return { status: 'stalled', reason: 'no step, however short, stays near the path' };
      const target = Math.max(tau * mu, Math.min(lastTarget, mu / 2));
      const F = residual(problem, s, mu);
      const isInfeasible = infeasibility(problem, F) > 1e3 * roundingLevel(problem, s);
      const kept = scaled(
        F.subarray(0, F.length - problem.shape.length),
        easesInfeasibility && isInfeasible ? target / mu : 0,
      );
      const trial = approach(context, s, target, kept);
      if (isFailure(trial)) return trial;
      if (trial.rejection) {
        // Shortening τ is no help against a large infeasibility, so from here on that falls in step with μ.
        easesInfeasibility = true;
        isExhausted = 1 - tau < SHORTEST_STEP;
        tau = Math.sqrt(target / mu);
      } else if (trial.solves <= 2) tau = Math.max(tau * tau, Math.min(SMALLEST_TAU, context.tau));
      return trial;
    },
  };
};

/** Steps towards the point on which F_target has the feasibility rows `kept`, and no complementarity error. */
function approach(context: RuleContext, s: Point, target: number, kept: Vector): Trial | Failure {
  const { problem } = context;
  const toRemove = (point: Point): Vector => addTo(residual(problem, point, target), -1, kept);
  let F = toRemove(s);
  const before = norm(F);
  let point = s;
  let solves = 0;
  let rejection: string | null;
  do {
    const ds = directionAt(context, point, target, F);
    if (isFailure(ds) && solves === 0) return ds;
    solves++;
    if (isFailure(ds)) {
      rejection = 'no further step could be computed';
      break;
    }
    const damped = context.traits.isSymmetrised && damperAt(problem, point)?.(ds, TO_BOUNDARY);
    point = damped ? damped.point : addTo(ds, 1, point);
    F = toRemove(point);
    rejection = fault(context, point, target, norm(F), before);
  } while (rejection && solves < STEPS_PER_TARGET);
  return { ...trialAt(context, s, point, target, solves), rejection };
}

function fault(
  { problem }: RuleContext,
  point: Point,
  target: number,
  after: number,
  before: number,
): string | null {
  if (!allFinite(point)) return 'the step overflowed';
  const noise = roundingLevel(problem, point);
  // Once μ itself is rounding noise, so are the eigenvalues of ZX/μ.
  if (target <= noise && after <= 2 * noise && isInCone(problem, point)) return null;
  if (after > Math.max(before / 2, noise)) return 'the merit did not halve';
  const error = centringError(problem, point, target);
  const deviations = error && eigenvalues(problem.shape, error);
  if (!deviations || deviations.some((value) => value <= -1)) return 'it left the cone';
  return deviations.every((value) => Math.abs(value) < 0.5) ? null : 'it was not well centred';
}
