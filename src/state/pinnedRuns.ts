import type { FinishedRun } from '../analysis/record';
import { settingsKey } from '../formats/link';
import { viewChannel } from './channels';
import { getState, setState, showAlert } from './store';

const pinSolver = viewChannel();

export function startPins(): void {
  const { problem, scene, pinned } = getState();
  const keys = scene.pins.map(settingsKey);
  // Colours go by position, so only the runs that have kept their place can stay.
  const moved = pinned.findIndex(({ settings }, i) => settingsKey(settings) !== keys[i]);
  if (moved >= 0) setState({ pinned: pinned.slice(0, moved) });
  const runs: FinishedRun[] = [];
  if (keys.length === 0) return pinSolver.cancel();
  pinSolver.start(
    'runs',
    scene.pins,
    { problem, linearSolver: scene.settings.linearSolver },
    {
      update: (more) =>
        more && runs.push(...more) >= getState().pinned.length && setState({ pinned: [...runs] }),
      fail: (message) => showAlert(`The pinned runs could not be computed: ${message}`),
    },
  );
}
