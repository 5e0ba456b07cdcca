import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readEdgeList } from '../formats/edgeList';
import { runOf, SEEDED, seeds } from '../testing/problems';
import { constraintRange, lovaszThetaProblem, maxCutProblem, randomProblem } from './generators';

test('a random problem has a unique optimum of the rank asked for', () => {
  const property = fc.property(fc.integer({ min: 2, max: 6 }), fc.nat(), fc.nat(), seeds, (n, a, b, seed) => {
    const rank = 1 + (a % (n - 1));
    const [fewest, most] = constraintRange(n, rank);
    const problem = randomProblem({ n, rank, seed, m: fewest + (b % (most - fewest + 1)) });
    const { verdict, iterates } = runOf(problem, { rule: 'long', eps: 1e-10 });
    expect(verdict.status).toBe('optimal');
    expect(iterates.at(-1).eigenvaluesX.filter((value) => value > 0.01)).toHaveLength(rank);
    expect(iterates.at(-1).eigenvaluesZ.filter((value) => value > 0.01)).toHaveLength(n - rank);
  });
  fc.assert(property, SEEDED);
});

test('an impossible rank is refused with the range that works', () => {
  expect(() => randomProblem({ n: 5, m: 2, rank: 3, seed: 1 })).toThrow('m must be from 6 to 12');
});

test.each([
  '1 2\n2 3\n3 4\n4 5\n5 1\n2 1',
  'a-b, b-c, c-d, d-e, e-a',
  '0-1 1-2 2-3 3-4 4-0',
  '1 - 2\n2 - 3\n3 - 4\n4 - 5\n5 - 1',
  '[(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)]',
  '1,2\r\n2,3\r\n3,4\r\n4,5\r\n5,1\r\n',
  '1;2\n2;3\n3;4\n4;5\n5;1',
  '1 2; 2 3; 3 4; 4 5; 5 1',
  '1 2, 2 3, 3 4, 4 5, 5 1',
  'c the pentagon\np edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1',
  '5 5\n1 2 1\n2 3 1\n3 4 1\n4 5 1\n5 1 1',
])('%j is the 5-cycle, with its known bounds', (text) => {
  const graph = readEdgeList(text);
  expect(runOf(lovaszThetaProblem(graph)).verdict.objective).toBeCloseTo(Math.sqrt(5), 7);
  expect(runOf(maxCutProblem(graph)).verdict.objective).toBeCloseTo((25 + 5 * Math.sqrt(5)) / 8, 7);
});

test('weights count, and faults name their line', () => {
  expect(runOf(maxCutProblem(readEdgeList('1 2 2.5\n2 3 -1e-1'))).verdict.objective).toBeCloseTo(2.5, 6);
  expect(() => readEdgeList('1 2\n3 3')).toThrow(/line 2: .*to itself/);
  expect(() => readEdgeList('1 2\n2 3 heavy')).toThrow(/line 2: /);
  expect(() => readEdgeList('1 2 0,5')).toThrow(/line 1: /);
  expect(() => readEdgeList('p edge 9999999999 0')).toThrow(/limit/);
});
