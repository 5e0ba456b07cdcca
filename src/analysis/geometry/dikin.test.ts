import fc from 'fast-check';
import { polygonContains } from 'd3-polygon';
import { expect, test } from 'vitest';
import { Inquiry } from '../../answer/inquiry';
import { galleryProblem } from '../../gallery';
import { seededVector } from '../../linalg/random';
import { createShape } from '../../linalg/shape';
import { lambdaMin } from '../../linalg/spectrum';
import { ConstraintSpan } from '../../sdp/constraintSpan';
import { partsOf } from '../../sdp/point';
import { finish } from '../../solver/work';
import { definite, feasibleProblem, runOf, SEEDED, seeds, symmetric } from '../../testing/problems';
import { centralityOf, neighbourhoodOf } from '../neighbourhoods';
import { pencilOf, plainChart } from './chart';
import { along, coordinatesOf, inner } from './coordinates';
import { dikinEllipsoid, dikinShadow } from './dikin';
import { feasibleSet } from './feasibleSet';
import { leastDecrement, narrowRegion } from './narrowRegion';
import { matrixAt } from './pencil';

/** How far an ellipsoid reaches along a direction. */
const reach = (axes, direction) => Math.hypot(...axes.map((axis) => inner(axis, direction)));

function onSurface(centre, axes, seed) {
  const weights = seededVector(axes.length, seed);
  return axes.reduce((at, axis, i) => along(at, weights[i] / Math.hypot(...weights), axis), centre);
}

const setOf = (problem, side) =>
  finish(feasibleSet(new Inquiry(problem), { side, reduce: 'auto', isFlat: false, chart: null }));

test('Dikin ellipsoids lie inside the set, however near its edge', () => {
  const sizes = fc.constantFrom([3], [5], [-4], [3, -2], [2, 3, 1]);
  fc.assert(
    fc.property(sizes, fc.integer({ min: 1, max: 3 }), seeds, (blocks, dimension, seed) => {
      const shape = createShape(blocks);
      const directions = Array.from({ length: dimension }, (_, i) => symmetric(shape, seed + 1 + i));
      const pencil = { shape, base: definite(shape, seed), directions };
      // Each centre lies almost on the ellipsoid before it, and so they close in on the edge.
      let centre = directions.map(() => 0);
      for (let round = 0; round < 6; round++) {
        const axes = dikinEllipsoid(pencil, centre);
        for (let i = 0; i < 12; i++)
          expect(lambdaMin(shape, matrixAt(pencil, onSurface(centre, axes, seed + i)))).toBeGreaterThan(0);
        centre = onSurface(
          centre,
          axes.map((axis) => axis.map((x) => 0.9 * x)),
          seed,
        );
      }
    }),
    SEEDED,
  );
});

test('in the interval (0, 1) its radius is 1/√(1/u² + 1/(1 − u)²), and outside there is none', () => {
  const pencil = {
    shape: createShape([-2]),
    base: Float64Array.of(0, 1),
    directions: [Float64Array.of(1, -1)],
  };
  expect(reach(dikinEllipsoid(pencil, [0.2]), [1])).toBeCloseTo(1 / Math.hypot(5, 1.25), 14);
  expect(dikinEllipsoid(pencil, [1.2])).toBeNull();
});

test.each(['primal', 'dual'])('on the %s side a shadow reaches as far as the whole ellipsoid', (side) => {
  for (let seed = 0; seed < 8; seed++) {
    const problem = feasibleProblem([3], 3, seed);
    const chart = plainChart(problem, { problem, side, span: new ConstraintSpan(problem.A, 9) }, 3);
    const { X, y } = partsOf(problem, runOf(problem, { tau: 0.7, maxIterations: 5 }).iterates[0].point);
    const variable = side === 'primal' ? X : y;
    const whole = dikinEllipsoid(pencilOf(problem, chart), coordinatesOf(chart, variable));
    const shadow = dikinShadow(problem, { ...chart, axes: chart.axes.slice(0, 2) }, variable);
    for (const direction of [
      [1, 0],
      [0, 1],
      [3, -2],
    ])
      expect(reach(shadow, direction) / reach(whole, [...direction, 0])).toBeCloseTo(1, 8);
  }
});

test('a damped barrier step goes δ/(1 + δ) of the way to the ellipsoid’s surface', () => {
  const problem = galleryProblem('oval');
  const { chart, pencil } = setOf(problem, 'dual');
  const { iterates } = runOf(problem, { direction: 'barrier', rule: 'recentre', tau: 0.1, eps: 1e-3 });
  const places = iterates.map(({ point }) => coordinatesOf(chart, partsOf(problem, point).y));
  for (const { k, decrement } of iterates.slice(1)) {
    const step = along(places[k], -1, places[k - 1]);
    const axes = dikinEllipsoid(pencil, places[k - 1]);
    const length = Math.hypot(...axes.map((axis) => inner(axis, step) / inner(axis, axis)));
    expect(length).toBeCloseTo(decrement / (1 + decrement), 8);
  }
});

test.each(['oval', 'polygon'])(
  'the narrow region of %s holds each narrow iterate, and not the whole set',
  (name) => {
    const problem = galleryProblem(name);
    const set = setOf(problem, 'dual');
    // Below this μ the region is only a few doubles wide.
    const region = narrowRegion({ ...set, path: set.path.filter(({ mu }) => mu > 1e-10) });
    const limit = 0.5 / Math.sqrt(1 + 0.25 / problem.shape.order);
    for (const at of region) expect(leastDecrement(set, at)).toBeCloseTo(limit, 2);

    const iterates = [0.3, 0.5, 0.7].flatMap(
      (tau) => runOf(problem, { direction: 'hkm', tau, eps: 1e-3 }).iterates,
    );
    const narrow = iterates.filter(({ point }) => {
      const centrality = centralityOf(problem, point);
      return centrality && neighbourhoodOf(centrality) === 'narrow';
    });
    expect(narrow.length).toBeGreaterThan(20);
    for (const { point } of narrow)
      expect(polygonContains(region, coordinatesOf(set.chart, partsOf(problem, point).y))).toBe(true);
    const [axis] = dikinEllipsoid(set.pencil, set.centre);
    const behind = along(set.centre, -0.9 * Math.sign(inner(set.gain, axis)), axis);
    expect(polygonContains(region, behind)).toBe(false);
  },
);
