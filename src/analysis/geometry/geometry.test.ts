import { expect, test } from 'vitest';
import { readProblem } from '../../formats';
import { GALLERY, galleryProblem } from '../../gallery';
import { eigenvalues, lambdaMin } from '../../linalg/spectrum';
import { norm } from '../../linalg/vector';
import { Study } from '../../solver/study';
import { finish } from '../solve';
import { along, boxAround, contains, gap, inner, minus } from './coordinates';
import { feasibleSet } from './feasibleSet';
import { drawOutline } from './outline';
import { matrixAt, RayCaster } from './pencil';
import { sampleSurface } from './solid';

function setOf(problem, request = {}) {
  return finish(
    feasibleSet(new Study(typeof problem === 'string' ? galleryProblem(problem) : problem), {
      side: null,
      isFlat: false,
      chart: null,
      ...request,
    }),
  );
}

function outlineOf({ pencil, inside, extent }, window = boxAround([extent.min, extent.max], 0.1)) {
  return [...drawOutline({ pencil, inside: inside.at, thickening: inside.thickening, window })].findLast(
    Boolean,
  );
}

test.each(GALLERY.flatMap(({ problem }) => ['primal', 'dual'].map((side) => [problem.name, side])))(
  'every boundary point of %s (%s) has λ_min = 0',
  (name, side) => {
    const set = setOf(name, { side });
    const { pencil, inside, chart, extent, interval } = set;
    if (!inside)
      return expect([name, side].join()).toMatch(/^(infeasible,primal|unbounded,dual|duality-gap,primal)$/);
    const rays = RayCaster.from(pencil, inside.at, inside.thickening);
    const points = interval
      ? interval.filter(Number.isFinite).map((end) => [end])
      : (chart.axes.length === 2 ? outlineOf(set).boundary : sampleSurface(rays, extent, [1, 1, 1], 2))
          .filter(({ isClipped }) => !isClipped)
          .map(({ at }) => at);
    expect(points.length).toBeGreaterThan(0);
    const scale = Math.max(norm(pencil.base), ...pencil.directions.map(norm));
    for (const at of points)
      expect(Math.abs(lambdaMin(pencil.shape, matrixAt(pencil, at)))).toBeLessThan(1e-8 * scale);
  },
);

test.each([
  ['oval', 'dual', 2, null, true],
  ['disc', 'primal', 2, null, true],
  ['quartic', 'dual', 2, null, false],
  ['elliptope', 'primal', 3, null, true],
  ['infeasible', 'dual', 3, null, false],
  ['not-unique', 'dual', 1, null, false],
  ['maxcut-c5', 'primal', 2, 'principal', true],
])('%s opens on its %s side, in %i dimensions', (name, side, dimension, section, isBounded) => {
  const set = setOf(name);
  expect([set.chart.side, set.chart.axes.length, set.section, set.isBounded]).toEqual([
    side,
    dimension,
    section,
    isBounded,
  ]);
  expect(set.centre !== null).toBe(isBounded);
});

test('disc is a circle about its analytic centre, and its level curves are circles too', () => {
  const set = setOf('disc');
  const { boundary, layers } = outlineOf(set);
  expect(boundary.length).toBeGreaterThan(50);
  for (const { at } of boundary) expect(Math.hypot(...at)).toBeCloseTo(0.5, 12);
  expect(Math.hypot(...set.centre)).toBeLessThan(1e-6);
  // det X = ¼ − r², and the first curve is where its logarithm has dropped by 0.1.
  for (const at of layers.levels[0])
    expect(Math.hypot(...at)).toBeCloseTo(Math.sqrt((1 - Math.exp(-0.1)) / 4), 6);
});

test('polygon has its five exact corners, and no others', () => {
  const points = outlineOf(setOf('polygon')).boundary.map(({ at }) => at);
  const corners = [
    [-1, -1],
    [2, -1],
    [2, 0.5],
    [0.5, 1.25],
    [-1, 0.5],
  ];
  for (const corner of corners) expect(Math.min(...points.map((at) => gap(at, corner)))).toBeLessThan(1e-12);
  const area = points.reduce(
    (sum, [x, y], i) =>
      sum + (x * points[(i + 1) % points.length][1] - y * points[(i + 1) % points.length][0]) / 2,
    0,
  );
  expect(area).toBeCloseTo(5.625, 12);
});

test('the other branches are roots of det Z outside the cone', () => {
  const set = setOf('oval');
  const points = outlineOf(set)
    .layers.branches.flat()
    .filter((at) => Math.hypot(...at) < 10);
  expect(points.length).toBeGreaterThan(100);
  for (const at of points) {
    const values = eigenvalues(set.pencil.shape, matrixAt(set.pencil, at));
    expect(Math.min(...values.map(Math.abs))).toBeLessThan(1e-10);
    expect(values[0]).toBeLessThan(1e-10);
  }
});

test('zoomed in ten million times, the boundary still passes through the optimum', () => {
  const set = setOf('oval');
  const { boundary } = outlineOf(set, boxAround([set.optimum], 1e-7));
  const offsets = boundary.map(({ at }, i) => {
    const [edge, toOptimum] = [boundary[(i + 1) % boundary.length].at, set.optimum].map((to) =>
      minus(to, at),
    );
    const share = Math.min(1, Math.max(0, inner(edge, toOptimum) / inner(edge, edge) || 0));
    return gap(along(at, share, edge), set.optimum);
  });
  expect(Math.min(...offsets)).toBeLessThan(1e-10);
});

test('the elliptope has its four corners and its volume, π²/2', () => {
  const { mesh, extent } = setOf('elliptope');
  const corners = Array.from({ length: mesh.positions.length / 3 }, (_, i) =>
    Array.from(mesh.positions.subarray(3 * i, 3 * i + 3)),
  );
  for (const cut of [
    [1, 1, 1],
    [1, -1, -1],
    [-1, 1, -1],
    [-1, -1, 1],
  ])
    expect(Math.min(...corners.map((at) => gap(at, cut)))).toBeLessThan(2e-3);
  let volume = 0;
  for (let i = 0; i < corners.length; i += 3) {
    const [a, b, c] = corners.slice(i, i + 3);
    volume +=
      (a[0] * (b[1] * c[2] - b[2] * c[1]) -
        a[1] * (b[0] * c[2] - b[2] * c[0]) +
        a[2] * (b[0] * c[1] - b[1] * c[0])) /
      6;
  }
  expect(volume / (Math.PI ** 2 / 2)).toBeCloseTo(1, 2);
  expect(contains(boxAround([[0, 0, 0]], 1.001), extent.max)).toBe(true);
});

test('a set that is unbounded along one skew line only is found to be unbounded', () => {
  expect(setOf(readProblem('min x + 0.3y\n[1 x-0.7y; x-0.7y x+y] >= 0').problem).isBounded).toBe(false);
  expect(
    setOf(readProblem('min x + y + z\n[1 x-0.7y y-2z; x-0.7y 1 0; y-2z 0 1] >= 0\nx + y + z >= 0').problem)
      .isBounded,
  ).toBe(false);
});
