import { expect, test } from 'vitest';
import { solve } from '../analysis/solve';
import { Inquiry } from '../answer/inquiry';
import { readProblem } from '../formats';
import { identity } from '../linalg/blockMatrix';
import { DEFAULT_SETTINGS } from '../solver/settings';
import { nearCertificate } from './nearCertificate';

// Its eigenvalues are −2 ± √15, so one mode grows, along an irrational direction.
const UNSTABLE = 'A = [1 2; 3 -5]\n';
const runOf = (text) =>
  solve(new Inquiry(readProblem(text).problem), { ...DEFAULT_SETTINGS, rule: 'long' }, false);
const diagonal = (a, b) => [
  [a, 0],
  [0, b],
];
const standard = (C, A, b) => readProblem(JSON.stringify({ C, A, b })).problem;

test.each([
  ["minimize trace(P) subject to A'P + PA <= -I, P >= 0", 'would need numbers over 10¹'],
  ["find P subject to A'P + PA < 0, P > 0", 'with a margin over 10⁻¹'],
  ["find P subject to A'PA - P < 0, P > 0, trace(P) = 1", 'nfeasible'],
])('an unstable system gets a path and no value from “%s”', (text, finding) => {
  const { verdict, chain } = runOf(UNSTABLE + text);
  expect(verdict).toMatchObject({ objective: null, solution: null, outcome: 'converged' });
  expect(verdict.message).toContain(finding);
  expect(chain.map(({ kind }) => kind)).toContain('phase-one');
});

test('a bound is never called a proof of infeasibility', () => {
  expect(runOf(`${UNSTABLE}find P subject to A'P + PA <= -I, P >= I`).verdict.status).toBe('no-interior');
});

test('the bound is no more than the size of the least solution, and not far below it', () => {
  // The least solution of (1 + 10⁻¹⁰) y₁ − y₂ ≥ 1 and y₂ ≥ y₁ is y₁ = y₂ = 10¹⁰, and the sum of the two shows it.
  const dual = standard(diagonal(-1, 0), [diagonal(-1.0000000001, 1), diagonal(1, -1)], [0, 0]);
  // Likewise X₁₁ = X₂₂ = 10¹⁰ alone solves these two equations, whose sum is too far from a certificate to prove anything.
  const primal = standard(diagonal(1, 1), [diagonal(1.0000000001, -1), diagonal(-1, 1)], [1, 0]);
  const found = nearCertificate(dual, 'dual', [identity(dual.shape)]);
  expect(found).toEqual({ limits: 'size', bound: expect.toSatisfy((bound) => bound <= 1e10 && bound > 9e9) });
  expect(nearCertificate(primal, 'primal', [Float64Array.of(1, 1)])).toBeNull();
});
