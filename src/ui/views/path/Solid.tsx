import { type JSX, useLayoutEffect, useRef, useState } from 'react';
import type { Mesh } from '../../../analysis/geometry/solid';
import { useInteraction } from '../../figure/interaction';
import { type GlassView, onGlassRestored, paintGlass } from './glass';

interface Props {
  mesh: Mesh;
  view: GlassView;
  /** The browser has no WebGL. */
  onFailure(): void;
}

/** Only the body is WebGL. The path, the iterates and the labels are SVG above it, in the same projection. */
export function Solid(props: Props): JSX.Element | null {
  // Setting WebGL up can take a tenth of a second, so it waits for a drag to end.
  const [isSetUp, setUp] = useState(false);
  const { isDragging } = useInteraction();
  const canSetUp = isSetUp || !isDragging;
  if (canSetUp && !isSetUp) setUp(true);
  return canSetUp ? <Glass {...props} /> : null;
}

function Glass({ mesh, view: { turn, area, pixelOf }, onFailure }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, height] = [area.right - area.left, area.bottom - area.top];
  // At least double, which smooths the edges on a projector and serves the exports.
  const ratio = Math.max(2, devicePixelRatio);

  useLayoutEffect(() => {
    const paint = (): void => {
      if (!paintGlass(canvas.current!, mesh, { turn, area, pixelOf })) onFailure();
    };
    paint();
    return onGlassRestored(paint);
  }, [mesh, turn, area, pixelOf, ratio, onFailure]);

  return (
    <canvas
      ref={canvas}
      className="solid-body"
      width={Math.max(1, Math.round(width * ratio))}
      height={Math.max(1, Math.round(height * ratio))}
      style={{ left: area.left, top: area.top, width, height }}
    />
  );
}
