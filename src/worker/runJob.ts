import { checkAssumption } from '../analysis/assumption';
import { diagnose, type Diagnostics, type Iterate } from '../analysis/iterate';
import type { RunRecord } from '../analysis/record';
import { runWarnings } from '../analysis/solve';
import { estimateTheorem } from '../analysis/theorem';
import { type RejectedTrial, Trace } from '../analysis/trace';
import type { Settings } from '../solver/settings';
import type { Study } from '../solver/study';
import type { Verdict } from '../solver/verdict';
import type { Job } from './protocol';

/** The lists are additions; the other fields replace what was known. */
export interface RunUpdate {
  iterates: Iterate[];
  rejected: RejectedTrial[];
  diagnostics: Diagnostics[];
  facts: Partial<
    Pick<RunRecord, 'plan' | 'tally' | 'verdict' | 'theorem' | 'assumption' | 'warnings' | 'kept' | 'solved'>
  >;
}

/** Iterates have the worker to themselves for this long; in a longer run diagnostics get a share of the time. */
const HEAD_START_MS = 150;
const DIAGNOSTIC_SHARE = 0.25;
/** The verdict waits for the diagnostics, so that a finished run is complete, but not for longer than this. */
const VERDICT_DELAY_MS = 1500;
/** In a drag the next request is due within a frame or two, and until then the page needs the processor more. */
const DRAG_REST_MS = 40;
/** The first batch replaces the old curves, so it waits a little for enough diagnostics to sketch all three plots. */
const FIRST_DIAGNOSTICS = 12;
const FIRST_BATCH_MS = 24;
/** A run of few, slow steps is better finished first. */
const MANY_ITERATES = 60;

function emptyUpdate(): RunUpdate {
  return { iterates: [], rejected: [], diagnostics: [], facts: {} };
}

/** The last first, then by halves, so that curves that are only partly measured already span the run. */
function coarseToFine<Item>(items: Item[]): Item[] {
  const spacing = (i: number): number => (i === 0 || i === items.length - 1 ? 2 ** 30 : i & -i);
  return Array.from(items.keys())
    .toSorted((a, b) => spacing(b) - spacing(a) || b - a)
    .map((i) => items[i]);
}

export interface RunRequest {
  settings: Settings;
  isDragging: boolean;
}

export function runJob({ settings, isDragging }: RunRequest, getStudy: () => Study): Job<RunUpdate> {
  let update = emptyUpdate();
  const createdAt = performance.now();
  let isStopping = false;
  let isAnnounced = false;
  let trace: Trace | null = null;
  const unmeasured: Iterate[] = [];

  function* stepping(study: Study): Generator<undefined, Verdict> {
    trace = new Trace(study, settings, {
      plan: (plan) => (update.facts.plan = plan),
      rejected: (trial) => update.rejected.push(trial),
      iterate(iterate) {
        update.iterates.push(iterate);
        unmeasured.push(iterate);
      },
    });
    const steps = trace.steps();
    const startedAt = performance.now();
    let measuring = 0;
    let hasTheorem = false;
    for (let next = steps.next(); ; next = steps.next()) {
      if (next.done) return next.value;
      yield;
      if (isStopping) return trace.stop();
      const now = performance.now();
      if (
        trace.tally.steps < MANY_ITERATES ||
        measuring >= DIAGNOSTIC_SHARE * (now - startedAt - HEAD_START_MS)
      )
        continue;
      if (!hasTheorem) update.facts.theorem = yield* estimateTheorem(study, settings.mu0, settings.eps);
      else if (unmeasured.length > 0) update.diagnostics.push(diagnose(study, unmeasured.shift()!));
      hasTheorem = true;
      measuring += performance.now() - now;
    }
  }

  function* measuring(study: Study, verdict: Verdict): Generator<undefined, void> {
    if (study.presolved.contradiction) return;
    for (const iterate of coarseToFine(unmeasured)) {
      yield;
      update.diagnostics.push(diagnose(study, iterate));
    }
    const theorem = yield* estimateTheorem(study, settings.mu0, settings.eps);
    update.facts.theorem = theorem;
    const assumption = yield* checkAssumption(study);
    Object.assign(update.facts, { assumption, warnings: runWarnings(study, assumption, verdict) });
  }

  function* work(): Generator<undefined, void> {
    const study = getStudy();
    Object.assign(update.facts, {
      kept: study.presolved.kept,
      solved: study.problem,
      warnings: study.presolved.warnings,
    });
    const startedAt = performance.now();
    const verdict = yield* stepping(study);
    const steppedAt = performance.now();
    const announce = (): void => {
      update.facts.verdict = verdict;
      isAnnounced = true;
    };
    update.facts.warnings = runWarnings(study, null, verdict);
    if (isStopping || steppedAt > startedAt + VERDICT_DELAY_MS) announce();
    // After a stop, what can be measured in a moment still is.
    const stoppedEarly = isStopping;
    for (const _ of measuring(study, verdict)) {
      const isLate = performance.now() > steppedAt + VERDICT_DELAY_MS;
      if (isLate) announce();
      if (isStopping && (isLate || !stoppedEarly)) break;
      yield;
    }
    announce();
  }

  return {
    work: work(),
    restMs: isDragging ? DRAG_REST_MS : 0,
    stop: () => void (isStopping = true),
    flush() {
      const isSketchy = !isAnnounced && update.diagnostics.length < FIRST_DIAGNOSTICS;
      if (isSketchy && performance.now() < createdAt + FIRST_BATCH_MS) return null;
      const ready = update;
      update = emptyUpdate();
      if (trace) ready.facts.tally = trace.tally;
      return ready;
    },
  };
}
