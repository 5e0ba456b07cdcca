import { unknownCount } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import type { Work } from '../solver/work';
import type { Iterate } from './iterate';
import { coarseToFine, until } from './pacing';

/** From the start of a sketch. */
export const SKETCH_MS = {
  /** Finer measurements end here, so that it can be drawn in the next frame. */
  due: 5,
  /** Steps end here if they reach across the axis, and otherwise a little later. */
  hiddenSteps: 8,
  visibleSteps: 16,
  /** After this it is of no use. */
  latest: 100,
};

/**
 * What every sketch holds: so many measured iterates, and perhaps the theorem's constants, most of whose samples are
 * cached. It goes by size and not by the clock, or marks would come and go from frame to frame.
 */
const DETAIL = [
  { upToUnknowns: 60, measured: 32, hasConstants: true },
  { upToUnknowns: 200, measured: 4, hasConstants: true },
  { upToUnknowns: Infinity, measured: 3, hasConstants: false },
];

/** What of a run is being looked at. */
export interface Sight {
  /** Where the plots' axis of k ends. It holds still in a drag. */
  lastK: number;
  /** Null is the last iterate. */
  selectedK: number | null;
}

export interface Sketch extends Sight {
  /** Called once there is something to draw in every plot. A run that is too slow for a sketch has none. */
  onReady(): void;
}

/** The parts of a run. Whatever a sketch leaves of them is taken up again after it. */
export interface RunParts {
  problem: Problem;
  tally: { steps: number };
  /** Ends in `restart` where the run is to begin again, on balanced data. */
  steps(): Work<'judged' | 'restart'>;
  measurePath(): Work<void>;
  unmeasured: Set<Iterate>;
  measure(iterate: Iterate): void;
}

/** A little of each part of a run, for a drag, in which the next run is due before this one could end. */
export function* sketching({ lastK, selectedK, onReady }: Sketch, parts: RunParts): Work<void> {
  const { unmeasured, tally } = parts;
  const startedAt = performance.now();
  const isPast = (time: keyof typeof SKETCH_MS): boolean => performance.now() > startedAt + SKETCH_MS[time];

  const hasEnoughSteps = (): boolean =>
    tally.steps > 0 && isPast(tally.steps >= lastK ? 'hiddenSteps' : 'visibleSteps');
  if ((yield* until(hasEnoughSteps, parts.steps())) === 'restart') return;

  const iterates = [...unmeasured];
  const detail = DETAIL.find(({ upToUnknowns }) => unknownCount(parts.problem) <= upToUnknowns)!;
  // A start on the path has no distance to draw, so that curve begins with the iterate after it.
  const [start, ...rest] = iterates.filter(({ k }) => k <= lastK);
  const visible = start ? [start, ...coarseToFine(rest)] : [];
  // The Step view draws the step that leaves the selected iterate, which the next one holds.
  const watched =
    selectedK === null
      ? iterates.slice(-1)
      : iterates.filter(({ k }) => k === selectedK || k === selectedK + 1);
  for (const iterate of new Set([...visible.slice(0, detail.measured), ...watched])) {
    if (isPast('latest')) return;
    parts.measure(iterate);
    yield;
  }
  if (detail.hasConstants) yield* until(() => isPast('latest'), parts.measurePath());
  for (const iterate of [...visible, ...coarseToFine(iterates)]) {
    if (isPast('due')) break;
    if (unmeasured.has(iterate)) parts.measure(iterate);
    yield;
  }
  onReady();
  yield;
}
