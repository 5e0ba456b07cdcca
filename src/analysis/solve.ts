import type { Settings } from '../solver/settings';
import type { Study } from '../solver/study';
import type { Verdict } from '../solver/verdict';
import { type Assumption, assumptionWarnings, checkAssumption } from './assumption';
import { diagnose, type Diagnostics, type Iterate } from './iterate';
import type { FinishedRun } from './record';
import { estimateTheorem } from './theorem';
import { type Plan, type RejectedTrial, type Tally, Trace } from './trace';

/** Runs pausable work to its end. */
export function finish<Result>(work: Generator<unknown, Result>): Result {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

export function runWarnings(study: Study, assumption: Assumption | null, verdict: Verdict | null): string[] {
  const isUnsupported = verdict?.status === 'optimal' && !study.path.exists;
  return [
    ...study.presolved.warnings,
    ...(assumption ? assumptionWarnings(assumption) : []),
    ...(isUnsupported
      ? ['No strictly feasible point was found, so the objective may be less accurate than it looks.']
      : []),
  ];
}

export interface SolveOptions {
  diagnostics: boolean;
  onPlan?(plan: Plan): void;
  /** Asked between steps; true ends the run as `stopped`. */
  shouldStop?(tally: Tally): boolean;
}

/** A whole run, yielding between pieces of work. */
export function* solving(
  study: Study,
  settings: Settings,
  options: SolveOptions,
): Generator<undefined, FinishedRun> {
  const iterates: Iterate[] = [];
  const rejected: RejectedTrial[] = [];
  let plan: Plan | null = null;
  const trace = new Trace(study, settings, {
    plan(made) {
      plan = made;
      options.onPlan?.(made);
    },
    iterate: (iterate) => iterates.push(iterate),
    rejected: (trial) => rejected.push(trial),
  });
  const steps = trace.steps();
  let next = steps.next();
  for (; !next.done && !options.shouldStop?.(trace.tally); next = steps.next()) yield;
  const verdict = next.value ?? trace.stop();

  const diagnostics = new Map<number, Diagnostics>();
  for (const iterate of options.diagnostics ? iterates : []) {
    diagnostics.set(iterate.k, diagnose(study, iterate));
    yield;
  }
  const isMeasured = options.diagnostics && !study.presolved.contradiction;
  const theorem = isMeasured ? yield* estimateTheorem(study, settings.mu0, settings.eps) : null;
  const assumption = isMeasured ? yield* checkAssumption(study) : null;
  const warnings = runWarnings(study, assumption, verdict);
  const { kept } = study.presolved;
  return {
    settings,
    plan,
    iterates,
    rejected,
    diagnostics,
    tally: trace.tally,
    verdict,
    theorem,
    assumption,
    warnings,
    kept,
    solved: study.problem,
  };
}

export function solve(study: Study, settings: Settings, diagnostics = true): FinishedRun {
  return finish(solving(study, settings, { diagnostics }));
}
