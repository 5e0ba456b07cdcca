import { settingsKey } from '../formats/link';
import { MAX_PINS } from '../formats/link/scene';
import { type DirectionName, DIRECTIONS } from '../solver/directions';
import type { Settings } from '../solver/settings';
import { changeScene, getState, type State } from './store';

export function canPin({ scene: { pins, settings } }: State): boolean {
  return pins.length < MAX_PINS && !pins.some((pin) => settingsKey(pin) === settingsKey(settings));
}

export function pinRun(): void {
  const { pins, settings } = getState().scene;
  if (canPin(getState())) changeScene({ pins: [...pins, settings] });
}

export function unpin(pin: Settings): void {
  changeScene({ pins: getState().scene.pins.filter((other) => other !== pin) });
}

/** Pins the three other directions, with everything else as it is. */
export function compareDirections(): void {
  const { settings } = getState().scene;
  const others = (Object.keys(DIRECTIONS) as DirectionName[]).filter(
    (direction) => direction !== settings.direction,
  );
  changeScene({ pins: others.map((direction) => ({ ...settings, direction })) });
}
