import { expect, test } from 'vitest';
import { polygonArea } from 'd3-polygon';
import { Inquiry } from '../../answer/inquiry';
import { readProblem } from '../../formats';
import { GALLERY, galleryProblem } from '../../gallery';
import { eigenvalues, lambdaMin } from '../../linalg/spectrum';
import { norm } from '../../linalg/vector';
import { finish } from '../../solver/work';
import { runOf } from '../../testing/problems';
import { along, boxAround, contains, coordinatesOf, gap, inner, minus } from './coordinates';
import { variableAt } from './drawn';
import { feasibleSet } from './feasibleSet';
import { drawOutline } from './outline';
import { matrixAt, RayCaster } from './pencil';
import { sampleSurface } from './solid';

function setOf(problem, request = {}) {
  return finish(
    feasibleSet(new Inquiry(typeof problem === 'string' ? galleryProblem(problem) : problem), {
      side: null,
      reduce: 'auto',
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
    if (!inside) return expect(Boolean(set.isInfeasible || set.shadow || set.dimension === 0)).toBe(true);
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
  ['maxcut-c5', 'primal', 2, 'objective', true],
])('%s opens on its %s side, in %i dimensions', (name, side, dimension, projection, isBounded) => {
  const set = setOf(name);
  expect([set.chart.side, set.chart.axes.length, set.projection, set.isBounded]).toEqual([
    side,
    dimension,
    projection,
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

/** How far the point is outside the convex polygon, relative to the polygon's size. */
function outside(polygon, point) {
  const box = boxAround(polygon);
  const [[x, y], ...corners] = [point, ...polygon].map((at) =>
    at.map((value, i) => value / (box.max[i] - box.min[i])),
  );
  const turn = Math.sign(polygonArea(corners));
  return Math.max(
    ...corners.map(([a, b], i) => {
      const [c, d] = corners[(i + 1) % corners.length];
      return (turn * ((c - a) * (y - b) - (d - b) * (x - a))) / Math.hypot(c - a, d - b);
    }),
  );
}

test.each([
  ['quartic', 'primal'],
  ['maxcut-c5', 'primal'],
  ['theta-c5', 'dual'],
  ['random-6', 'primal'],
  ['blocks', 'primal'],
])('the shadow of %s (%s) holds every feasible iterate of a run', (name, side) => {
  const { chart, shadow, depth } = setOf(name, { side });
  const run = runOf(name, { direction: 'hkm', rule: 'long', mu0: 1 });
  for (const { point } of run.iterates)
    expect(
      outside(shadow, coordinatesOf(chart, variableAt(run.chain, run.solved, { depth, side }, point))),
    ).toBeLessThan(2e-3);
});

test('the shadow of a ball is a disc of the same radius', () => {
  const ball = 'max a + 2b + c - d\n[1 a b c d; a 1 0 0 0; b 0 1 0 0; c 0 0 1 0; d 0 0 0 1] >= 0';
  const { shadow, centre, optimum } = setOf(readProblem(ball).problem, { side: 'dual' });
  for (const at of shadow) expect(gap(at, centre)).toBeCloseTo(1, 5);
  expect(Math.abs(polygonArea(shadow)) / Math.PI).toBeCloseTo(1, 2);
  expect(optimum[0] - centre[0]).toBeCloseTo(1, 6);
});

test('an unbounded problem shows a ray that stays in the set and improves the objective', () => {
  const { ray, gain, pencil, inside, end } = setOf(readProblem('max x - y\n[x 1; 1 y] >= 0\ny <= 3').problem);
  expect([end, inner(ray, gain)]).toEqual(['at the bound', expect.closeTo(1, 9)]);
  expect(lambdaMin(pencil.shape, matrixAt(pencil, along(inside.at, 1e6, ray)))).toBeGreaterThan(0);
});

test('no set is drawn where a near certificate leaves no room for one', () => {
  const { problem } = readProblem("A = [1 2; 3 -5]\nfind P subject to A'P + PA < 0, P > 0");
  expect(setOf(problem)).toMatchObject({
    end: 'least violation',
    inside: null,
    shadow: null,
    isInfeasible: false,
  });
});

test('an infeasible problem shows half-planes that leave no point', () => {
  const { cuts, end } = setOf(readProblem('min x\n[1 x y; x 1 0; y 0 1] >= 0\nx + y >= 2').problem);
  expect([end, cuts.length > 1]).toEqual(['least violation', true]);
  for (let x = -5; x <= 5; x += 0.1)
    for (let y = -5; y <= 5; y += 0.1)
      expect(cuts.some(({ normal, level }) => inner(normal, [x, y]) < level)).toBe(true);
});

test('an unattained optimum keeps both its variables, and has no end to mark', () => {
  const { dimension, optimum, path, pencil } = setOf(readProblem('min t\n[t 1; 1 x] >= 0').problem);
  expect([dimension, optimum]).toEqual([2, null]);
  for (const { at } of path) expect(at[0] * at[1]).toBeGreaterThan(1);
  expect(Math.max(...matrixAt(pencil, path.at(-1).at))).toBeGreaterThan(1e9);
});
