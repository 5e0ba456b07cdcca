import type { FinishedRun } from '../analysis/record';
import { settingsKey } from '../formats/link';
import { unknownCount } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import type { Settings } from '../solver/settings';
import { viewChannel } from './channels';
import { getState, useStore } from './store';

// The τ slider has only 81 stops from 0.1 to 0.9. For a small problem their runs are made while the page is
// idle, so that a drag draws each in the frame of its input. Runs are repeatable, so these are the very same.

const TAUS = Array.from({ length: 81 }, (_, i) => (10 + i) / 100);
const SMALL_UNKNOWNS = 60;
const IDLE_MS = 500;

const channel = viewChannel();
let known: { problem: Problem; key: string; runs: Map<number, FinishedRun> } | null = null;

function keyWithoutTau(settings: Settings): string {
  return settingsKey({ ...settings, tau: 0 });
}

function runsFor(problem: Problem, settings: Settings): Map<number, FinishedRun> | undefined {
  return known?.problem === problem && known.key === keyWithoutTau(settings) ? known.runs : undefined;
}

export function nearbyRun(problem: Problem, settings: Settings): FinishedRun | undefined {
  return runsFor(problem, settings)?.get(settings.tau);
}

function prepare(): void {
  const { problem, scene, run, isDragging, isEditing } = getState();
  const { settings } = scene;
  const isWorthIt =
    unknownCount(problem) <= SMALL_UNKNOWNS &&
    settings.rule === 'fixed' &&
    (!scene.embed || scene.show.includes('tau'));
  if (!isWorthIt || !run?.isDone || isDragging || isEditing || runsFor(problem, settings)) return;
  const runs = new Map<number, FinishedRun>();
  known = { problem, key: keyWithoutTau(settings), runs };
  const wanted = TAUS.toSorted((a, b) => Math.abs(a - settings.tau) - Math.abs(b - settings.tau)).map(
    (tau) => ({ ...settings, tau }),
  );
  channel.start(
    'runs',
    wanted,
    { problem, linearSolver: settings.linearSolver },
    {
      update: (finished) => finished?.forEach((other) => runs.set(other.settings.tau, other)),
      // Nothing is lost: the solver's own worker makes each run when it is asked for.
      fail: () => runs.clear(),
    },
  );
}

export function prepareNearbyRuns(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useStore.subscribe(({ run, isDragging }, before) => {
    if (isDragging !== before.isDragging) channel.hold(isDragging);
    else if (run === before.run) return;
    clearTimeout(timer);
    timer = setTimeout(prepare, IDLE_MS);
  });
}
