import { extent, range } from 'd3-array';
import { commandsOf, matrixOf, outlineOf } from './outline';
import { paintOf, strokeOf } from './paint';
import type { Item, Region, Shape } from './sheet';

const SEAM = 0.8;

/** The element that a computed `url("#id")` names. */
export function referentOf(css: string): Element | null {
  const id = /#([^"')]+)/.exec(css)?.[1];
  return id && css.startsWith('url') ? document.getElementById(decodeURIComponent(id)) : null;
}

function painted(element: SVGGeometryElement, d: string, matrix: DOMMatrix, opacity: number): Shape[] {
  const style = getComputedStyle(element);
  const shape: Shape = {
    kind: 'shape',
    d,
    rule: style.fillRule as CanvasFillRule,
    fill: paintOf(style, 'fill', opacity),
    stroke: strokeOf(style, opacity, Math.hypot(matrix.a, matrix.b)),
  };
  // Other programs smooth every edge, which shows as seams between cells unless they overlap a little.
  if (/crisp/i.test(style.shapeRendering) && shape.fill?.opacity === 1)
    shape.stroke ??= { ...shape.fill, width: SEAM, dash: [], cap: 'butt', join: 'miter' };
  // Few programs know paint-order, but all paint one shape after another.
  const layers = style.paintOrder.startsWith('stroke')
    ? [
        { ...shape, fill: null },
        { ...shape, stroke: null },
      ]
    : [shape];
  return layers.filter(({ fill, stroke }) => d && (fill || stroke));
}

function cornersOf(d: string): DOMPoint[] {
  const ends = commandsOf(d)
    .filter(([command]) => command !== 'Z')
    .map(([, values]) => values.slice(-2));
  const [xs, ys] = [0, 1].map((axis) => extent(ends, (end) => end[axis]));
  return xs.flatMap((x) => ys.map((y) => new DOMPoint(x, y)));
}

/** A pattern's tiles over a region, written out, since slide programs turn a pattern into a coarse bitmap. */
function tiles(pattern: SVGPatternElement, over: string, matrix: DOMMatrix, opacity: number): Shape[] {
  const toSheet = matrix.multiply(matrixOf(pattern.patternTransform));
  const corners = cornersOf(over).map((corner) => toSheet.inverse().transformPoint(corner));
  const offsets = (axis: 'x' | 'y', pitch: number): number[] => {
    const [low, high] = extent(corners, (corner) => corner[axis] / pitch) as [number, number];
    return range(Math.floor(low), Math.ceil(high)).map((i) => i * pitch);
  };
  const places = offsets('x', pattern.width.baseVal.value).flatMap((x) =>
    offsets('y', pattern.height.baseVal.value).map((y) => toSheet.translate(x, y)),
  );
  return [...pattern.children]
    .filter((child) => child instanceof SVGGeometryElement)
    .flatMap((child) => painted(child, outlineOf(child, places), matrix, opacity));
}

/** `clip` is applied by the caller, and only spares the tiles that it would hide. */
export function shapesOf(
  element: SVGGeometryElement,
  matrix: DOMMatrix,
  opacity: number,
  clip: Region | null,
): Item[] {
  const d = outlineOf(element, [matrix]);
  const shapes = painted(element, d, matrix, opacity);
  const { fill, fillRule, fillOpacity } = getComputedStyle(element);
  const pattern = referentOf(fill);
  if (!d || !pattern) return shapes;
  if (!(pattern instanceof SVGPatternElement)) throw new Error(`a ${pattern.tagName} cannot be exported.`);
  const items = tiles(pattern, clip?.d ?? d, matrix, opacity * Number(fillOpacity));
  return [{ kind: 'clipped', region: { d, rule: fillRule as CanvasFillRule }, items }, ...shapes];
}
