import { Vector3 } from 'three';
import { ConvexHull } from 'three/addons/math/ConvexHull.js';
import { apexBetween } from './boundary';
import { along, type Box, type Coordinates, inner, middleOf, minus } from './coordinates';
import type { BoundaryPoint, RayCaster } from './pencil';

/** Triangles for a convex body, three numbers a corner, in coordinates that take `box` to [−1, 1]³. */
export interface Mesh {
  positions: Float32Array;
  normals: Float32Array;
  box: Box;
}

const SUBDIVISIONS = 4;
/** Where a corner's normal and its triangle's differ by more than about 30°, the corner is on a crease. */
const SMOOTH = 0.85;

function cross(a: Coordinates, b: Coordinates): Coordinates {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Exact boundary points: an even fan of rays, then more at the creases and corners that tangent planes point to. */
export function sampleSurface(
  rays: RayCaster,
  clip: Box,
  size: Coordinates,
  subdivisions = SUBDIVISIONS,
): BoundaryPoint[] {
  const { origin } = rays;
  const points = new Map<string, BoundaryPoint>();
  const cast = (direction: Coordinates): BoundaryPoint => {
    const key = direction.map((value) => (value / Math.hypot(...direction)).toFixed(9)).join();
    if (!points.has(key)) points.set(key, rays.cast(direction, clip));
    return points.get(key)!;
  };
  const sharpen = (corners: BoundaryPoint[]): void => {
    const edges = corners
      .map((p, i) => [p, corners[(i + 1) % 3]])
      .filter(([p, q]) => inner(p.normal, q.normal) < 0.98);
    const apexes = [
      ...edges.map(([p, q]) => apexBetween(origin, p, q)),
      edges.length > 1 ? meetingOf(corners) : null,
    ];
    for (const apex of apexes) if (apex) cast(minus(apex, origin));
  };
  const divide = (triangle: Coordinates[], depth: number): void => {
    if (depth === 0) return sharpen(triangle.map((unit) => cast(unit.map((value, i) => value * size[i]))));
    const middles = triangle
      .map((a, i) => along(a, 1, triangle[(i + 1) % 3]))
      .map((sum) => sum.map((value) => value / Math.hypot(...sum)));
    divide(middles, depth - 1);
    triangle.forEach((corner, i) => divide([corner, middles[i], middles[(i + 2) % 3]], depth - 1));
  };
  for (const x of [-1, 1])
    for (const y of [-1, 1])
      for (const z of [-1, 1])
        divide(
          [
            [x, 0, 0],
            [0, y, 0],
            [0, 0, z],
          ],
          subdivisions,
        );
  return [...points.values()];
}

/** Where three tangent planes meet, by Cramer's rule. */
function meetingOf(corners: BoundaryPoint[]): Coordinates | null {
  const duals = corners.map((_, i) => cross(corners[(i + 1) % 3].normal, corners[(i + 2) % 3].normal));
  const volume = inner(corners[0].normal, duals[0]);
  if (Math.abs(volume) < 1e-4) return null;
  return corners.reduce<Coordinates>(
    (sum, { at, normal }, i) => along(sum, inner(normal, at) / volume, duals[i]),
    [0, 0, 0],
  );
}

export function meshOf(points: BoundaryPoint[], box: Box): Mesh {
  const middle = middleOf(box);
  const half = minus(box.max, middle);
  const normalOf = new Map<Vector3, Vector3>();
  const seen = new Set<string>();
  for (const { at, normal } of points) {
    const position = new Vector3(...minus(at, middle).map((value, i) => value / half[i]));
    // The hull is fragile on points that coincide or are coplanar but for rounding; a bulge far under a pixel parts them.
    const key = position
      .toArray()
      .map((value) => Math.round(value * 2000))
      .join();
    if (seen.has(key)) continue;
    seen.add(key);
    normalOf.set(
      position.multiplyScalar(1 - 1e-5 * position.length()),
      new Vector3(...normal.map((value, i) => value * half[i])).normalize(),
    );
  }
  const positions: number[] = [];
  const normals: number[] = [];
  for (const face of new ConvexHull().setFromPoints([...normalOf.keys()]).faces) {
    for (let corner = 0, { edge } = face; corner < 3; corner++, edge = edge.next) {
      const { point } = edge.head();
      const exact = normalOf.get(point)!;
      positions.push(...point.toArray());
      normals.push(...(exact.dot(face.normal) > SMOOTH ? exact : face.normal).toArray());
    }
  }
  return { positions: Float32Array.from(positions), normals: Float32Array.from(normals), box };
}
