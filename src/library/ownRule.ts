import { whitening } from '../linalg/cholesky';
import { stepToBoundary } from '../linalg/spectrum';
import { plus } from '../linalg/vector';
import { InputError } from '../sdp/inputError';
import { partsOf, type Point } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { merit, residual } from '../sdp/residual';
import { meanGap } from '../solver/rules/mehrotra';
import { directionAt, isOptimal, type Rule, trialAt } from '../solver/rules/rule';
import { type Failure, isFailure } from '../solver/status';
import type { Step, StepRule } from './types';

/** Carries a failure to compute a step out through the user's code. */
class NoStep extends Error {
  constructor(readonly failure: Failure) {
    super(failure.reason);
  }
}

function describeStep(problem: Problem, s: Point, ds: Point, mu: number): Step {
  const [from, step] = [partsOf(problem, s), partsOf(problem, ds)];
  const lengths = (['X', 'Z'] as const).map((side) => {
    const whitener = whitening(problem.shape, from[side]);
    return whitener ? stepToBoundary(problem.shape, whitener, step[side]) : 0;
  });
  return {
    longest: Math.min(...lengths),
    gap: (length) => meanGap(problem, plus(s, length, ds)),
    merit: (length) => merit(problem, plus(s, length, ds), mu),
  };
}

function checked(name: string, value: unknown, k: number): number {
  if (typeof value === 'number' && value >= 0 && value < Infinity) return value;
  throw new InputError(
    `at k = ${k} the rule's ${name} is ${String(value)}, and must be a finite number of at least 0.`,
  );
}

/** A user's rule as one of ours. It stops as the predictor-corrector does. */
export function ownRule(choose: StepRule): Rule {
  return (context) => {
    const { problem, tau } = context;
    let k = 0;
    return {
      isDone: (s) => isOptimal(context, s),
      attempt(s, mu) {
        const steps = new Map<number, Point>();
        const stepTo = (target: number): Point => {
          const ds =
            steps.get(checked('mu', target, k)) ??
            directionAt(context, s, target, residual(problem, s, target));
          if (isFailure(ds)) throw new NoStep(ds);
          steps.set(target, ds);
          return ds;
        };
        try {
          const towards = (target: number): Step => describeStep(problem, s, stepTo(target), target);
          const choice = choose({ k, mu, gap: meanGap(problem, s), tau, towards });
          const point = plus(s, checked('length', choice?.length ?? 1, k), stepTo(choice?.mu));
          k++;
          return trialAt(context, s, point, choice.mu, steps.size);
        } catch (error) {
          if (error instanceof NoStep) return error.failure;
          throw error;
        }
      },
    };
  };
}
