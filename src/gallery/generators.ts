import { identity, sandwich, symmetrise } from '../linalg/blockMatrix';
import { unpack } from '../linalg/packing';
import { seededUniform } from '../linalg/random';
import { createShape, type Shape } from '../linalg/shape';
import { dotSparse, type SparseMatrix, toSparse } from '../linalg/sparse';
import { eigensystem } from '../linalg/spectrum';
import { addTo, dot, plus, type Vector } from '../linalg/vector';
import { InputError } from '../sdp/inputError';
import { checkConstraintCount } from '../sdp/limits';
import { addAdjoint, type Origin, type Problem } from '../sdp/problem';
import type { Graph } from './graph';

export const MAX_RANDOM_ORDER = 100;

/** The m for which an optimum of this rank can be the only one on both sides (Alizadeh, Haeberly and Overton, 1997). */
export function constraintRange(n: number, rank: number): [number, number] {
  const triangle = (size: number): number => (size * (size + 1)) / 2;
  return [triangle(rank), triangle(n) - triangle(n - rank)];
}

function rounded(values: Vector, decimals: number): Vector {
  return values.map((value) => Number(value.toFixed(decimals)) + 0);
}

/** A strictly feasible problem built around a strictly complementary optimum whose X has the given rank. */
export function randomProblem({ n, m, rank, seed }: Record<'n' | 'm' | 'rank' | 'seed', number>): Problem {
  if (!(n >= 2 && n <= MAX_RANDOM_ORDER)) throw new InputError(`n must be from 2 to ${MAX_RANDOM_ORDER}.`);
  if (!(rank >= 1 && rank < n)) throw new InputError(`the rank must be from 1 to ${n - 1}, one less than n.`);
  const [fewest, most] = constraintRange(n, rank);
  if (!(m >= fewest && m <= most))
    throw new InputError(
      `for a unique optimum of rank ${rank} at n = ${n}, m must be from ${fewest} to ${most}.`,
    );
  checkConstraintCount(m);

  const shape = createShape([n]);
  const random = seededUniform(seed);
  const symmetric = (): Vector => unpack(shape, Float64Array.from({ length: shape.dimension }, random));
  const { rows } = eigensystem(shape, symmetric());
  const withSupport = (isInSupport: (i: number) => boolean): Vector => {
    const diagonal = new Float64Array(shape.length);
    shape.diagonal.forEach((index, i) => (diagonal[index] = isInSupport(i) ? 1.5 + random() / 2 : 0));
    return symmetrise(shape, sandwich(shape, rows, diagonal, rows));
  };
  const [X, Z] = [withSupport((i) => i < rank), withSupport((i) => i >= rank)];
  // A₁ = I gives the dual an interior. Making every Aᵢ orthogonal to this direction gives the primal one.
  const inwards = plus(identity(shape, dot(X, identity(shape)) / n), -1, X);
  const across = (matrix: Vector): Vector =>
    addTo(matrix, -dot(matrix, inwards) / dot(inwards, inwards), inwards);
  const A = Array.from({ length: m }, (_, i) =>
    toSparse(i === 0 ? identity(shape) : rounded(across(symmetric()), 3)),
  );
  const problem: Problem = {
    name: `Random, n = ${n}, m = ${m}, rank ${rank}, seed ${seed}`,
    shape,
    A,
    C: Z,
    b: rounded(
      Float64Array.from(A, (Ai) => dotSparse(Ai, X)),
      6,
    ),
    origin: { form: 'standard' },
  };
  return { ...problem, C: rounded(addAdjoint(Z, 1, problem, Float64Array.from(A, random)), 6) };
}

function unitEntry(shape: Shape, i: number, j: number): SparseMatrix {
  const matrix = new Float64Array(shape.length);
  matrix[i * shape.order + j] = matrix[j * shape.order + i] = 1;
  return toSparse(matrix);
}

/** Both relaxations maximise over one matrix X, which is the primal's. `lines` state them as they would be typed. */
function relaxation(order: number, edges: readonly number[][], lines: string[]): Origin {
  const data = edges.length > 0 ? [`E = [${edges.map((edge) => edge.join(' ')).join('; ')}]`] : [];
  return {
    form: 'model',
    text: [...data, ...lines, `           X in S^${order}_+`, ''].join('\n'),
    side: 'primal',
    sign: -1,
    constant: 0,
    names: [],
    variables: [{ name: 'X', rows: order, columns: order, entries: { offset: 0 } }],
    strictRows: [],
  };
}

/** max ¼⟨L,X⟩ with unit diagonal. */
export function maxCutProblem({ order, edges }: Graph): Problem {
  const shape = createShape([order]);
  const C = new Float64Array(shape.length);
  for (const { i, j, weight } of edges) {
    C[i * order + j] = C[j * order + i] = weight / 4;
    for (const end of [i, j]) C[shape.diagonal[end]] -= weight / 4;
  }
  const A = Array.from({ length: order }, (_, i) => unitEntry(shape, i, i));
  return {
    name: `Max-cut, ${order} vertices`,
    shape,
    C,
    A,
    b: new Float64Array(order).fill(1),
    origin: relaxation(
      order,
      edges.map(({ i, j, weight }) => [i + 1, j + 1, weight]),
      [
        `maximize   ${edges.length > 0 ? 'sum(w (X[i,i] + X[j,j] - 2 X[i,j])/4 for (i, j, w) in E)' : 0}`,
        'subject to diag(X) = 1',
      ],
    ),
  };
}

/** max Σ Xᵢⱼ with unit trace and zeros on the edges. */
export function lovaszThetaProblem({ order, edges }: Graph): Problem {
  checkConstraintCount(edges.length + 1);
  const shape = createShape([order]);
  const A = [toSparse(identity(shape)), ...edges.map(({ i, j }) => unitEntry(shape, i, j))];
  const b = new Float64Array(A.length).fill(1, 0, 1);
  return {
    name: `Lovász theta, ${order} vertices`,
    shape,
    C: new Float64Array(shape.length).fill(-1),
    A,
    b,
    origin: relaxation(
      order,
      edges.map(({ i, j }) => [i + 1, j + 1]),
      [
        'maximize   sum(X)',
        'subject to tr(X) = 1',
        ...(edges.length > 0 ? ['           X[i,j] = 0 for (i, j) in E'] : []),
      ],
    ),
  };
}
