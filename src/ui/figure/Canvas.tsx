import { type JSX, type ReactNode, type RefObject, useLayoutEffect, useRef, useState } from 'react';

/** The room for a drawing in pixels, and the size of its type, by which everything in it is measured. */
export interface Frame {
  width: number;
  height: number;
  em: number;
}

export type Pixel = readonly [number, number];

export interface Rectangle {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The size of the element that is given the ref; null until it is laid out. */
export function useFrame<Holder extends HTMLElement>(): [RefObject<Holder | null>, Frame | null] {
  const holder = useRef<Holder>(null);
  const [frame, setFrame] = useState<Frame | null>(null);
  useLayoutEffect(() => {
    const element = holder.current!;
    const measure = (): void =>
      setFrame({
        width: element.clientWidth,
        height: element.clientHeight,
        em: parseFloat(getComputedStyle(element).fontSize),
      });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [holder, frame];
}

/** Fills its place in the layout and tells its child how large that is. */
export function Canvas({ children }: { children(frame: Frame): ReactNode }): JSX.Element {
  const [holder, frame] = useFrame<HTMLDivElement>();
  return (
    <div ref={holder} className="canvas">
      {frame && frame.width > 9 * frame.em && frame.height > 4 * frame.em && children(frame)}
    </div>
  );
}

export function rectangleProps({
  left,
  top,
  right,
  bottom,
}: Rectangle): Record<'x' | 'y' | 'width' | 'height', number> {
  return { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
}

export function isWithin({ left, top, right, bottom }: Rectangle, [x, y]: Pixel, margin = 0): boolean {
  return x >= left - margin && x <= right + margin && y >= top - margin && y <= bottom + margin;
}

export function pointerPixel(event: { clientX: number; clientY: number; currentTarget: Element }): Pixel {
  const { left, top } = event.currentTarget.closest('svg')!.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}
