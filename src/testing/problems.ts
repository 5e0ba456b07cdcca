import fc from 'fast-check';
import { solve } from '../analysis/solve';
import { Inquiry } from '../answer/inquiry';
import { readProblem } from '../formats';
import { galleryProblem } from '../gallery';
import { addIdentity, multiply, symmetrise, transposed } from '../linalg/blockMatrix';
import { unpack } from '../linalg/packing';
import { seededVector } from '../linalg/random';
import { createShape } from '../linalg/shape';
import { dotSparse, toSparse } from '../linalg/sparse';
import { norm, scale } from '../linalg/vector';
import { unknownCount, unpackPoint } from '../sdp/point';
import { addAdjoint } from '../sdp/problem';
import { DEFAULT_SETTINGS } from '../solver/settings';

export const SEEDED = { seed: 2003, numRuns: 60 };
export const seeds = fc.integer({ min: 0, max: 1e6 });

export function symmetric(shape, seed) {
  return unpack(shape, seededVector(shape.dimension, seed));
}

export function definite(shape, seed) {
  const root = symmetric(shape, seed);
  return addIdentity(shape, symmetrise(shape, multiply(shape, root, transposed(shape, root))), 0.5);
}

/** Strictly feasible on both sides by construction. */
export function feasibleProblem(sizes, m, seed) {
  const shape = createShape(sizes);
  const A = Array.from({ length: m }, (_, i) => toSparse(symmetric(shape, seed + 10 + i)));
  const X = definite(shape, seed);
  const problem = {
    name: 'test',
    shape,
    A,
    b: Float64Array.from(A, (Ai) => dotSparse(Ai, X)),
    C: definite(shape, seed + 1),
    origin: { form: 'standard' },
  };
  addAdjoint(problem.C, 1, problem, seededVector(m, seed + 2));
  return problem;
}

export const problems = fc
  .tuple(fc.constantFrom([2], [3], [5], [7], [-4], [3, -2], [2, 3, 1], [4, -1, 4]), fc.nat(100), seeds)
  .map(([sizes, count, seed]) =>
    feasibleProblem(sizes, 1 + (count % Math.min(12, createShape(sizes).dimension - 1)), seed),
  );

export function unitStep(problem, seed) {
  const ds = unpackPoint(problem, seededVector(unknownCount(problem), seed));
  return scale(ds, 1 / norm(ds));
}

/** Solves a gallery problem by name, or any problem. */
export function runOf(problem, changes = {}, diagnostics = false) {
  const settings = { ...DEFAULT_SETTINGS, ...changes };
  return solve(
    new Inquiry(typeof problem === 'string' ? galleryProblem(problem) : problem, settings.linearSolver),
    settings,
    diagnostics,
  );
}

export function solveText(text, changes = {}) {
  const { problem, warnings } = readProblem(text);
  const run = runOf(problem, { rule: 'long', ...changes });
  return { problem, run, ...run.verdict, warnings: [...warnings, ...run.warnings] };
}
