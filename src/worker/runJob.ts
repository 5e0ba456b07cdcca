import { emptyUpdate, gather, type RunUpdate } from '../analysis/record';
import { type Sight, SKETCH_MS } from '../analysis/sketch';
import { solving } from '../analysis/solve';
import type { Inquiry } from '../answer/inquiry';
import type { Verdict } from '../answer/verdict';
import type { Settings } from '../solver/settings';
import type { Job } from './protocol';

export type { RunUpdate };

/** The verdict waits for the diagnostics, so that a finished run is complete, but not in a drag, nor for longer than this. */
const VERDICT_DELAY_MS = 1500;
/** In a drag the next request is due within a frame or two, and until then the page needs the processor more. */
const DRAG_REST_MS = 40;
/** The first batch replaces the old curves, so it waits a little for diagnostics, or in a drag for the sketch. */
const FIRST_DIAGNOSTICS = 12;
const FIRST_BATCH_MS = 24;

export interface RunRequest {
  settings: Settings;
  /** Null unless a control is being dragged. */
  drag: Sight | null;
}

/** Decides when the page hears of what a run finds. */
export function runJob({ settings, drag }: RunRequest, inquiry: Inquiry): Job<RunUpdate> {
  const createdAt = performance.now();
  let update = emptyUpdate();
  let tally: RunUpdate['facts']['tally'];
  let held: { verdict: Verdict; until: number } | null = null;
  let isStopping = false;
  let isDone = false;
  let isSketched = false;

  function report({ facts: { verdict, ...facts } = {}, ...lists }: Partial<RunUpdate>): void {
    gather(update, { ...lists, facts });
    tally = facts.tally ?? tally;
    const now = performance.now();
    if (verdict) held = { verdict, until: now > createdAt + VERDICT_DELAY_MS ? now : now + VERDICT_DELAY_MS };
  }

  function* work(): Generator<number | undefined, void> {
    let restMs: number | undefined;
    const onReady = (): void => {
      isSketched = true;
      restMs = DRAG_REST_MS;
    };
    const sketch = drag ? { ...drag, onReady } : undefined;
    const run = solving(inquiry, settings, {
      diagnostics: true,
      isStopped: () => isStopping,
      report,
      sketch,
    });
    while (!run.next().done) {
      yield restMs;
      restMs = undefined;
    }
    isDone = true;
  }

  function isTooEarly(elapsed: number): boolean {
    if (drag) return !isSketched && elapsed < SKETCH_MS.latest;
    return update.diagnostics.length < FIRST_DIAGNOSTICS && elapsed < FIRST_BATCH_MS;
  }

  return {
    work: work(),
    stop: () => void (isStopping = true),
    flush() {
      const now = performance.now();
      if (!isDone && isTooEarly(now - createdAt)) return null;
      const ready = update;
      update = emptyUpdate();
      if (tally) ready.facts.tally = tally;
      if (held && (isDone || isStopping || drag || now >= held.until))
        [ready.facts.verdict, held] = [held.verdict, null];
      return ready;
    },
  };
}
