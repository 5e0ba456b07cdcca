import { describe, expect, test } from 'vitest';
import { referenceRuns } from '../testing/fixtures';
import { runOf } from '../testing/problems';

describe.each(['auto', 'dense'])('with the %s linear solver', (linearSolver) => {
  test.each(referenceRuns())('%s is reproduced', (_file, reference) => {
    const run = runOf(reference.problem, { ...reference.settings, linearSolver }, true);
    expect(run.verdict.status).toBe(reference.status);
    expect(run.iterates).toHaveLength(reference.iterates.length);

    const slack = reference.problem.startsWith('not-') ? 1e-8 : 1e-10;
    for (const expected of reference.iterates) {
      const actual = { ...run.iterates[expected.k], ...run.diagnostics.get(expected.k) };
      for (const [name, value] of Object.entries(expected)) {
        const where = `${name} at k = ${expected.k}: ${actual[name]} for ${value}`;
        expect(actual[name] === null, where).toBe(value === null);
        expect(Math.abs(actual[name] - value), where).toBeLessThanOrEqual(1e-6 * Math.abs(value) + slack);
      }
    }
    for (const [name, value] of Object.entries(reference.theorem ?? {})) {
      expect(Math.abs(run.theorem[name] / value - 1), name).toBeLessThan(0.03);
    }
  });
});
