import type { Answer } from '../answer/answer';
import type { Inquiry, Setup } from '../answer/inquiry';
import { statusOfProblem } from '../answer/judge';
import { describeForecast } from '../answer/sentences';
import { type Verdict, withoutRun } from '../answer/verdict';
import { vocabulary } from '../sdp/origin';
import { isWellScaled } from '../sdp/scaling';
import { RULES } from '../solver/rules';
import type { Rule } from '../solver/rules/rule';
import type { Settings } from '../solver/settings';
import { finish, shared, type Work } from '../solver/work';
import { type Assumption, assumptionWarnings, checkAssumption, theoremApplies } from './assumption';
import { diagnose, type Iterate } from './iterate';
import { coarseToFine, until } from './pacing';
import { emptyRecord, emptyUpdate, type FinishedRun, type RunUpdate, withUpdate, gather } from './record';
import { type Sketch, sketching } from './sketch';
import { estimateTheorem, type Theorem } from './theorem';
import { emptyTally, Trace } from './trace';

export interface SolveOptions {
  diagnostics: boolean;
  /** Takes the place of the rule that the settings name. */
  rule?: Rule;
  /** Asked between pieces of work. True ends the run as `stopped`, and cuts the diagnostics short. */
  isStopped?(): boolean;
  /** Puts a sketch of the run before the rest of it. The record is the same in the end. */
  sketch?: Sketch;
  /** Hears of each part of the record as it becomes known. */
  report?(update: Partial<RunUpdate>): void;
}

/** Iterates have the processor to themselves for this long; in a longer run diagnostics get a share of the time. */
const HEAD_START_MS = 150;
const DIAGNOSTIC_SHARE = 0.25;
/** A run of few, slow steps is better finished first. */
const MANY_ITERATES = 60;
/** After a stop, what can be measured in this time still is. */
const WIND_UP_MS = 1000;

function warningsOf({ given, chain }: Setup, answer: Answer, assumption: Assumption | null): string[] {
  const isOneSided = answer.type === 'value' && answer.unattained && vocabulary(given) === 'sdpa';
  return [
    ...chain.filter(({ kind }) => kind === 'dependent').map(({ sentence }) => sentence),
    ...(isOneSided
      ? ['The file’s matrix Y attains this value, but its vector x appears only to approach it.']
      : []),
    ...(answer.type === 'value' && !answer.isOtherKnown && answer.distance === 0
      ? ['Whether the other side has the same value could not be settled.']
      : []),
    ...(assumption && !chain.some(({ map }) => map.type === 'enclosure')
      ? assumptionWarnings(assumption)
      : []),
  ];
}

/** The one order of work for a run, in the page and on the command line: reductions, answer, steps, diagnostics. */
export function* solving(inquiry: Inquiry, settings: Settings, options: SolveOptions): Work<FinishedRun> {
  const all = emptyUpdate();
  const report = (update: Partial<RunUpdate>): void => {
    gather(all, update);
    options.report?.(update);
  };
  yield* conduct(inquiry, settings, { isStopped: () => false, ...options, report });
  return withUpdate(emptyRecord(inquiry.given, settings), all) as FinishedRun;
}

export function solve(inquiry: Inquiry, settings: Settings, diagnostics = true): FinishedRun {
  return finish(solving(inquiry, settings, { diagnostics }));
}

/** A run that bad scaling keeps from starting is tried on balanced data, and so is a failed one whose rule is meant to get an answer. */
function deservesBalance(
  { chain, study }: Setup,
  { rule, start, reduce }: Settings,
  { status, point }: Verdict,
): boolean {
  const hasFailed = ['stalled', 'rank-deficient', 'undefined-direction'].includes(status);
  const isWanted = point ? RULES[rule].isRobust : RULES[rule].tau !== 'theorem';
  const isDefault = start === 'centre' && reduce === 'auto';
  return (
    hasFailed && isWanted && isDefault && chain.at(-1)?.kind !== 'balance' && !isWellScaled(study.problem)
  );
}

function* conduct(
  inquiry: Inquiry,
  settings: Settings,
  options: SolveOptions & Required<Pick<SolveOptions, 'report' | 'isStopped'>>,
): Work<void> {
  const { report, isStopped } = options;
  const { budget } = inquiry;
  const showProgress = (): void =>
    report({ facts: { progress: budget.activity ? { text: budget.activity, share: budget.share } : null } });
  const setup = yield* until(isStopped, inquiry.setup(settings.reduce), showProgress);
  const answer = setup && (yield* until(isStopped, setup.answer(), showProgress));
  if (!setup || !answer) {
    const verdict = withoutRun(
      'stopped',
      'Stopped before the first step, in the search for the central path.',
    );
    return report({ facts: { verdict, progress: null, tally: emptyTally(settings) } });
  }
  const { chain, study } = setup;
  const warnings = warningsOf(setup, answer, null);
  report({
    facts: {
      answer,
      forecast: describeForecast(setup, answer, !statusOfProblem(setup.given, answer)),
      warnings,
      progress: null,
      ...(chain.length > 0 && { chain, solved: study.problem }),
    },
  });

  const unmeasured = new Set<Iterate>();
  const trace = new Trace(setup, settings, {
    isStopped,
    rule: options.rule,
    plan: (plan) => report({ facts: { plan } }),
    rejected: (trial) => report({ rejected: [trial] }),
    iterate(iterate) {
      report({ iterates: [iterate] });
      unmeasured.add(iterate);
    },
  });
  report({ facts: { tally: trace.tally } });
  const steps = shared(function* () {
    const verdict = yield* trace.steps(answer);
    if (deservesBalance(setup, settings, verdict) && !isStopped()) return 'restart';
    report({ facts: { verdict } });
    return 'judged';
  });
  const measurePath = shared(function* () {
    const assumption = yield* checkAssumption(setup);
    const theorem: Theorem | null = theoremApplies(assumption)
      ? yield* estimateTheorem(study, settings.mu0, settings.eps)
      : null;
    report({ facts: { assumption, theorem, warnings: warningsOf(setup, answer, assumption) } });
  });
  const measure = (iterate: Iterate): void => {
    unmeasured.delete(iterate);
    report({ diagnostics: [diagnose(study, iterate)] });
  };
  const isMeasured = options.diagnostics && setup.canRun;

  if (isMeasured && options.sketch)
    yield* sketching(options.sketch, {
      problem: study.problem,
      tally: trace.tally,
      steps,
      measurePath,
      unmeasured,
      measure,
    });
  const ending = yield* alongside(steps(), () => {
    if (!isMeasured || trace.tally.steps < MANY_ITERATES) return false;
    const [oldest] = unmeasured;
    if (measurePath().next().done && oldest) measure(oldest);
    return true;
  });
  if (ending === 'restart') {
    report({ isRestart: true });
    return yield* conduct(inquiry, { ...settings, reduce: 'balance' }, options);
  }
  if (!isMeasured) return;

  const deadline = isStopped() ? performance.now() + WIND_UP_MS : 0;
  const isOver = (): boolean => isStopped() && performance.now() > deadline;
  for (const iterate of coarseToFine([...unmeasured])) {
    yield;
    if (isOver()) return;
    measure(iterate);
  }
  yield* until(isOver, measurePath());
}

/** Gives `aside` its share of the time while the steps go on. It says whether it had anything to do. */
function* alongside<Result>(steps: Work<Result>, aside: () => boolean): Work<Result> {
  const startedAt = performance.now();
  let spent = 0;
  for (let next = steps.next(); ; next = steps.next()) {
    if (next.done) return next.value;
    yield;
    const now = performance.now();
    if (spent < DIAGNOSTIC_SHARE * (now - startedAt - HEAD_START_MS) && aside())
      spent += performance.now() - now;
  }
}
