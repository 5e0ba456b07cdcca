import fc from 'fast-check';
import { expect, test } from 'vitest';
import { svdRange } from '../linalg/mlMatrix';
import { distance, norm, plus } from '../linalg/vector';
import { jacobian } from '../sdp/jacobian';
import { merit, residual } from '../sdp/residual';
import { Study } from '../solver/study';
import { problems, runOf, SEEDED, seeds, unitStep } from '../testing/problems';
import {
  convergenceRadius,
  distanceAfterStep,
  distanceBracket,
  halvingRadius,
  iterationBound,
  singularBand,
  stepLimits,
} from './bounds';
import { probePath } from './pathProbe';

/** Checks `claim` at points within `radius` of the path. */
function nearThePath(radius, claim) {
  const shares = fc.double({ min: 0.01, max: 0.999, noNaN: true });
  const property = fc.property(
    problems,
    fc.constantFrom(10, 1, 0.1, 1e-3),
    shares,
    seeds,
    (problem, mu, share, seed) => {
      const study = new Study(problem);
      const { point: centre, sigma } = probePath(study, mu);
      const d = share * radius(sigma);
      const s = plus(centre, d, unitStep(problem, seed));
      const next = plus(
        s,
        1,
        study.linearSolver.factor(s, (solve) => solve(residual(problem, s, mu))),
      );
      claim({ study, problem, mu, centre, sigma, d, s, next });
    },
  );
  fc.assert(property, SEEDED);
}

test('(2.8a), (2.8b): singular values stay in their band', () => {
  nearThePath(convergenceRadius, ({ problem, s, sigma }) => {
    const { min, max } = svdRange(jacobian(problem, s));
    expect(min).toBeGreaterThanOrEqual(singularBand(sigma).min);
    expect(max).toBeLessThanOrEqual(singularBand(sigma).max);
  });
});

test('(2.8c), (2.8d): the merit brackets the distance', () => {
  nearThePath(convergenceRadius, ({ problem, s, mu, sigma, d }) => {
    const { min, max } = distanceBracket(merit(problem, s, mu), sigma);
    expect(d).toBeGreaterThanOrEqual(min);
    expect(d).toBeLessThanOrEqual(max);
  });
});

test('(2.22): a step squares the distance', () => {
  nearThePath(convergenceRadius, ({ next, centre, sigma, d }) => {
    expect(distance(next, centre)).toBeLessThanOrEqual(distanceAfterStep(d, sigma));
  });
});

test('(2.26): inside (2.27) a step halves the merit', () => {
  nearThePath(halvingRadius, ({ problem, s, next, mu }) => {
    expect(merit(problem, next, mu)).toBeLessThanOrEqual(merit(problem, s, mu) / 2);
  });
});

test('Lemma 2.4: the Jacobian and its singular values move by at most the distance, however far', () => {
  nearThePath(
    () => 20,
    ({ problem, s, centre, sigma, d }) => {
      const [here, there] = [s, centre].map((point) => jacobian(problem, point));
      expect(svdRange({ ...here, data: plus(here.data, -1, there.data) }).max).toBeLessThanOrEqual(
        d * (1 + 1e-12),
      );
      expect(Math.abs(svdRange(here).min - sigma.min)).toBeLessThanOrEqual(d);
      expect(Math.abs(svdRange(here).max - sigma.max)).toBeLessThanOrEqual(d);
    },
  );
});

test('(3.2) to (3.6): a short enough step keeps s_μ within half of each radius', () => {
  nearThePath(convergenceRadius, ({ study, problem, mu: target, centre, sigma }) => {
    const { order } = problem.shape;
    // The limits are on 1 − τ at μ = target/τ, which this solves for.
    const limits = stepLimits(sigma, order, target);
    for (const [limit, radius] of [
      [limits.convergence, convergenceRadius],
      [limits.halving, halvingRadius],
    ]) {
      const mu = target * (1 + limit);
      const from = study.path.at(mu);
      expect(distance(from, centre)).toBeLessThanOrEqual(radius(sigma) / 2);
      expect(Math.abs(norm(residual(problem, from, target)) - Math.sqrt(order) * (mu - target))).toBeLessThan(
        1e-12,
      );
    }
  });
});

test('(3.23) to (3.31): while every step halves, the envelope and the count hold', () => {
  const property = fc.property(problems, fc.constantFrom(0.3, 0.5, 0.7, 0.9), (problem, tau) => {
    const [mu0, eps, { order }] = [1, 1e-6, problem.shape];
    const { iterates, tally } = runOf(problem, { tau, mu0, eps });
    fc.pre(tally.notHalved === 0);
    const firstMerit = iterates[1].meritBefore;
    for (const { k, merit: value, envelope } of iterates.slice(1)) {
      const sum = Array.from({ length: k }, (_, j) => tau ** j / 2 ** (k - j)).reduce((a, b) => a + b);
      expect(envelope / (firstMerit / 2 ** k + (1 - tau) * mu0 * Math.sqrt(order) * sum)).toBeCloseTo(1, 10);
      expect(value).toBeLessThanOrEqual(envelope);
    }
    const bound = iterationBound({ order, tau, mu0, eps, firstMerit });
    const { iterates: longer } = runOf(problem, { tau, mu0, eps: 1e-30, maxIterations: bound });
    expect(Math.max(longer.at(-1).mu, longer.at(-1).merit)).toBeLessThanOrEqual(eps);
  });
  fc.assert(property, SEEDED);
});

test('the printed form of (3.10) moves the target of random-6 past the radius (3.5), and ours does not', () => {
  const { theorem } = runOf('random-6', { mu0: 1, eps: 1 }, true);
  const radius = halvingRadius({ min: theorem.sigmaMin, max: theorem.sigmaMax }) / 2;
  const moved = (alpha) => {
    const { diagnostics } = runOf('random-6', { mu0: 1, tau: 1 - alpha, maxIterations: 1 }, true);
    return distance(diagnostics.get(0).pathPoint, diagnostics.get(1).pathPoint);
  };
  expect(moved(theorem.alphaPrinted)).toBeGreaterThan(radius);
  expect(moved(theorem.alpha)).toBeLessThan(radius);
});
