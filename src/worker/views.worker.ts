import { feasibleSet, type SetRequest } from '../analysis/geometry/feasibleSet';
import { drawOutline, type OutlineRequest } from '../analysis/geometry/outline';
import { type MapCell, parameterMap } from '../analysis/parameterMap';
import { type FinishedRun, solving } from '../analysis/solve';
import { type Opened, readAnything } from '../formats';
import { InputError } from '../sdp/inputError';
import type { Problem } from '../sdp/problem';
import type { Settings } from '../solver/settings';
import type { Study } from '../solver/study';
import { hostJobs } from './host';
import { type Job, latestOf } from './protocol';

/** A pinned run has no Stop button, so it ends at this many steps. */
const MAX_PINNED_STEPS = 250_000;

function mapJob(settings: Settings, study: () => Study): Job<MapCell[]> {
  const cells: MapCell[] = [];
  function* work(): Generator<undefined, void> {
    for (const cell of parameterMap(study(), settings)) {
      if (cell) cells.push(cell);
      yield;
    }
  }
  return { work: work(), flush: () => (cells.length > 0 ? cells.splice(0) : null) };
}

function* pinnedRuns(
  pins: readonly Settings[],
  study: () => Study,
): Generator<FinishedRun[] | undefined, void> {
  const runs: FinishedRun[] = [];
  for (const pin of pins) {
    const maxIterations =
      pin.rule === 'certified'
        ? Math.min(pin.maxIterations ?? Infinity, MAX_PINNED_STEPS)
        : pin.maxIterations;
    runs.push({
      ...(yield* solving(study(), { ...pin, maxIterations }, { diagnostics: true })),
      settings: pin,
    });
    yield runs;
  }
}

export interface Upload {
  name: string;
  content: Uint8Array | string;
}

/** Problems are tried before starts, so that a problem and its start can be dropped together. */
function* readFiles({
  uploads,
  current,
}: {
  uploads: Upload[];
  current: Problem;
}): Generator<undefined, Opened[]> {
  const opened: Opened[] = [];
  const looksLikeStart = ({ name }: Upload): number => Number(/\.(ini|ini-s|sol)\b/i.test(name));
  for (const { name, content } of uploads.toSorted((a, b) => looksLikeStart(a) - looksLikeStart(b))) {
    try {
      opened.push(
        readAnything(content, name, opened.findLast((item) => 'problem' in item)?.problem ?? current),
      );
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`${name || 'The pasted text'} was not opened: ${error.message}`)
        : error;
    }
    yield;
  }
  return opened;
}

function* lazily<Result>(start: () => Generator<undefined, Result>): Generator<undefined, Result> {
  return yield* start();
}

const jobs = {
  set: (request: SetRequest, study: () => Study) => latestOf(lazily(() => feasibleSet(study(), request))),
  outline: (request: OutlineRequest) => latestOf(drawOutline(request)),
  map: mapJob,
  pins: (pins: readonly Settings[], study: () => Study) => latestOf(pinnedRuns(pins, study)),
  read: (request: { uploads: Upload[]; current: Problem }) => latestOf(readFiles(request)),
};
export type ViewJobs = typeof jobs;

hostJobs(jobs);
