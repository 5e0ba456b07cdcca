import { addTo, norm } from '../../linalg/vector';
import type { Point } from '../../sdp/point';
import { merit, residual } from '../../sdp/residual';
import { type Failure, isFailure } from '../status';
import { directionAt, type Rule, type RuleContext, type Trial } from './rule';

/** The body of Algorithm 1.1: one full step, with no damping and no cone test. */
export function fullStep(context: RuleContext, s: Point, target: number): Trial | Failure {
  const { problem } = context;
  const F = residual(problem, s, target);
  const ds = directionAt(context, s, target, F);
  if (isFailure(ds)) return ds;
  const point = addTo(ds, 1, s);
  return {
    point,
    mu: target,
    merit: merit(problem, point, target),
    meritBefore: norm(F),
    solves: 1,
    rejection: null,
  };
}

export const fixed: Rule = (context) => ({ attempt: (s, mu) => fullStep(context, s, context.tau * mu) });
