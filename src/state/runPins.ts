import type { FinishedRun } from '../analysis/record';
import { settingsKey } from '../formats/link';
import { pinsOf } from '../formats/link/scene';
import type { Problem } from '../sdp/problem';
import { viewChannel } from './channels';
import { getState, setState, showAlert, useStore } from './store';

const channel = viewChannel();
let asked: { problem: Problem; keys: string } | null = null;
let isWorking = false;

/** In a drag each request is answered before the next is made, or the inputs would overtake every one. */
function catchUp(): void {
  const { problem, scene, pinned, isDragging } = getState();
  const pins = pinsOf(scene);
  const keys = pins.map(settingsKey);
  const isSameProblem = asked?.problem === problem;
  if (isSameProblem && (asked!.keys === String(keys) || (isDragging && isWorking))) return;
  asked = { problem, keys: String(keys) };

  // Colours go by position, so only runs that have kept their place stay. In a drag all do, a moment behind.
  const known = isSameProblem ? pinned : [];
  const moved = known.findIndex(({ settings }, i) => settingsKey(settings) !== keys[i]);
  const runs: FinishedRun[] = moved < 0 ? [...known] : known.slice(0, moved);
  const behind = isDragging ? known.slice(0, pins.length) : [];
  const publish = (): void => setState({ pinned: [...runs, ...behind.slice(runs.length)] });
  isWorking = runs.length < pins.length;
  if (pinned.length > Math.max(runs.length, behind.length)) publish();
  if (!isWorking) return channel.cancel();
  channel.start(
    'runs',
    pins.slice(runs.length),
    { problem, linearSolver: scene.settings.linearSolver },
    {
      update(more, isDone) {
        runs.push(...(more ?? []));
        isWorking = !isDone;
        publish();
      },
      fail(message) {
        isWorking = false;
        setState({ pinned: [...runs] });
        showAlert(`The pinned runs could not be computed: ${message}`);
      },
    },
  );
}

/** Keeps `pinned` the runs that the scene asks for. */
export function runPins(): void {
  useStore.subscribe(({ scene, pinned, isDragging }, before) => {
    if (scene !== before.scene || pinned !== before.pinned || isDragging !== before.isDragging) catchUp();
  });
  catchUp();
}
