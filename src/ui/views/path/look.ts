import type { Coordinates } from '../../../analysis/geometry/coordinates';
import type { Display } from '../../../formats/link/scene';
import type { Pixel } from '../../figure/Canvas';
import { type Camera, type Lens, withinReason } from './projection';

/** How the set is looked at. */
export type Look = Pick<Display, 'side' | 'layers' | 'follow' | 'zoom' | 'turn'>;

/** What the picture asks of its page. Without them it is still, and has no buttons. */
export interface PathControls {
  /** Changes with the same `gesture` belong together. */
  look(changes: Partial<Look>, gesture?: string): void;
  /** Turns a solid by a drag of this many pixels. */
  turnBy(move: Pixel): void;
  /** `gain` is the objective's new slope along each axis. */
  moveObjective(gain: Coordinates): void;
  moveStart(to: Coordinates, resolution: number): void;
  onWebGlFailure(): void;
}

/** Rounds to the digits that a pointer can mean, which keeps links short. */
export function tidy(values: Iterable<number>, resolution: number): number[] {
  const decimals = Math.min(100, Math.max(0, -Math.floor(Math.log10(resolution))));
  return Array.from(values, (value) => Number(value.toFixed(decimals)) + 0);
}

/** The zoom at which the pixel `from` has come to `to`, magnified by `factor`. */
export function zoomAfter(
  [x, y, reach]: Camera,
  lens: Lens,
  from: Pixel,
  to: Pixel,
  factor: number,
): number[] {
  const [fixed, target] = [from, to].map(lens.toPage);
  const [, , next] = withinReason([x, y, reach / factor]);
  const centre = [x, y].map((value, i) => fixed[i] + ((value - target[i]) * next) / reach);
  return tidy([...centre, next], 1e-4 * next);
}

const DEGREES_PER_PIXEL = 0.45;

export function turnAfter([azimuth, elevation]: readonly number[], [dx, dy]: Pixel): number[] {
  const turn = [
    (azimuth - dx * DEGREES_PER_PIXEL) % 360,
    Math.max(-90, Math.min(90, elevation + dy * DEGREES_PER_PIXEL)),
  ];
  return tidy(turn, 0.001);
}
