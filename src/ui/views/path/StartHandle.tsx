import type { JSX } from 'react';
import { along, minus } from '../../../analysis/geometry/coordinates';
import { isWithin, type Pixel } from '../../figure/Canvas';
import { Handle } from '../../figure/Handle';
import { useHeld } from '../../figure/useHeld';
import type { PathControls } from './look';
import type { Stop } from './track';
import type { Viewpoint } from './useViewpoint';

const KEY_PIXELS = 6;

interface Props {
  start: Stop;
  view: Viewpoint;
  onMove: PathControls['moveStart'] | undefined;
}

export function StartHandle({ start, view, onMove }: Props): JSX.Element | null {
  const { area, em, lens, flattening, camera, pixelOf } = view;
  const at = pixelOf(start.at, start.mu);
  // A handle that vanished in the middle of its own drag would never hear the release.
  if (!useHeld(isWithin(area, at))) return null;
  const move = (to: Pixel): void => {
    const change = flattening.fromPage(minus(lens.toPage(to), lens.toPage(at)));
    onMove?.(along(start.at, 1, change), camera[2] / (500 * Math.max(...flattening.stretch)));
  };
  return (
    <Handle
      label="Start"
      at={at}
      onMove={move}
      onNudge={([dx, dy]) => move([at[0] + dx * KEY_PIXELS, at[1] + dy * KEY_PIXELS])}
    >
      <circle className="grip see-through run" r={0.7 * em} />
    </Handle>
  );
}
