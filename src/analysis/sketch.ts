import { unknownCount } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import type { Work } from '../solver/work';
import type { Iterate } from './iterate';
import { coarseToFine, until } from './pacing';

/**
 * From the start of a sketch: when it is due, if it is to be drawn in the next frame; how long the steps may take,
 * since a whole curve is worth a short wait; and when it is too late to be of use.
 */
export const SKETCH_MS = { due: 5, steps: 14, latest: 100 };
/** The last iterate and the first, which are enough for a line in each plot. */
const FEWEST_MEASURED = 2;

/** Up to this size the theorem's constants cost little, since most of their samples of the path are cached. */
const FEW_UNKNOWNS = 200;

export interface Sketch {
  /** The iterate that is being looked at, where that is not the last. */
  selectedK: number | null;
  /** Called once there is something to draw in every plot. A run that is too slow for a sketch has none. */
  onReady(): void;
}

/** The parts of a run. Whatever a sketch leaves of them is taken up again after it. */
export interface RunParts {
  problem: Problem;
  /** Ends in `restart` where the run is to begin again, on balanced data. */
  steps(): Work<'judged' | 'restart'>;
  measurePath(): Work<void>;
  unmeasured: Set<Iterate>;
  measure(iterate: Iterate): void;
}

/** A little of each part of a run, for a drag, in which the next run is due before this one could end. */
export function* sketching({ selectedK, onReady }: Sketch, parts: RunParts): Work<void> {
  const { unmeasured } = parts;
  const startedAt = performance.now();
  const isPast = (time: keyof typeof SKETCH_MS): boolean => performance.now() > startedAt + SKETCH_MS[time];

  const ending = yield* until(() => isPast('steps') && unmeasured.size >= FEWEST_MEASURED, parts.steps());
  if (ending === 'restart') return;
  const order = coarseToFine([...unmeasured]);
  // The Step view draws the step that leaves the selected iterate, which the next one holds.
  const isWatched = ({ k }: Iterate): boolean =>
    selectedK !== null && (k === selectedK || k === selectedK + 1);
  for (const iterate of order.filter((other, i) => i < FEWEST_MEASURED || isWatched(other))) {
    if (isPast('latest')) return;
    parts.measure(iterate);
    yield;
  }
  // By size and not by the clock, or the constants' lines would come and go from frame to frame.
  if (unknownCount(parts.problem) <= FEW_UNKNOWNS) yield* until(() => isPast('latest'), parts.measurePath());
  for (const iterate of order.filter((other) => unmeasured.has(other))) {
    if (isPast('due')) break;
    parts.measure(iterate);
    yield;
  }
  onReady();
}
