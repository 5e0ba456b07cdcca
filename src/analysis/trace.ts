import type { Answer } from '../answer/answer';
import type { Setup } from '../answer/inquiry';
import { judge, judgeWithoutRun } from '../answer/judge';
import { startingPoint } from '../answer/start';
import type { Verdict } from '../answer/verdict';
import { isInCone, type Point } from '../sdp/point';
import { roundingLevel } from '../sdp/residual';
import { isPredictable, RULES } from '../solver/rules';
import type { Rule } from '../solver/rules/rule';
import { run } from '../solver/run';
import { type Settings, stepsOnPath } from '../solver/settings';
import type { Failure } from '../solver/status';
import type { Work } from '../solver/work';
import { formatNumber } from '../text/numbers';
import { nextEnvelope } from './bounds';
import { describeIterate, type Iterate, type Provenance } from './iterate';
import { certifiedTau, estimateTheorem } from './theorem';
import { thinning } from './thinning';

/** What is known before the first step. */
export interface Plan {
  /** The τ that is used: under `certified`, not the user's. */
  tau: number;
  predictedSteps: number | null;
}

/** Counts over every step, those that a thinned trace leaves out included. */
export interface Tally {
  steps: number;
  solves: number;
  rejected: number;
  notHalved: number;
  leftCone: boolean;
  mu: number;
}

export function emptyTally({ mu0 }: Settings): Tally {
  return { steps: 0, solves: 0, rejected: 0, notHalved: 0, leftCone: false, mu: mu0 };
}

/** A trial for iterate k that the rule turned down. */
export interface RejectedTrial {
  k: number;
  mu: number;
  point: Point;
  merit: number;
  meritBefore: number;
  reason: string;
}

export interface TraceOptions {
  isStopped?(): boolean;
  rule?: Rule;
  plan?(plan: Plan): void;
  iterate?(iterate: Iterate): void;
  rejected?(trial: RejectedTrial): void;
}

/** Steps that failed to halve are kept even in a thinned trace, up to this many. */
const MAX_KEPT_FAILURES = 100;
/** With 1 − τ below this, τμ has too few digits to differ from μ by the right amount. */
const SMALLEST_ALPHA = 1e-14;

/** One run from its settings to its verdict, a step at a time. */
export class Trace {
  readonly tally: Tally;
  private latest: Provenance | null = null;
  private lastKept = -1;
  private kept: Record<'source' | 'copy', Point> | null = null;

  constructor(
    private readonly setup: Setup,
    private readonly settings: Settings,
    private readonly options: TraceOptions = {},
  ) {
    this.tally = emptyTally(settings);
  }

  /** Yields after each piece of work, so that the caller can pause or give up. */
  *steps(answer: Answer): Work<Verdict> {
    const { setup, tally, options } = this;
    const { study } = setup;
    const { problem } = study;
    const { order } = problem.shape;
    const { mu0, eps, rule } = this.settings;
    const start = setup.canRun ? startingPoint(setup, this.settings) : null;
    if (!start) {
      const reason = `The path point at μ₀ = ${formatNumber(mu0)} cannot be computed in double precision; try a μ₀ nearer ${formatNumber(study.path.naturalMu, 1)}.`;
      return judgeWithoutRun(setup, answer, { status: 'stalled', reason });
    }
    const tau = RULES[rule].tau === 'theorem' ? yield* this.certify() : this.settings.tau;
    if (typeof tau !== 'number') return judgeWithoutRun(setup, answer, tau);

    const predictedSteps = isPredictable(RULES[rule]) ? stepsOnPath(order, 1 - tau, mu0, eps) : null;
    options.plan?.({ tau, predictedSteps });
    const limit = this.settings.maxIterations ?? RULES[rule].defaultIterationLimit;
    const isKept = thinning(predictedSteps && Math.min(predictedSteps, limit), start.byteLength);

    let latest: Provenance = {
      k: 0,
      mu: mu0,
      point: start,
      before: null,
      meritBefore: null,
      halved: null,
      envelope: null,
      envelopeHolds: true,
      solves: 0,
    };
    this.record(latest, true);
    const trials = run(
      study,
      { ...this.settings, tau },
      start,
      options.isStopped ?? (() => false),
      options.rule,
    );
    for (let next = trials.next(); ; next = trials.next()) {
      if (next.done) {
        this.keepLatest();
        return judge(setup, answer, eps, next.value);
      }
      const { point, mu, merit, meritBefore, solves, rejection, workings } = next.value;
      const k = tally.steps + 1;
      tally.solves += solves;
      if (rejection) {
        tally.rejected++;
        if (isKept(k))
          options.rejected?.({ k, mu, point: point.slice(), merit, meritBefore, reason: rejection });
      } else {
        const halved = merit <= meritBefore / 2 || merit <= roundingLevel(problem, point);
        if (!halved) tally.notHalved++;
        latest = {
          k,
          mu,
          point,
          before: { mu: latest.mu, point: latest.point },
          meritBefore,
          halved,
          envelope: nextEnvelope(latest.envelope ?? meritBefore, order, latest.mu, mu),
          envelopeHolds: tally.notHalved === 0,
          solves,
          ...workings,
        };
        this.record(latest, isKept(k) || (!halved && tally.notHalved <= MAX_KEPT_FAILURES));
      }
      yield;
    }
  }

  private *certify(): Work<number | Failure> {
    const { study } = this.setup;
    const theorem = yield* estimateTheorem(study, this.settings.mu0, this.settings.eps);
    if (theorem && theorem.alpha >= SMALLEST_ALPHA) return certifiedTau(theorem);
    const cause = theorem
      ? `the theorem asks for 1 − τ ≤ ${formatNumber(theorem.alpha, 2)}, which double precision cannot tell from 0`
      : study.path.exists
        ? 'σ_min cannot be measured all the way down to μ = ε'
        : 'the theorem needs a central path';
    return {
      status: 'stalled',
      reason: `There is no certified run: ${cause}; try a larger ε or another rule.`,
    };
  }

  private record(provenance: Provenance, isKept: boolean): void {
    const { tally } = this;
    this.latest = provenance;
    tally.steps = provenance.k;
    tally.mu = provenance.mu;
    tally.leftCone ||= !isInCone(this.setup.study.problem, provenance.point);
    if (isKept) this.keepLatest();
  }

  private keepLatest(): void {
    if (!this.latest || this.latest.k === this.lastKept) return;
    this.lastKept = this.latest.k;
    if (!this.options.iterate) return;
    // A short vector is a view of a shared buffer, which it would keep alive.
    const { point, before, predictor } = this.latest;
    const earlier = before && {
      mu: before.mu,
      point: before.point === this.kept?.source ? this.kept.copy : before.point.slice(),
    };
    this.kept = { source: point, copy: point.slice() };
    const owned = {
      ...this.latest,
      point: this.kept.copy,
      before: earlier,
      ...(predictor && { predictor: predictor.slice() }),
    };
    this.options.iterate(describeIterate(this.setup, owned));
  }
}
