import { expect, test } from 'vitest';
import { grade, PLANTED_KINDS, plantedProblem } from '../bench/planted';
import { runOf } from '../testing/problems';
import { ownAnswer } from './ownAnswer';

const SEEDS = 12;
const SETTINGS = [
  { rule: 'long' },
  { rule: 'fixed', tau: 0.05, direction: 'aho', maxIterations: 60 },
  { rule: 'adaptive', start: 'identity', reduce: 'none', maxIterations: 60 },
];

test.each(PLANTED_KINDS.flatMap((kind) => [0, 9].map((decades) => [kind, decades])))(
  'a planted %s, disguised and scaled by up to 10^±%i, gets its answer and never a false one',
  (kind, decades) => {
    const grades = Array.from({ length: SEEDS }, (_, seed) => {
      const planted = plantedProblem(kind, seed, decades);
      const runs = [SETTINGS[0], SETTINGS[1 + (seed % 2)]].map((settings) =>
        runOf(planted.problem, settings),
      );
      const { lower, upper, proved } = ownAnswer(planted.problem, runs[0].answer);
      // The planted value is itself rounded, twice.
      const slack = 2 * Number.EPSILON * Math.abs(planted.values?.[0]);
      if (proved)
        expect([lower - slack <= planted.values[0], planted.values[0] <= upper + slack]).toEqual([
          true,
          true,
        ]);
      for (const { verdict } of runs)
        expect(grade(planted, verdict), `seed ${seed}: ${verdict.message}`).not.toBe('false');
      return grade(planted, runs[0].verdict);
    });
    expect(grades.filter((result) => result === 'right').length).toBeGreaterThanOrEqual(SEEDS - 1);
  },
);

test.each([
  ['grows late', 1103, 0],
  ['grows late', 1135, 9],
  ['cannot be found at a low price', 1171, 0],
  ['cannot be found at a low price', 1036, 9],
])('an optimum is not called attained where the least size %s (seed %i)', (_case, seed, decades) => {
  const { problem } = plantedProblem('unattained', seed, decades);
  expect(runOf(problem, { rule: 'long' }).verdict.status).toBe('unattained');
});
