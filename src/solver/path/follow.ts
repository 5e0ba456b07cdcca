import { multiply, symmetrise } from '../../linalg/blockMatrix';
import { whitening } from '../../linalg/cholesky';
import { stepToBoundary } from '../../linalg/spectrum';
import { addTo, allFinite, dot, plus, scaled } from '../../linalg/vector';
import type { PointParts } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { withNewtonSystem } from './newtonSystem';

const MAX_STEPS = 100;
/** So many steps in a row that gain less than a fifth mean that rounding has taken over. */
const PATIENCE = 5;

/**
 * Mehrotra's predictor-corrector with the HKM direction, from any X, Z ≻ 0 for as long as it makes progress. This
 * is how answers are found, apart from the run that is watched. Every point that it yields is inside the cone.
 */
export function* followPath(problem: Problem, start: PointParts): Generator<PointParts, void> {
  const { shape } = problem;
  let s = start;
  let record = Infinity;
  for (let count = 0, idle = 0; count < MAX_STEPS && idle < PATIENCE; count++) {
    const { X, y, Z } = s;
    const [primalWhitener, dualWhitener] = [X, Z].map((matrix) => whitening(shape, matrix));
    if (!primalWhitener || !dualWhitener) return;
    yield s;
    const gap = dot(X, Z);
    [record, idle] = gap < 0.8 * record ? [gap, 0] : [record, idle + 1];
    const lengths = (step: PointParts, fraction: number): number[] => [
      Math.min(1, fraction * stepToBoundary(shape, primalWhitener, step.X)),
      Math.min(1, fraction * stepToBoundary(shape, dualWhitener, step.Z)),
    ];

    s = withNewtonSystem(problem, s, dualWhitener, (solve, inverse) => {
      const predictor = solve(scaled(X, -1));
      const [p, d] = lengths(predictor, 1);
      const reached = dot(plus(X, p, predictor.X), plus(Z, d, predictor.Z)) / gap;
      // After a short predictor, more centring and more distance from the boundary.
      const shorter = Math.min(p, d);
      const sigma = Math.min(1, Math.max(reached, 0) ** Math.max(1, 3 * shorter ** 2));
      const secondOrder = symmetrise(
        shape,
        multiply(shape, multiply(shape, predictor.X, predictor.Z), inverse),
      );
      const step = solve(addTo(addTo(scaled(inverse, (sigma * gap) / shape.order), -1, X), -1, secondOrder));
      const [primal, dual] = lengths(step, 0.9 + 0.08 * shorter);
      return { X: plus(X, primal, step.X), y: plus(y, dual, step.y), Z: plus(Z, dual, step.Z) };
    });
    if (!allFinite(s.X) || !allFinite(s.Z)) return;
  }
}

/** About the nanoseconds that one such step takes. */
export function stepCost({ shape, A }: Problem): number {
  const cubes = shape.blocks.reduce((sum, { size, isDiagonal }) => sum + (isDiagonal ? size : size ** 3), 0);
  const entries = A.reduce((sum, { indices }) => sum + indices.length, 0);
  const sandwiches = Math.min(A.length * cubes, entries * shape.length);
  return 2e4 + 30 * cubes + sandwiches + A.length * (entries + A.length ** 2 / 4);
}
