import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { toRows } from '../../linalg/packing';
import { seededVector } from '../../linalg/random';
import { dot } from '../../linalg/vector';
import { InputError } from '../../sdp/inputError';
import { ownValue, ownValues } from '../../sdp/origin';
import { constraintValues, dualSlack } from '../../sdp/problem';
import { fixture } from '../../testing/fixtures';
import { SEEDED, seeds, solveText, symmetric } from '../../testing/problems';
import { readProblem } from '..';
import { texStatement } from '../statement';

// An expression is its text together with its value by ml-matrix, given the values of the variables.

const literal = (M) =>
  `[${M.to2DArray()
    .map((row) => row.join(' '))
    .join('; ')}]`;
const constants = (rows, columns) =>
  fc
    .array(fc.integer({ min: -8, max: 8 }), { minLength: rows * columns, maxLength: rows * columns })
    .map((entries) => Matrix.from1DArray(rows, columns, entries).div(4));
const form = (parts, text, value) =>
  fc.tuple(...parts).map((args) => ({
    text: text(...args.map((arg) => arg.text)),
    at: (v) => value(...args.map((arg) => arg.at(v))),
  }));
const leaf = (text, at) => fc.constant({ text, at });
const data = fc.oneof(
  leaf('A', (v) => v.A),
  leaf("A'", (v) => v.A.transpose()),
  leaf('Aᵀ', (v) => v.A.transpose()),
  constants(3, 3).map((M) => ({ text: literal(M), at: () => M })),
);

const { square, scalar } = fc.letrec((tie) => ({
  square: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      leaf('X', (v) => v.X),
      leaf('AX', (v) => v.A.mmul(v.X)),
      leaf("XA'", (v) => v.X.mmul(v.A.transpose())),
      leaf('diag(w)', (v) => Matrix.diag(v.w.to1DArray())),
      leaf('w ones(1, 3)', (v) => v.w.mmul(Matrix.ones(1, 3))),
      leaf('[X[1:2, 1:2], w(1:2); *, t]', (v) =>
        v.X.clone()
          .setColumn(2, [v.w.get(0, 0), v.w.get(1, 0), v.t])
          .setRow(2, [v.w.get(0, 0), v.w.get(1, 0), v.t]),
      ),
    ),
    form(
      [tie('square'), tie('square')],
      (a, b) => `(${a} - ${b})`,
      (a, b) => Matrix.sub(a, b),
    ),
    form(
      [data, tie('square')],
      (a, b) => `${a} * (${b})`,
      (a, b) => a.mmul(b),
    ),
    form(
      [tie('square')],
      (a) => `(${a})^T/3`,
      (a) => a.transpose().div(3),
    ),
    form(
      [tie('scalar'), tie('square')],
      (s, a) => `((${s}) I + ${a})`,
      (s, a) => Matrix.eye(3).mul(s).add(a),
    ),
  ),
  scalar: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      leaf('t', (v) => v.t),
      ...['X[1,2]', 'X(2,1)', 'X12', 'X_{12}', 'X₁₂'].map((text) => leaf(text, (v) => v.X.get(0, 1))),
      leaf('sum(i w_i for i = 1..3)', (v) => v.w.dot([1, 2, 3])),
      leaf('(sum_{i<j} A_ij X_ij)', (v) =>
        [
          [0, 1],
          [0, 2],
          [1, 2],
        ].reduce((sum, [i, j]) => sum + v.A.get(i, j) * v.X.get(i, j), 0),
      ),
    ),
    form(
      [tie('square')],
      (a) => `tr(${a})`,
      (a) => a.trace(),
    ),
    form(
      [data, tie('square')],
      (a, b) => `⟨${a}, ${b}⟩`,
      (a, b) => a.dot(b),
    ),
    form(
      [data, tie('square')],
      (a, b) => `(${a} • ${b})`,
      (a, b) => a.dot(b),
    ),
    form(
      [tie('scalar'), tie('scalar')],
      (a, b) => `(0.1 * ${a} - ${b} + 2)`,
      (a, b) => 0.1 * a - b + 2,
    ),
  ),
}));

function valuesAt(problem, point, A) {
  const values = Object.fromEntries(
    ownValues(problem, point).map(({ name, real }) => [name, new Matrix(real)]),
  );
  return { ...values, t: values.t.get(0, 0), A };
}

const DECLARED = 'X symmetric 3x3\nw vector 3\nt scalar';

test('on the dual side, Z(y) and the objective are the text at the same values', () => {
  const property = fc.property(
    constants(3, 3),
    scalar,
    square,
    scalar,
    seeds,
    (A, goal, inequality, equality, seed) => {
      const text = `A = ${literal(A)}\n${DECLARED}\nu scalar\nmax ${goal.text}\n${inequality.text} + (${inequality.text})' >= I\nu = ${equality.text}\nA >= -9 entrywise\nu ones(9, 9) >= 0`;
      const { problem } = readProblem(text);
      const y = seededVector(problem.A.length, seed);
      const values = valuesAt(problem, { y }, A);
      expect(ownValue(problem, dot(problem.b, y))).toBeCloseTo(goal.at(values), 8);
      expect(values.u.get(0, 0)).toBeCloseTo(equality.at(values), 8);
      const M = inequality.at(values);
      const Z = new Matrix(toRows(problem.shape, dualSlack(problem, y))).subMatrix(0, 2, 0, 2);
      expect(Z.sub(M).sub(M.transpose()).add(Matrix.eye(3)).norm()).toBeLessThan(1e-8);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 150 });
});

test('on the primal side, ⟨C,X⟩ and the residual are the text at the same values', () => {
  const property = fc.property(constants(3, 3), scalar, scalar, seeds, (A, goal, equality, seed) => {
    const text = `A = ${literal(A)}\n${DECLARED}\nmax ${goal.text}\nX >= I, 2w >= 1, t <= 3\n${equality.text} + 1000 w3 = 5`;
    const { problem } = readProblem(text);
    expect([problem.origin.side, problem.A.length]).toEqual(['primal', 1]);
    const X = symmetric(problem.shape, seed);
    const values = valuesAt(problem, { X }, A);
    expect(ownValue(problem, dot(problem.C, X))).toBeCloseTo(goal.at(values), 8);
    expect(constraintValues(problem, X)[0] - problem.b[0]).toBeCloseTo(
      equality.at(values) + 1000 * values.w.get(2, 0) - 5,
      8,
    );
    expect(values.t).toBeCloseTo(3 - X.at(-1), 12);
  });
  fc.assert(property, { ...SEEDED, numRuns: 150 });
});

const eigenvalues = (M) => new EigenvalueDecomposition(M, { assumeSymmetric: true }).realEigenvalues;
const singularValues = (M) =>
  eigenvalues(M.transpose().mmul(M)).map((value) => Math.sqrt(Math.max(value, 0)));
const logDet = (P) => eigenvalues(P).reduce((sum, value) => sum + Math.log(value), 0);

test.each([
  ['min ||M||', (M) => Math.max(...singularValues(M))],
  ['min ||M||_F + 1', (M) => M.norm() + 1],
  ['min ||M||_F^2', (M) => M.norm() ** 2],
  ['min ||M||_*', (M) => singularValues(M).reduce((sum, value) => sum + value)],
  ['min norm(M, 1)', (M) => Math.max(...Matrix.abs(M).sum('column'))],
  ['min ||M[:,1]||_inf', (M) => Math.max(...M.getColumn(0).map(Math.abs))],
  [
    'min sqrt(M11^2 + M11 M12 + M12^2 + 1)',
    (M) => Math.sqrt(M.get(0, 0) ** 2 + M.get(0, 0) * M.get(0, 1) + M.get(0, 1) ** 2 + 1),
  ],
  ['min lambda_max(P)', (_M, P) => Math.max(...eigenvalues(P))],
  ['max 2 lambda_min(P)', (_M, P) => 2 * Math.min(...eigenvalues(P))],
  ['max log det P + 2 log(P11) - 1', (_M, P) => logDet(P) + 2 * Math.log(P.get(0, 0)) - 1],
  ['max det(P)^(1/3) + sqrt(P11)', (_M, P) => Math.exp(logDet(P) / 3) + Math.sqrt(P.get(0, 0))],
  ['min tr(inv(P))', (_M, P) => eigenvalues(P).reduce((sum, value) => sum + 1 / value, 0)],
  ['min quad_over_lin(M11, P11)', (M, P) => M.get(0, 0) ** 2 / P.get(0, 0)],
])('with its argument fixed, “%s” is the function itself', (goal, direct) => {
  const property = fc.property(constants(3, 3), (M) => {
    const P = M.transpose().mmul(M).add(Matrix.eye(3));
    const { objective } = solveText(
      `M general 3x3\nP symmetric 3x3\n${goal}\nM = ${literal(M)}\nP = ${literal(P)}`,
    );
    expect(objective).toBeCloseTo(direct(M, P), 5);
  });
  fc.assert(property, { ...SEEDED, numRuns: 4 });
});

const SAMPLES = [
  ...readdirSync(new URL('../../../fixtures/course', import.meta.url)).flatMap((file) =>
    file.endsWith('.txt') ? fixture(`course/${file}`).toString() : [],
  ),
  ...fixture('textbook.txt')
    .toString()
    .split(/^===.*\n/m)
    .slice(1),
];
const NOISE = fc.constantFrom(
  '',
  '\n',
  ' ',
  '0',
  '99',
  '1e999',
  ...`-.,;:[](){}<>|*'^_=&\\$/iXI∑⪰•ᵀ`,
  '..',
  ' for ',
  ' in ',
  '||',
  '\\\\',
  'tr',
  'sum',
  'diag(',
  ' is SOS',
  '\\frac',
);

test('mutated text gives a problem that can be typeset, or an error with its place', () => {
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(1e6)), fc.nat(4), NOISE), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.noBias(fc.constantFrom(...SAMPLES)), edits, (sample, changes) => {
    const text = changes.reduce(
      (result, [at, cut, put]) =>
        result.slice(0, at % result.length) + put + result.slice((at % result.length) + cut),
      sample,
    );
    try {
      expect(texStatement(readProblem(text).problem)).not.toMatch(/undefined|NaN/);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/^line \d+/);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 2500 });
});
