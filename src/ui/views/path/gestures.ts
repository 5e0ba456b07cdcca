import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { type RefObject, useEffect, useEffectEvent } from 'react';
import { changeScene, getState, setDragging } from '../../../state/store';
import type { Pixel } from '../../figure/Canvas';
import { tidy } from './edits';
import { type Camera, DEFAULT_TURN, type Lens, withinReason } from './projection';

/** Moves the picture so that the pixel `from` comes to `to`, magnified by `factor`. */
export function moveCamera([x, y, reach]: Camera, lens: Lens, from: Pixel, to: Pixel, factor: number): void {
  const [fixed, target] = [from, to].map(lens.toPage);
  const [, , next] = withinReason([x, y, reach / factor]);
  const centre = [x, y].map((value, i) => fixed[i] + ((value - target[i]) * next) / reach);
  changeScene({ follow: false, zoom: tidy([...centre, next], 1e-4 * next) }, 'camera');
}

const DEGREES_PER_PIXEL = 0.45;

export function turnSolid([dx, dy]: Pixel): void {
  const [azimuth, elevation] = getState().scene.turn ?? DEFAULT_TURN;
  const turn = [
    (azimuth - dx * DEGREES_PER_PIXEL) % 360,
    Math.max(-90, Math.min(90, elevation + dy * DEGREES_PER_PIXEL)),
  ];
  changeScene({ turn: tidy(turn, 0.001) }, 'camera');
}

/** In a page that scrolls, the plain wheel should scroll it. */
function startsGesture(event: WheelEvent): boolean {
  const isFixedPage = window.top === window && document.documentElement.scrollHeight <= innerHeight;
  return !event.button && (event.type !== 'wheel' || event.ctrlKey || isFixedPage);
}

/** Drag, wheel and pinch. d3-zoom supplies only each change, since its own transform cannot zoom deep enough. */
export function useGestures(
  svg: RefObject<SVGSVGElement | null>,
  onGesture: (from: Pixel, to: Pixel, factor: number, isPlainDrag: boolean) => void,
): void {
  const report = useEffectEvent(onGesture);
  useEffect(() => {
    const node = select(svg.current!);
    let last = zoomIdentity;
    const behaviour = zoom<SVGSVGElement, unknown>()
      .touchable(true)
      .clickDistance(4)
      .filter(startsGesture)
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        setDragging(true);
        const isPlainDrag =
          transform.k === last.k && !sourceEvent?.shiftKey && !(sourceEvent?.touches?.length > 1);
        report([0, 0], transform.apply(last.invert([0, 0])), transform.k / last.k, isPlainDrag);
        last = transform;
      })
      .on('end', () => {
        node.property('__zoom', (last = zoomIdentity));
        setDragging(false);
      });
    node.call(behaviour).on('dblclick.zoom', null);
    return () => void node.on('.zoom', null);
  }, [svg]);
}
