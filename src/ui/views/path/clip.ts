import type { Pixel, Rectangle } from '../../figure/Canvas';
import { polylinePath } from '../../figure/marks';

// Zoomed in a hundred million times, most points lie miles off the screen, where renderers lose their digits.

const MARGIN = 20;

type Wall = (point: Pixel) => number;

function wallsOf({ left, right, top, bottom }: Rectangle): Wall[] {
  return [
    (p) => p[0] - left + MARGIN,
    (p) => right + MARGIN - p[0],
    (p) => p[1] - top + MARGIN,
    (p) => bottom + MARGIN - p[1],
  ];
}

function crossing(inside: Pixel, outside: Pixel, depth: Wall): Pixel {
  const share = depth(inside) / (depth(inside) - depth(outside));
  return [inside[0] + share * (outside[0] - inside[0]), inside[1] + share * (outside[1] - inside[1])];
}

export function visibleSegments(line: readonly Pixel[], area: Rectangle): [Pixel, Pixel][] {
  const walls = wallsOf(area);
  const segments: [Pixel, Pixel][] = [];
  for (let i = 1; i < line.length; i++) {
    let p = line[i - 1];
    let q = line[i];
    const isVisible = walls.every((depth) => {
      if (!(depth(p) >= 0 || depth(q) >= 0)) return false;
      if (depth(p) < 0) p = crossing(q, p, depth);
      else if (depth(q) < 0) q = crossing(p, q, depth);
      return true;
    });
    if (isVisible) segments.push([p, q]);
  }
  return segments;
}

/** The SVG path of the parts of some polylines that are in or near the area. */
export function clippedLines(lines: readonly (readonly Pixel[])[], area: Rectangle): string {
  const runs: Pixel[][] = [];
  for (const segment of lines.flatMap((line) => visibleSegments(line, area))) {
    if (runs.at(-1)?.at(-1) === segment[0]) runs.at(-1)!.push(segment[1]);
    else runs.push(segment);
  }
  return runs.map(polylinePath).join('');
}

/** Sutherland and Hodgman's algorithm. */
export function clipPolygon(polygon: readonly Pixel[], area: Rectangle): readonly Pixel[] {
  return wallsOf(area).reduce(
    (points, depth) =>
      points.flatMap((point, i) => {
        const next = points[(i + 1) % points.length];
        if (depth(point) >= 0) return depth(next) >= 0 ? [point] : [point, crossing(point, next, depth)];
        return depth(next) >= 0 ? [crossing(next, point, depth)] : [];
      }),
    polygon,
  );
}

/** Points along the visible part of a polyline, for labels to keep away from. */
export function pointsAlong(line: readonly Pixel[], area: Rectangle, spacing: number): Pixel[] {
  return visibleSegments(line, area).flatMap(([[x, y], [u, v]]) => {
    const count = Math.ceil(Math.hypot(u - x, v - y) / spacing);
    return Array.from({ length: count }, (_, j): Pixel => [
      x + ((u - x) * j) / count,
      y + ((v - y) * j) / count,
    ]);
  });
}
