import { settingsKey } from '../formats/link';
import { MAX_PINS, pinsOf } from '../formats/link/scene';
import { PRIMAL_DUAL_DIRECTIONS } from '../solver/directions';
import type { Settings } from '../solver/settings';
import { changeScene, getState, type State } from './store';

export function canPin({ scene }: State): boolean {
  const key = settingsKey(scene.settings);
  return pinsOf(scene).length < MAX_PINS && !scene.pins.some((pin) => settingsKey(pin) === key);
}

export function pinRun(): void {
  const { pins, settings } = getState().scene;
  if (canPin(getState())) changeScene({ pins: [...pins, settings] });
}

/** `pin` is one of those that `pinsOf` gave. */
export function unpin(pin: Settings): void {
  const { pins, compared, settings } = getState().scene;
  if (pins.includes(pin)) return changeScene({ pins: pins.filter((other) => other !== pin) });
  const left = compared.filter((direction) => direction !== pin.direction);
  changeScene({ compared: left.some((direction) => direction !== settings.direction) ? left : [] });
}

/** Names what `compareDirections` runs: the barrier's step is another method, with a rule of its own. */
export const COMPARE_ALL = `All ${['two', 'three', 'four', 'five'][PRIMAL_DUAL_DIRECTIONS.length - 2]} directions`;

export function compareDirections(): void {
  changeScene({ compared: PRIMAL_DUAL_DIRECTIONS, pins: [] });
}
