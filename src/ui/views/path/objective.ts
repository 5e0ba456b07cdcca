import { along, type Coordinates, gap, inner } from '../../../analysis/geometry/coordinates';
import type { Pixel } from '../../figure/Canvas';
import type { Flattening } from './projection';
import type { Stop } from './track';
import type { Viewpoint } from './useViewpoint';

// The objective is a gradient, so where coordinates are stretched it is divided by the stretch, not multiplied.

/** Its slope to the right and upwards on the page. */
function slopes(gain: Coordinates, { fromPage }: Flattening): Coordinates {
  return [inner(gain, fromPage([1, 0])), inner(gain, fromPage([0, 1]))];
}

/** Clockwise from the right, as on the screen. */
export function angleOf(gain: Coordinates, flattening: Flattening): number {
  const [right, up] = slopes(gain, flattening);
  return Math.atan2(-up, right);
}

/** The objective turned within the page to `angle`, at the same strength. */
export function turned(gain: Coordinates, flattening: Flattening, angle: number): Coordinates {
  if (gain.length === 1) return [(Math.abs(gain[0]) || 1) * (Math.sin(angle) <= 0 ? 1 : -1)];
  const [right, up] = slopes(gain, flattening);
  const strength = Math.hypot(right, up) || 1;
  const change = flattening.fromPage([strength * Math.cos(angle) - right, -strength * Math.sin(angle) - up]);
  return along(
    gain,
    1,
    change.map((value, i) => value * flattening.stretch[i] ** 2),
  );
}

/** Where the objective is the same as at the iterate: a line, or in space a small circle of that plane. */
export function levelLine(
  gain: Coordinates,
  { at, mu }: Stop,
  { flattening, camera, area, pixelOf }: Viewpoint,
): Pixel[] {
  if (!gain.some(Boolean)) return [];
  if (gain.length === 1) return [area.left, area.right].map((x) => [x, pixelOf(at, mu)[1]]);
  const { stretch, toPage } = flattening;
  const [x, y, reach] = camera;
  const unit = (vector: Coordinates): Coordinates =>
    vector.map((value, i) => value / Math.hypot(...vector) / stretch[i]);
  const [a, b, c] = gain.map((value, i) => value / stretch[i]);
  if (gain.length === 2) {
    const length = 10 * reach + gap(toPage(at, mu), [x, y]);
    return [-length, length].map((distance) => pixelOf(along(at, distance, unit([-b, a]))));
  }
  const first = a === 0 && b === 0 ? [1, 0, 0] : [-b, a, 0];
  const second = [-c * first[1], c * first[0], a * first[1] - b * first[0]];
  return Array.from({ length: 49 }, (_, i) => (i * Math.PI) / 24).map((angle) =>
    pixelOf(
      along(
        along(at, 0.22 * reach * Math.cos(angle), unit(first)),
        0.22 * reach * Math.sin(angle),
        unit(second),
      ),
    ),
  );
}
