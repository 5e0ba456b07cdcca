import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GALLERY, galleryProblem } from '../../gallery';
import { distance } from '../../linalg/vector';
import { partsOf } from '../../sdp/point';
import { problems, runOf, SEEDED } from '../../testing/problems';
import { PRIMAL_DUAL_DIRECTIONS } from '../directions';
import { DEFAULT_SETTINGS } from '../settings';
import { run } from '../run';
import { Study } from '../study';
import { finish } from '../work';

test.each(GALLERY.filter(({ group }) => group !== 'broken').map(({ problem }) => problem.name))(
  'mehrotra solves %s in at most 12 steps with each of the four directions',
  (name) => {
    const optimum = runOf(name, { rule: 'long' }).verdict.objective;
    for (const direction of PRIMAL_DUAL_DIRECTIONS) {
      const { verdict, tally } = runOf(name, { rule: 'mehrotra', direction });
      expect([verdict.status, tally.leftCone], direction).toEqual(['optimal', false]);
      expect(tally.steps, direction).toBeLessThanOrEqual(12);
      expect(Math.abs(verdict.objective - optimum)).toBeLessThan(1e-7 * Math.max(1, Math.abs(optimum)));
    }
  },
);

test('the predictor and the corrector share one factorisation', () => {
  const study = new Study(galleryProblem('random-10'));
  const start = study.path.at(5);
  const { factor } = study.linearSolver;
  let factorisations = 0;
  study.linearSolver.factor = (...args) => (factorisations++, factor(...args));
  const { steps } = finish(run(study, { ...DEFAULT_SETTINGS, rule: 'mehrotra' }, start, () => false));
  expect([steps > 3, factorisations]).toEqual([true, steps]);
});

test('at the same gap, Gauss-Newton leaves ‖ZX‖ far smaller than HKM does', () => {
  const [gn, hkm] = ['gn', 'hkm'].map(
    (direction) => runOf('oval', { rule: 'mehrotra', direction }).verdict.accuracy,
  );
  expect([gn < 1e-8, hkm > 1e-6]).toEqual([true, true]);
});

test('the barrier method stays in the cone, is centred before each cut of μ, and finds the optimum', () => {
  const property = fc.property(
    problems,
    fc.constantFrom(0.5, 0.05),
    fc.constantFrom('centre', 'identity'),
    (problem, tau, start) => {
      const { verdict, tally, iterates } = runOf(problem, {
        rule: 'recentre',
        direction: 'barrier',
        tau,
        start,
      });
      expect([verdict.status, tally.leftCone]).toEqual(['optimal', false]);
      iterates
        .slice(2)
        .forEach(({ mu }, i) => expect(mu).toBe(iterates[i + 1].mu * (iterates[i + 1].isCentred ? tau : 1)));
      const { path } = new Study(problem);
      const centred = iterates.find(({ isCentred }) => isCentred);
      const [reached, wanted, further] = [centred.point, path.at(centred.mu), path.at(2 * centred.mu)].map(
        (s) => partsOf(problem, s).Z,
      );
      expect(distance(reached, wanted)).toBeLessThan(
        Math.max(0.2 * distance(further, wanted), 0.02 * Math.hypot(...wanted)),
      );
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 25 });
});

test('near the path the Newton decrement falls quadratically', () => {
  const { iterates } = runOf('blocks', { rule: 'recentre', direction: 'barrier', tau: 0.3 });
  const pairs = iterates
    .slice(2)
    .map((next, i) => [iterates[i + 1], next])
    .filter(([{ isCentred, decrement }]) => !isCentred && decrement < 0.5);
  expect(pairs.length).toBeGreaterThan(3);
  for (const [{ decrement }, next] of pairs) expect(next.decrement).toBeLessThanOrEqual(2 * decrement ** 2);
});
