import { norm } from '../linalg/vector';
import type { Point } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { merit, roundingLevel } from '../sdp/residual';
import { formatCount, formatNumber } from '../text/numbers';
import { DIRECTIONS } from './directions';
import { FACTORISERS } from './directions/factorisers';
import { RULES } from './rules';
import type { Rule, Trial } from './rules/rule';
import { STEPPERS } from './rules/steppers';
import type { Settings } from './settings';
import { type Failure, isFailure } from './status';
import type { Study } from './study';

/** How the loop ended. `failure` is null if the stop test passed. */
export interface Ending {
  failure: Failure | null;
  steps: number;
  /** The last iterate or, after a failure, the one with the smallest ‖F₀‖. */
  point: Point;
}

const DIVERGED = 1e20;

/** Algorithm 1.1, with the step left to the rule. Yields every trial, kept or not. */
export function* run(
  study: Study,
  settings: Settings,
  start: Point,
  isStopped: () => boolean,
  rule: Rule = STEPPERS[settings.rule],
): Generator<Trial, Ending> {
  const { problem, linearSolver } = study;
  const { tau, eps } = settings;
  const limit = settings.maxIterations ?? RULES[settings.rule].defaultIterationLimit;
  const { attempt, isDone = (s, mu) => tau * mu <= eps && merit(problem, s, tau * mu) <= eps } = rule({
    problem,
    tau,
    eps,
    traits: DIRECTIONS[settings.direction],
    factor: (s, mu, work) => FACTORISERS[settings.direction]({ problem, linearSolver, s, mu }, work),
  });

  let s = start;
  let mu = settings.mu0;
  let steps = 0;
  const best = new BestIterate(problem, start);
  const fail = (failure: Failure): Ending => ({ failure, steps, point: best.point });
  const sizeLimit = DIVERGED * (1 + norm(start) + norm(problem.C) + norm(problem.b));

  while (!isDone(s, mu)) {
    if (isStopped())
      return fail({ status: 'stopped', reason: `you stopped the run at μ = ${formatNumber(mu)}` });
    if (steps >= limit) {
      return fail({ status: 'iteration-limit', reason: `that is the limit of ${formatCount(limit)}` });
    }
    const stall = best.stall(mu);
    if (stall) return fail(stall);

    // Aim at a smaller μ and step towards it.
    const trial = attempt(s, mu);
    if (isFailure(trial)) return fail(trial);
    if (!(norm(trial.point) < sizeLimit)) {
      if (trial.rejection) continue;
      return fail({ status: 'diverged', reason: 'the iterates grew without bound' });
    }
    yield trial;
    if (trial.rejection) continue;

    // s ← s + ds, μ ← τμ.
    ({ point: s, mu } = trial);
    steps++;
    best.consider(s);
  }
  return { failure: null, steps, point: s };
}

/** Steps without a gain of 1% after which a run has stalled: at rounding level, and anywhere else. */
const PATIENCE = { atRounding: 6, wandering: 100 };

/** Remembers the iterate closest to optimality, and how long ago that last improved. */
class BestIterate {
  private accuracy: number;
  private lastGain: number;
  private idleSteps = 0;

  constructor(
    private readonly problem: Problem,
    public point: Point,
  ) {
    this.lastGain = this.accuracy = merit(problem, point, 0);
  }

  consider(s: Point): void {
    const accuracy = merit(this.problem, s, 0);
    if (accuracy < this.accuracy) [this.point, this.accuracy] = [s, accuracy];
    if (accuracy < 0.99 * this.lastGain) [this.lastGain, this.idleSteps] = [accuracy, 0];
    else this.idleSteps++;
  }

  stall(mu: number): Failure | null {
    // While μ still accounts for part of ‖F₀‖, slow progress is only a τ near 1.
    if (mu * Math.sqrt(this.problem.shape.order) > this.accuracy / 100) this.idleSteps = 0;
    if (this.idleSteps < PATIENCE.atRounding) return null;
    if (this.accuracy <= 10 * roundingLevel(this.problem, this.point)) {
      return { status: 'stalled', reason: 'rounding error keeps the merit above ε' };
    }
    return this.idleSteps < PATIENCE.wandering
      ? null
      : { status: 'stalled', reason: 'the merit has stopped falling' };
  }
}
