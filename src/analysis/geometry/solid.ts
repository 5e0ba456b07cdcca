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

/** A ray of the fan, with the rays that halve its edges to later ones. */
interface Spoke {
  index: number;
  unit: Coordinates;
  point: BoundaryPoint;
  middles: Map<Spoke, Spoke>;
}

/** Exact boundary points: an even fan of rays, then more at the creases and corners that tangent planes point to. */
export function sampleSurface(
  rays: RayCaster,
  clip: Box,
  size: Coordinates,
  subdivisions = SUBDIVISIONS,
): BoundaryPoint[] {
  const { origin } = rays;
  const points: BoundaryPoint[] = [];
  const spokeAlong = (unit: Coordinates): Spoke => {
    const point = rays.cast([unit[0] * size[0], unit[1] * size[1], unit[2] * size[2]], clip);
    return { index: points.push(point), unit, point, middles: new Map() };
  };
  const between = (a: Spoke, b: Spoke): Spoke => {
    if (a.index > b.index) return between(b, a);
    if (!a.middles.has(b)) {
      const sum = along(a.unit, 1, b.unit);
      const length = Math.sqrt(inner(sum, sum));
      a.middles.set(b, spokeAlong(sum.map((value) => value / length)));
    }
    return a.middles.get(b)!;
  };
  const sharpen = (corners: BoundaryPoint[]): void => {
    const apexes = corners.flatMap((p, i) => {
      const q = corners[(i + 1) % 3];
      return inner(p.normal, q.normal) < 0.98 ? [apexBetween(origin, p, q)] : [];
    });
    if (apexes.length > 1) apexes.push(meetingOf(corners));
    for (const apex of apexes) if (apex) points.push(rays.cast(minus(apex, origin), clip));
  };
  const divide = (a: Spoke, b: Spoke, c: Spoke, depth: number): void => {
    if (depth === 0) return sharpen([a.point, b.point, c.point]);
    const [ab, bc, ca] = [between(a, b), between(b, c), between(c, a)];
    divide(ab, bc, ca, depth - 1);
    divide(a, ab, ca, depth - 1);
    divide(b, bc, ab, depth - 1);
    divide(c, ca, bc, depth - 1);
  };
  const [xs, ys, zs] = [0, 1, 2].map((axis) => [-1, 1].map((sign) => spokeAlong([0, 0, 0].with(axis, sign))));
  for (const x of xs) for (const y of ys) for (const z of zs) divide(x, y, z, subdivisions);
  return points;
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

/** Points that share a cell of a grid with this many to a side count as one. */
const CELLS = 4001;

function cellOf(coordinate: number): number {
  return Math.round(((coordinate + 1) * (CELLS - 1)) / 2);
}

export function meshOf(points: BoundaryPoint[], box: Box): Mesh {
  const middle = new Vector3().fromArray(middleOf(box));
  const half = new Vector3().fromArray(box.max).sub(middle);
  const normalOf = new Map<Vector3, Vector3>();
  const seen = new Set<number>();
  for (const { at, normal } of points) {
    const position = new Vector3().fromArray(at).sub(middle).divide(half);
    // The hull is fragile on points that coincide or are coplanar but for rounding; a bulge far under a pixel parts them.
    const key = cellOf(position.x) + CELLS * (cellOf(position.y) + CELLS * cellOf(position.z));
    if (seen.has(key)) continue;
    seen.add(key);
    normalOf.set(
      position.multiplyScalar(1 - 1e-5 * position.length()),
      new Vector3().fromArray(normal).multiply(half).normalize(),
    );
  }
  const { faces } = new ConvexHull().setFromPoints([...normalOf.keys()]);
  const [positions, normals] = [new Float32Array(9 * faces.length), new Float32Array(9 * faces.length)];
  let offset = 0;
  for (const face of faces) {
    for (let corner = 0, { edge } = face; corner < 3; corner++, edge = edge.next, offset += 3) {
      const { point } = edge.head();
      const exact = normalOf.get(point)!;
      point.toArray(positions, offset);
      (exact.dot(face.normal) > SMOOTH ? exact : face.normal).toArray(normals, offset);
    }
  }
  return { positions, normals, box };
}
