import { identity } from '../../linalg/blockMatrix';
import { createShape } from '../../linalg/shape';
import { toSparse } from '../../linalg/sparse';
import { eigenvalues, lambdaMin } from '../../linalg/spectrum';
import { norm, scaled, type Vector } from '../../linalg/vector';
import { partsOf } from '../../sdp/point';
import { Study } from '../../solver/study';
import type { Coordinates } from './coordinates';
import { matrixAt, type Pencil } from './pencil';

/** A point to shoot rays from. A set with no interior has one only once its matrix is thickened by a hair. */
export interface Inside {
  at: Coordinates;
  thickening: number;
}

/** Of the candidates inside the set, the one with the largest log det. */
export function deepestOf(pencil: Pencil, candidates: Coordinates[]): Inside | null {
  let best: Inside | null = null;
  let record = -Infinity;
  for (const at of candidates) {
    const matrix = matrixAt(pencil, at);
    const noise = 1e-10 * norm(matrix);
    const depth = eigenvalues(pencil.shape, matrix).reduce(
      (sum, value) => sum + (value > noise ? Math.log(value) : NaN),
      0,
    );
    if (depth > record) [best, record] = [{ at, thickening: 0 }, depth];
  }
  return best;
}

const HAIR = 2e-9;

/** Maximises t with M(u) ⪰ tI over ever larger boxes; null if the set is empty in all of them. */
export function searchInside(pencil: Pencil): Inside | null {
  const scale = norm(pencil.base) || 1;
  for (const reach of [4, 4e3]) {
    const { path, problem } = new Study(deepestPointProblem(pencil, scale, reach));
    for (const mu of [1e-2, 1e-5, 1e-11]) {
      const point = path.near(mu * scale);
      if (!point) break;
      const at = Array.from(partsOf(problem, point).y.subarray(1));
      const depth = lambdaMin(pencil.shape, matrixAt(pencil, at)) / scale;
      if (depth > HAIR) return { at, thickening: 0 };
      if (mu < HAIR && depth > -HAIR / 2) return { at, thickening: HAIR * scale };
    }
  }
  return null;
}

/** In our dual form, with y = (t, u) and one more diagonal block for the box. */
function deepestPointProblem(
  { shape, base, directions }: Pencil,
  scale: number,
  reach: number,
): Study['problem'] {
  const walls = 2 * directions.length;
  const extend = (matrix: Vector, wall: (i: number) => number): Vector =>
    Float64Array.from([...matrix, ...Array.from({ length: walls }, (_, i) => wall(i))]);
  return {
    name: '',
    shape: createShape([...shape.sizes, -walls]),
    C: extend(base, () => reach * scale),
    A: [
      extend(identity(shape), () => 0),
      ...directions.map((D, axis) =>
        extend(scaled(D, -1), (i) => (i >> 1 === axis ? (-1) ** i * norm(D) : 0)),
      ),
    ].map(toSparse),
    b: new Float64Array(1 + directions.length).fill(1, 0, 1),
    origin: { form: 'standard' },
  };
}
