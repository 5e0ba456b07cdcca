import { useMemo } from 'react';
import type { Coordinates } from '../../../analysis/geometry/coordinates';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import type { Pixel, Rectangle } from '../../figure/Canvas';
import { useInteraction } from '../../figure/interaction';
import { useHeld, useHeldWhile } from '../../figure/useHeld';
import { fitCamera, followCamera } from './framing';
import type { Look } from './look';
import {
  type Camera,
  DEFAULT_TURN,
  type Flattening,
  flatteningOf,
  type Lens,
  lensOf,
  stretchOf,
  withinReason,
} from './projection';
import type { Stop, Track } from './track';
import { useGlide } from './useGlide';

/** Everything that takes a place in the set to a pixel. */
export interface Viewpoint {
  area: Rectangle;
  em: number;
  turn: readonly number[];
  flattening: Flattening;
  camera: Camera;
  lens: Lens;
  /** μ matters only for an interval, which is drawn against it. */
  pixelOf(at: Coordinates, mu?: number): Pixel;
}

/** The viewpoint now, and the camera that it is gliding to. */
export function useViewpoint(
  set: FeasibleSet,
  tracks: Track[],
  selected: Stop | undefined,
  area: Rectangle,
  em: number,
  look: Look,
  motion: { glides: boolean; isStartGiven: boolean },
): [Viewpoint, Camera] {
  const { follow } = look;
  const zoom = look.zoom as Camera | null;
  const turn = look.turn ?? DEFAULT_TURN;
  // Following the start while it is dragged would pull the picture from under the hand.
  const isStartMoving = useInteraction().isDragging && motion.isStartGiven && (selected?.k ?? 2) < 2;
  const dimension = set.chart.axes.length;

  const [stretchX, stretchY, stretchZ] = useHeld(stretchOf(set));
  const flattening = useMemo(
    () => flatteningOf(dimension, [stretchX, stretchY, stretchZ], turn),
    [dimension, stretchX, stretchY, stretchZ, turn],
  );
  // It is the scene that is held in a drag and not the camera, so that a solid still turns about its middle.
  const framed = useHeld({ set, tracks });
  const followed = useHeldWhile(
    follow && selected ? followCamera(set, tracks[0], selected, flattening, area) : null,
    isStartMoving,
  );
  const target =
    followed ?? (zoom && withinReason(zoom)) ?? fitCamera(framed.set, framed.tracks, flattening, area);
  const [x, y, reach] = useGlide(target, motion.glides && followed !== null);

  const stops = framed.tracks[0]?.stops ?? [];
  const from = -Math.log10(stops[0]?.mu ?? 10) - 1;
  const to = Math.max(-Math.log10(stops.at(-1)?.mu ?? 1e-8), from + 2) + 0.5;
  const viewpoint = useMemo((): Viewpoint => {
    const camera: Camera = [x, y, reach];
    const lens = lensOf(camera, area, dimension === 1 ? [from, to] : null);
    return {
      area,
      em,
      turn,
      flattening,
      camera,
      lens,
      pixelOf: (at, mu = 1) => lens.toPixel(flattening.toPage(at, mu)),
    };
  }, [x, y, reach, area, em, turn, flattening, dimension, from, to]);
  return [viewpoint, target];
}
