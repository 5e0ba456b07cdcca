import { drag } from 'd3-drag';
import { select } from 'd3-selection';
import { type JSX, type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import type { Pixel } from './Canvas';
import { useInteraction } from './interaction';

export const ARROWS: Record<string, Pixel> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface Props {
  label: string;
  at: Pixel;
  onMove(to: Pixel): void;
  /** An arrow key, as a unit vector on the screen; five times that with Shift. */
  onNudge(by: Pixel): void;
  children: ReactNode;
}

const HIT_RADIUS = 24;

/** Something in a figure that can be dragged by mouse or touch, or moved with the arrow keys. */
export function Handle({ label, at, onMove, onNudge, children }: Props): JSX.Element {
  const element = useRef<SVGGElement>(null);
  const { setDragging } = useInteraction();
  const move = useEffectEvent(onMove);
  const place = useEffectEvent(() => ({ x: at[0], y: at[1] }));
  useEffect(() => {
    const node = element.current!;
    const behaviour = drag<SVGGElement, unknown>()
      .container(node.ownerSVGElement!)
      .touchable(true)
      .subject(() => place())
      .on('start', () => setDragging(true))
      .on('drag', ({ x, y }: { x: number; y: number }) => move([x, y]))
      .on('end', () => setDragging(false));
    select(node).call(behaviour);
    return () => void select(node).on('.drag', null);
  }, [setDragging]);

  function nudge(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    event.stopPropagation();
    const size = event.shiftKey ? 5 : 1;
    onNudge([arrow[0] * size, arrow[1] * size]);
  }

  return (
    <g
      ref={element}
      className="handle"
      transform={`translate(${at[0]},${at[1]})`}
      role="button"
      aria-label={label}
      aria-roledescription="handle; move it with the arrow keys"
      tabIndex={0}
      onKeyDown={nudge}
    >
      <circle className="surface" r={HIT_RADIUS} />
      {children}
    </g>
  );
}
