import { readdirSync, readFileSync } from 'node:fs';
import { polygonArea } from 'd3-polygon';
import { describe, expect, test } from 'vitest';
import { readProblem } from '../formats';
import { originalParts } from '../formats/namedValues';
import { writeSdpa } from '../formats/sdpa/problem';
import { GALLERY, galleryProblem } from '../gallery';
import { lovaszThetaProblem, maxCutProblem } from '../gallery/generators';
import { seededUniform } from '../linalg/random';
import { dot } from '../linalg/vector';
import { runOf } from '../testing/problems';
import { meaningOf } from '.';
import { ellipseAt } from './ellipse';
import { landscapeOf, valueAt } from './landscape';
import { energyAt, flowStep } from './lyapunov';
import { cutAt, cutPlane, embeddingAt } from './maxCut';
import { levelAt } from './polynomial';
import { representationAt } from './theta';
import { lieIn } from './unitVectors';

const typed = (text) => readProblem(text.replaceAll(' | ', '\n')).problem;
const asFile = (problem) => readProblem(writeSdpa(problem)).problem;
const fixture = (path) => readProblem(readFileSync(`fixtures/${path}`, 'utf8')).problem;

function solved(problem, settings = { rule: 'long' }) {
  const run = runOf(problem, settings);
  const points = run.iterates.map(({ point }) => originalParts(run, point));
  return { meaning: meaningOf(problem), points, last: points.at(-1) };
}

function randomGraph(order, seed) {
  const random = seededUniform(seed);
  const edges = [];
  for (let i = 0; i < order; i++)
    for (let j = i + 1; j < order; j++)
      if (random() > 0) edges.push({ i, j, weight: Math.round(3 * random()) || 4 });
  return { order, edges };
}

/** The most that `measure` gives any subset of the vertices. */
function bestSubset({ order }, measure) {
  return Math.max(...Array.from({ length: 2 ** order }, (_, bits) => measure((i) => (bits >> i) & 1)));
}

const WILD = { start: 'identity', tau: 0.1, eps: 1e-3 };

test('of the gallery and the course, just these have a picture', () => {
  const course = readdirSync('fixtures/course').filter((name) => name.endsWith('.txt'));
  const kinds = [
    ...GALLERY.map(({ problem }) => [problem.name, problem]),
    ...course.map((name) => [name, fixture(`course/${name}`)]),
  ].flatMap(([name, problem]) => (meaningOf(problem) ? [[name, meaningOf(problem).kind]] : []));
  expect(Object.fromEntries(kinds)).toEqual({
    elliptope: 'max-cut',
    'maxcut-c5': 'max-cut',
    'maxcut.txt': 'max-cut',
    'theta-c5': 'theta',
    quartic: 'polynomial',
    'polynomial-minimum': 'polynomial',
    lyapunov: 'lyapunov',
    'largest-ellipse': 'ellipse',
  });
});

test.each([
  ['one correlation', 'minimize X12 | diag(X) = 1 | X in S^4_+'],
  ['a diagonal that is not 1', 'L = [2 -1 -1; -1 2 -1; -1 -1 2] | max <L,X> | diag(X) = (1,2,1) | X ⪰ 0'],
  ['a minimum cut', 'L = [2 -1 -1; -1 2 -1; -1 -1 2] | min <L + I,X> | diag(X) = 1 | X ⪰ 0'],
  ['a bisection', 'max sum(1 - X[i,i+1] for i = 1..4) | diag(X) = 1 | sum(X) = 1 | X in S^5_+'],
  ['theta, minimised', 'min sum(X) | tr X = 1 | X12 = 0 | X in S^5_+'],
  ['theta with an entry that is not 0', 'max sum(X) | tr X = 1 | X12 = 0.1 | X in S^5_+'],
  ['theta with two entries tied', 'max sum(X) | tr X = 1 | X12 = 0 | X13 = X23 | X in S^3_+'],
  ['three variables', 'max γ | x^4 + y^4 + z^4 - xyz - γ is SOS'],
  ['an unknown coefficient', 'max γ | x^4 + γ x + 1 is SOS'],
  ['a bound that is not constant', 'max γ | x^4 + 1 - γ (1 + x^2) is SOS'],
  ['a Schur complement', 'max t | [1-t 1 2; 1 3 0; 2 0 5] ⪰ 0'],
  ['discrete time', "A = [0.5 1; 0 0.2] | min tr P | A'PA - P ⪯ -I | P ⪰ 0"],
  ['a growing energy', "A = [0 1; -2 -1] | max tr P | A'P + PA ⪯ I | 0 ⪯ P ⪯ I"],
  ['bounds on a matrix', 'C = [1 2; 2 0] | max <C,P> | 0 ⪯ P ⪯ I'],
  [
    'an ellipse around points',
    "V = [1 0; 0 1; -1 -1] | max log det B | ||B V[i,:]' + d|| <= 1 for i = 1..3 | B in S^2",
  ],
  [
    'an open polygon',
    'A = [1 0; 0 1; 1 1] | max log det B | ||A[i,:] B|| + A[i,:] d <= 1 for i = 1..3 | B in S^2',
  ],
])('%s has no picture', (_name, text) => expect(meaningOf(typed(text))).toBeNull());

describe('max-cut', () => {
  test('the pentagon rounds to 4 under the bound of its closed form', () => {
    const problem = galleryProblem('maxcut-c5');
    const { meaning, points, last } = solved(problem);
    const { vectors, score, mean, bound } = embeddingAt(problem, meaning, last);
    const plane = cutPlane(meaning, last);
    for (const value of [score, bound]) expect(value).toBeCloseTo((25 + 5 * Math.sqrt(5)) / 8, 6);
    expect(mean).toBeCloseTo(4, 6);
    for (const degrees of [0, 40, 100, 250])
      expect(cutAt(meaning.graph, vectors, plane, degrees).weight).toBe(4);
    expect(lieIn(plane, vectors)).toBe(true);
    expect(lieIn(plane, embeddingAt(problem, meaning, points[0]).vectors)).toBe(false);
  });

  test.each([1, 2, 3])(
    'graph %i is found however it arrives, and no iterate’s bound is below its best cut',
    (seed) => {
      const graph = randomGraph(7, seed);
      const problem = maxCutProblem(graph);
      for (const same of [problem, asFile(problem), typed(problem.origin.text)])
        expect(meaningOf(same).graph).toEqual(graph);
      const best = bestSubset(graph, (side) =>
        graph.edges.reduce((sum, { i, j, weight }) => sum + weight * (side(i) ^ side(j)), 0),
      );
      const { meaning, points } = solved(problem, WILD);
      for (const parts of points)
        expect(embeddingAt(problem, meaning, parts).bound).toBeGreaterThanOrEqual(best);
    },
  );

  test.each([
    'max sum((1 - Y_ij)/2 for 1 <= i < j <= 3) | diag(Y) = 1 | Y in S^3_+',
    'W = [0 1 1; 1 0 1; 1 1 0] | min tr(W X) | diag(X) = 1 | X ⪰ 0',
    'L = [2 -1 -1; -1 2 -1; -1 -1 2] | min sum(u) | diag(u) ⪰ L/4',
  ])('the triangle has the bound 9/4 as %s', (text) => {
    const problem = typed(text);
    const { meaning, last } = solved(problem);
    expect(meaning.graph.edges.map(({ weight }) => weight)).toEqual([1, 1, 1]);
    expect(embeddingAt(problem, meaning, last).bound).toBeCloseTo(2.25, 6);
  });
});

describe('theta', () => {
  test.each([
    [galleryProblem('theta-c5'), Math.sqrt(5)],
    [typed('max sum(M) | tr M = 1 | M12 = 0 | M23 = 0 | M in S^3_+'), 2],
  ])('neighbours are perpendicular, and the bound is ϑ (%#)', (problem, theta) => {
    const { meaning, last } = solved(problem);
    const { vectors, isChosen, bound } = representationAt(problem, meaning, last);
    expect(bound).toBeCloseTo(theta, 6);
    expect(isChosen.filter(Boolean)).toHaveLength(2);
    for (const { i, j } of meaning.graph.edges) expect(dot(vectors[i], vectors[j])).toBeCloseTo(0, 4);
  });

  test.each([1, 2, 3])('graph %i: every iterate gives a stable set and a true bound', (seed) => {
    const graph = randomGraph(7, seed);
    const isStable = (has) => !graph.edges.some(({ i, j }) => has(i) && has(j));
    const best = bestSubset(graph, (has) => isStable(has) * [...Array(7).keys()].filter(has).length);
    const generated = lovaszThetaProblem(graph);
    for (const problem of [asFile(generated), typed(generated.origin.text)]) {
      const { meaning, points } = solved(problem, WILD);
      expect(meaning.graph.edges).toHaveLength(graph.edges.length);
      for (const parts of points) {
        const { isChosen, bound } = representationAt(problem, meaning, parts);
        expect(isStable((i) => isChosen[i])).toBe(true);
        expect(bound).toBeGreaterThanOrEqual(best - 1e-12);
      }
    }
  });
});

describe('a polynomial', () => {
  const quartic = (t) => t ** 4 - 3 * t ** 2 + t;
  test.each([
    ['as a matrix', galleryProblem('quartic'), quartic],
    ['from a file', asFile(galleryProblem('quartic')), quartic],
    ['in two variables', galleryProblem('polynomial-minimum'), (x, y) => x ** 4 + y ** 4 - 4 * x * y],
    ['shifted up', typed('min c | u^4 - 4u^2 + 7 + c is SOS'), (u) => u ** 4 - 4 * u ** 2 + 7],
    ['a parabola', typed('max g | x^2 - 6x + 1 - g is SOS'), (x) => x ** 2 - 6 * x + 1],
    ['of degree 10', typed('max γ | x^10 - 3x^3 + x + 2 - γ is SOS'), (x) => x ** 10 - 3 * x ** 3 + x + 2],
    [
      'with more unknowns than coefficients',
      typed('max γ | x^6 + y^6 - 3x^2 y + y + 5 - γ is SOS'),
      (x, y) => x ** 6 + y ** 6 - 3 * x ** 2 * y + y + 5,
    ],
    [
      'by its moments',
      typed('min 2 + m4 - 3 m2 + m1 | [1 m1 m2; m1 m2 m3; m2 m3 m4] ⪰ 0'),
      (t) => 2 + quartic(t),
    ],
  ])('%s is recovered, and its bound meets it from below', (_name, problem, p) => {
    const { meaning, points, last } = solved(problem);
    for (const at of [
      [0, 0],
      [0.3, -2],
      [-1.5, 0.7],
    ])
      expect(valueAt(meaning.terms, at)).toBeCloseTo(p(...at), 10);
    const least = p(...landscapeOf(meaning.terms, meaning.variables.length).bottom);
    expect(levelAt(problem, meaning, last)).toEqual({ gamma: expect.closeTo(least, 6), isBound: true });
    for (const parts of [...points, ...solved(problem, WILD).points]) {
      const { gamma, isBound } = levelAt(problem, meaning, parts);
      if (isBound) expect(gamma).toBeLessThanOrEqual(least + 1e-12);
    }
  });

  test.each([
    ['four wells between endless valleys', 'x^4 y^2 + x^2 y^4 - 3x^2 y^2 + 1', 1],
    ['a ring', '(x^2 + y^2 - 1)^2', 1],
    ['a straight valley', '(x - y)^2', 0],
    ['a curved valley', '(1 - x)^2 + 100 (y - x^2)^2', 0],
    ['distant wells', '(x^2 - 2500)^2', 50],
  ])('the window of %s is of their size', (_name, p, size) => {
    const { terms, variables } = meaningOf(typed(`max γ | ${p} - γ is SOS`));
    const { reach, bottom } = landscapeOf(terms, variables.length);
    expect(valueAt(terms, bottom)).toBeCloseTo(0, 6);
    expect(reach).toBeGreaterThan(size);
    expect(reach).toBeLessThan(2 * size + 3);
  });

  test.each([
    ['max g | x^4 + 7 - g is SOS', 'g'],
    ['max t | x^6 + y^6 - 3x^2 y + 5 - t is SOS', 't'],
    ['min γ | x^4 + γ is SOS', 'λ'],
  ])('the level of %s is called %s', (text, name) => expect(meaningOf(typed(text)).levelName).toBe(name));

  test('a γ above the minimum is no bound', () => {
    const problem = galleryProblem('quartic');
    expect(levelAt(problem, meaningOf(problem), { y: [-1, -2] })).toEqual({ gamma: -1, isBound: false });
  });
});

describe('a Lyapunov function', () => {
  const A = [
    [0, 1],
    [-2, -1],
  ];
  test.each([
    [galleryProblem('lyapunov'), [A]],
    [typed("F = [0 1; -2 -1] | min tr S | F'S + S F ⪯ -I | S ⪰ 0"), [A]],
    [typed("A = [0 1; -2 -1] | find P | A'P + PA ≺ 0 | P ≻ 0"), [A]],
    [typed("A = [0 1; -2 -1] | min t | A'P + PA ⪯ -I | I ⪯ P ⪯ t I"), [A]],
    [typed("A = [0 1; -2 -1] | max t | A'P + PA ⪯ -t I | P ⪯ I"), [A]],
    [
      typed("A = [0 1; -2 -1] | B = [0 1; -3 -1] | min tr P | A'P + PA ⪯ -I | B'P + PB ⪯ -I"),
      [
        A,
        [
          [0, 1],
          [-3, -1],
        ],
      ],
    ],
  ])('has its systems recovered, and falls along them (%#)', (problem, systems) => {
    const { meaning, last } = solved(problem);
    expect(meaning.systems).toEqual(systems);
    expect(energyAt(problem, meaning, last)).toMatchObject({ isDefinite: true, isFalling: true });
  });

  test('a round ellipse does not do for the oscillator', () => {
    const problem = galleryProblem('lyapunov');
    expect(energyAt(problem, meaningOf(problem), { y: [0, 0.5, 0] })).toMatchObject({
      isDefinite: true,
      isFalling: false,
    });
  });

  test('the flow of a rotation is a circle', () => {
    expect(
      flowStep(
        [
          [0, -1],
          [1, 0],
        ],
        [1, 0],
        0.1,
      ),
    ).toEqual([Math.cos(0.1), Math.sin(0.1)].map((x) => expect.closeTo(x, 9)));
  });
});

test.each([
  // Steiner's inellipse, and the ellipse in a rectangle.
  [
    "G = [-1 0; 0 -1; 1 2] | h = (0, 0, 4) | max log det E | ||E G[k,:]'|| + G[k,:] c <= h[k] for k = 1..3 | E in S^2",
    4,
    Math.PI / Math.sqrt(27),
  ],
  ['A = [1 0; 0 2] | max det(B)^(1/2) | ||A[i,:] B|| <= 1 for i = 1..2 | B in S^2', 2, Math.PI / 4],
])('the largest ellipse covers its known share of the polygon (%#)', (text, area, share) => {
  const problem = typed(text);
  const { meaning, last } = solved(problem);
  expect(polygonArea(meaning.corners)).toBeCloseTo(area, 9);
  expect(ellipseAt(problem, meaning, last)).toMatchObject({
    area: expect.closeTo(area * share, 5),
    isInside: true,
  });
});
