import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { type RefObject, useEffect, useEffectEvent } from 'react';
import type { Pixel } from '../../figure/Canvas';
import { useInteraction } from '../../figure/interaction';

/** A finger must move this far sideways, and less far up or down, before it takes the picture along. */
const SWIPE_PIXELS = 12;

/** In a page that scrolls, the plain wheel and a single finger should scroll it. */
function startsGesture(event: WheelEvent | TouchEvent | MouseEvent): boolean {
  const isFixedPage = window.top === window && document.documentElement.scrollHeight <= innerHeight;
  if ('touches' in event) return event.touches.length > 1;
  return !event.button && (event.type !== 'wheel' || event.ctrlKey || isFixedPage);
}

/** One finger that sets off sideways. The browser keeps the others, for scrolling. */
function followSwipes(svg: SVGSVGElement, onMove: (by: Pixel) => void, onEnd: () => void): void {
  let finger: { at: Pixel; isSwiping: boolean } | null = null;
  select(svg)
    .on('pointerdown.swipe', ({ pointerType, isPrimary, target, clientX, clientY }: PointerEvent) => {
      const isFree = pointerType === 'touch' && isPrimary && !(target as Element).closest('.handle');
      finger = isFree ? { at: [clientX, clientY], isSwiping: false } : null;
    })
    .on('pointermove.swipe', ({ clientX, clientY }: PointerEvent) => {
      if (!finger) return;
      const [dx, dy] = [clientX - finger.at[0], clientY - finger.at[1]];
      if (!finger.isSwiping && Math.abs(dx) < Math.max(SWIPE_PIXELS, Math.abs(dy))) return;
      finger = { at: [clientX, clientY], isSwiping: true };
      onMove([dx, dy]);
    })
    .on('pointerup.swipe pointercancel.swipe', () => {
      if (finger?.isSwiping) onEnd();
      finger = null;
    });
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
        const isPlainDrag = transform.k === last.k && !sourceEvent?.shiftKey && !sourceEvent?.touches;
        report([0, 0], transform.apply(last.invert([0, 0])), transform.k / last.k, isPlainDrag);
        last = transform;
      })
      .on('end', () => {
        node.property('__zoom', (last = zoomIdentity));
        setDragging(false);
      });
    node.call(behaviour).on('dblclick.zoom', null);
    followSwipes(
      svg.current!,
      (by) => {
        setDragging(true);
        report([0, 0], by, 1, true);
      },
      () => setDragging(false),
    );
    return () => void node.on('.zoom .swipe', null);
  }, [svg, setDragging]);
}
