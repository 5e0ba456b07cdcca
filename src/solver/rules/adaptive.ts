import { roundingLevel } from '../../sdp/residual';
import { proximity } from '../path/centring';
import { isFailure } from '../status';
import { fullStep } from './fixed';
import { type Rule, type RuleContext, SHORTEST_STEP, type Trial } from './rule';

/** Section 4 of the paper. After a poor step it is 1 − τ that must shrink. */
export const adaptive: Rule = (context) => {
  let { tau } = context;
  let isExhausted = false;
  return {
    attempt(s, mu) {
      if (isExhausted) return { status: 'stalled', reason: 'no step, however short, halves the merit' };
      const step = fullStep(context, s, tau * mu);
      if (isFailure(step)) return step;
      const trial = halves(context, step)
        ? lookAhead(context, step)
        : { ...step, rejection: 'the merit did not halve' };
      isExhausted = trial.rejection !== null && 1 - tau < SHORTEST_STEP;
      tau = trial.rejection ? Math.sqrt(tau) : Math.max(tau * tau, context.tau);
      return trial;
    },
  };
};

function halves({ problem }: RuleContext, { merit, meritBefore, point }: Trial): boolean {
  return merit <= meritBefore / 2 || merit <= roundingLevel(problem, point);
}

/**
 * A long step can halve the merit and still land where no later step does, whatever its τ. So a badly
 * centred trial is kept only if a step with τ = 1 from it would halve the merit again.
 */
function lookAhead(context: RuleContext, trial: Trial): Trial {
  const { problem } = context;
  if (proximity(problem, trial.point, trial.mu) < 0.5 || trial.merit <= roundingLevel(problem, trial.point))
    return trial;
  const next = fullStep(context, trial.point, trial.mu);
  const isDeadEnd = isFailure(next) || !halves(context, next);
  return { ...trial, solves: 2, rejection: isDeadEnd ? 'no step from there would halve the merit' : null };
}
