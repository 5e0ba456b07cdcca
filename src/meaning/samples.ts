import { range } from 'd3-array';
import { unpack } from '../linalg/packing';
import { seededVector } from '../linalg/random';
import { SemidefiniteSystem, symmetricMatrix } from '../linalg/semidefiniteSystem';
import type { Block } from '../linalg/shape';
import { combine, distance, dot, norm, plus, type Vector } from '../linalg/vector';
import { ConstraintSpan } from '../sdp/constraintSpan';
import { authorSide, ownValues } from '../sdp/origin';
import type { PointParts } from '../sdp/point';
import { addAdjoint, constraintValues, dualSlack, type Problem } from '../sdp/problem';
import type { Matrix2 } from './plane';

// The standard form has lost which constraint was which. But a block is an affine function of the author's variables,
// so a formula that fits it at more random points than the formula has unknowns is that block.

const SAMPLE_COUNT = 16;
/** A fit is exact if it leaves no more than this share. */
const EXACT = 1e-8;

/** A point that meets the author's equalities. */
export interface Sample {
  /** Their variables, by name. */
  values: Map<string, Matrix2>;
  /** Entry (i, j) of a matrix that they ask to be semidefinite. */
  entry(block: Block, i: number, j: number): number;
}

export function valuesAt(problem: Problem, parts: PointParts): Sample['values'] {
  const real = ownValues(problem, parts).filter(({ imaginary, monomials }) => !imaginary && !monomials);
  return new Map(real.map(({ name, real: rows }) => [name, rows]));
}

export function samplesOf(problem: Problem): Sample[] {
  const { shape, A, b } = problem;
  const span = authorSide(problem) === 'primal' && new ConstraintSpan(A, shape.length);
  return range(SAMPLE_COUNT).map((seed) => {
    const y = seededVector(A.length, seed);
    const matrix = span ? unpack(shape, seededVector(shape.dimension, seed)) : dualSlack(problem, y);
    if (span)
      addAdjoint(matrix, 1, problem, span.coefficientsFor(plus(b, -1, constraintValues(problem, matrix))));
    return {
      values: valuesAt(problem, { X: matrix, y, Z: matrix }),
      entry: ({ offset, size }, i, j) => matrix[offset + i * size + j],
    };
  });
}

/** The names of the variables with this many entries. */
export function namesOfSize([{ values }]: readonly Sample[], count: number): string[] {
  return [...values.keys()].filter((name) => values.get(name)!.flat().length === count);
}

export function symmetricNames(samples: readonly Sample[]): string[] {
  return namesOfSize(samples, 4).filter((name) =>
    samples.every(({ values }) => {
      const rows = values.get(name)!;
      return rows.length === 2 && rows[0][1] === rows[1][0];
    }),
  );
}

/** Linear in some unknowns: their factors, and what they must come to. */
export type Equation = [factors: number[], result: number];

/** The one solution of all the equations, without its rounding noise. Null if there is none, or many. */
export function exactFit(equations: readonly Equation[]): number[] | null {
  const columns = equations[0][0].map((_, j) => Float64Array.from(equations, ([factors]) => factors[j]));
  const results: Vector = Float64Array.from(equations, ([, result]) => result);
  const system = new SemidefiniteSystem(
    symmetricMatrix(columns.length, (i) => (j) => dot(columns[i], columns[j])),
    columns.length,
  );
  const solution = system.solve(Float64Array.from(columns, (column) => dot(column, results)));
  const noise = EXACT * norm(results);
  if (system.smallestPivot < EXACT || !(distance(combine(columns, solution), results) <= noise)) return null;
  return Array.from(solution, (value, j) =>
    Math.abs(value) * norm(columns[j]) <= noise / 1000 ? 0 : Number(value.toPrecision(10)),
  );
}
