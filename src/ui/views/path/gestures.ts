import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { type RefObject, useEffect, useEffectEvent } from 'react';
import type { Pixel } from '../../figure/Canvas';
import { useInteraction } from '../../figure/interaction';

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
  const { setDragging } = useInteraction();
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
  }, [svg, setDragging]);
}
