import temml from 'temml';
import { expect, test } from 'vitest';
import { galleryProblem } from '../../gallery';
import { ownVariables } from '../../sdp/origin';
import { runOf, solveText } from '../../testing/problems';
import { readProblem } from '..';
import { writeDual } from '../writtenOut';
import { understand } from '.';
import { typeset } from './typeset';

const DISC = '[1 x y; x 1 0; y 0 1] >= 0';

test.each([
  [`maximize x + 2y\nsubject to ${DISC}`, Math.sqrt(5), { x: 1 / Math.sqrt(5), y: 2 / Math.sqrt(5) }],
  [`maximize x + 2y\nsubject to ${DISC}\n x + y <= 1.2`, 1.8 + Math.sqrt(0.14), { x: 0.6 - Math.sqrt(0.14) }],
  [`min 3 − x s.t. ${DISC}, y = 3/5`, 2.2, { x: 0.8, y: 0.6 }],
  ['minimise t\nsuch that [2 1; 1 2] ⪯ t I', 3, { t: 3 }],
  ['max: α\n[[2, 1], [1, 2]] - α*[1 0\n 0 1] ≽ 0', 1, { α: 1 }],
  ['max x₁ + x2/2 # a comment\n-1 <= x1 <= 1/3; 0 <= x2 <= 2^-1', 7 / 12, { x1: 1 / 3, x2: 0.5 }],
  ['max x\nsubject to [1 -x; -x 1 - x] >= 0', (Math.sqrt(5) - 1) / 2, {}],
  [
    'max 2(x + 1)\n + y\nsubject to\n [x y; y x] = [1 0.5; 0.5 1]\n z >= x\n z <= sqrt(2)',
    4.5,
    { x: 1, y: 0.5 },
  ],
  ['max x\n0.1x + 0.2y = 0.3\nx + 2y = 3\ny >= 0', 3, { y: 0 }],
])('%j has the closed-form optimum, in its own names and sign', (text, optimum, variables) => {
  const { status, objective, problem, solution } = solveText(text);
  expect(status).toBe('optimal');
  expect(objective).toBeCloseTo(optimum, 7);
  const values = Object.fromEntries(ownVariables(problem, solution));
  for (const [name, value] of Object.entries(variables)) expect(values[name]).toBeCloseTo(value, 6);
  expect(temml.renderToString(typeset(understand(text)), { throwOnError: true })).toContain('<math');
});

test('infeasible and unbounded problems are told in the terms of their variables', () => {
  expect(solveText('max x\nx >= 1\nx <= 0').message).toMatch(/^Infeasible: no values of the variables/);
  expect(solveText('max x + y\n[x 1; 1 y] >= 0').message).toMatch(/improves without bound/);
});

test.each([
  ['max x*y\nx <= 1', /line 1, column 6: .*two variables/],
  ['max x^2\nx <= 1', /line 1, column 6: .*linear or convex/],
  ['max x\n[1 x; y 1] >= 0', /line 2, column 7: the matrix is not symmetric: entry \(2, 1\) is y/],
  ['max x\n[1 x; x] >= 0', /line 2, column 7: .*row 2 has 1 entry/],
  ['max x\n[1 x; x 1 >= 0', /line 2, column 1: this “\[” is never closed/],
  ['max x\n[1 x; x 1] >= 1', /line 2, column 12: .*write it with I/],
  ['max x\nx <= 1,5', /line 2, .*written with a point/],
  ['max x\nx <= 1/0', /line 2, column 7: .*divides by zero/],
  ['max x\nx <= 1\n1 = 2', /line 3, column 3: .*never hold/],
  ['max alert(1)\nx <= 1', /line 1, column 5: “alert” is not a known function/],
  ['max x\nx <= $1', /line 2, column 6: “\$” has no meaning/],
  ['max x', /line 1, column 6: expected “subject to”/],
  [`max ${'('.repeat(5000)}x`, /limit of 32/],
  [`max x\n${'x <= 1\n'.repeat(401)}`, /line 402, .*limit of 400/],
])('refuses %j at the place', (text, message) => expect(() => readProblem(text)).toThrow(message));

test('names that mean something to JavaScript are only names', () => {
  const { objective, problem } = solveText('max constructor + toString\nconstructor <= 1\ntoString <= 2');
  expect(objective).toBeCloseTo(3, 7);
  expect(problem.origin.names).toEqual(['constructor', 'toString']);
});

test.each(['oval', 'blocks', 'polygon'])('%s written out as text is the same problem', (name) => {
  expect(solveText(writeDual(galleryProblem(name))).objective).toBeCloseTo(runOf(name).verdict.objective, 6);
});
