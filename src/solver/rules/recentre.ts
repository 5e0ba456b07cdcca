import { congruence } from '../../linalg/blockMatrix';
import { cholesky, whitening } from '../../linalg/cholesky';
import { norm, plus } from '../../linalg/vector';
import { partsOf, type Point, pointOf } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { residual } from '../../sdp/residual';
import { damperAt } from '../damping';
import { proximity } from '../path/centring';
import { type Failure, isFailure } from '../status';
import { CENTRED } from '.';
import { directionAt, isOptimal, type Rule, TO_BOUNDARY, trialAt, type Workings } from './rule';

const MAX_INNER_STEPS = 500;

type Inner = { point: Point; workings: Workings } | null;

/** Damped by 1/(1 + δ), the step stays in the Dikin ellipsoid. X is replaced by the new estimate only if that is definite. */
function barrierStep(problem: Problem, s: Point, ds: Point): Inner {
  const { shape } = problem;
  const { X, y, Z } = partsOf(problem, s);
  const step = partsOf(problem, ds);
  const decrement = norm(congruence(shape, step.Z, whitening(shape, Z)!));
  const length = 1 / (1 + decrement);
  const estimate = plus(X, 1, step.X);
  const point = pointOf({
    X: cholesky(shape, estimate) ? estimate : X,
    y: plus(y, length, step.y),
    Z: plus(Z, length, step.Z),
  });
  return { point, workings: { decrement, isCentred: decrement < CENTRED } };
}

function primalDualStep(problem: Problem, s: Point, ds: Point, mu: number): Inner {
  const damped = damperAt(problem, s)?.(ds, TO_BOUNDARY);
  return damped
    ? {
        point: damped.point,
        workings: { isCentred: damped.length === 1 && proximity(problem, damped.point, mu) < CENTRED },
      }
    : null;
}

/** The barrier method's loop, for any direction. Each inner step is an iterate, so μ falls as a staircase. */
export const recentre: Rule = (context) => {
  const { problem, traits } = context;
  // A start that is off the path is centred before μ moves.
  let isCentred: boolean | null = null;
  let innerSteps = 0;
  return {
    isDone: (s) => isCentred !== false && isOptimal(context, s),
    attempt(s, mu): ReturnType<typeof trialAt> | Failure {
      isCentred ??= proximity(problem, s, mu) < CENTRED;
      innerSteps = isCentred ? 1 : innerSteps + 1;
      if (innerSteps > MAX_INNER_STEPS)
        return { status: 'stalled', reason: 'Newton’s method no longer centres the iterate' };
      const target = isCentred ? context.tau * mu : mu;
      const ds = directionAt(context, s, target, residual(problem, s, target));
      if (isFailure(ds)) return ds;
      const step = traits.isPrimalDual ? primalDualStep(problem, s, ds, target) : barrierStep(problem, s, ds);
      if (!step)
        return {
          status: 'undefined-direction',
          reason: 'damped steps need X, Z ≻ 0, and this iterate is not inside the cone',
        };
      isCentred = step.workings.isCentred!;
      return { ...trialAt(context, s, step.point, target, 1), workings: step.workings };
    },
  };
};
