import { fromRows } from '../linalg/packing';
import { seededUniform } from '../linalg/random';
import { createShape } from '../linalg/shape';
import { toSparse } from '../linalg/sparse';
import type { Problem } from '../sdp/problem';
import type { Status } from '../solver/status';

// Problems whose answer is known by construction: a small problem with a planted optimum, joined to a part that
// misbehaves, and then disguised. Every number is an integer times a power of ten, so nothing is rounded.

type Matrix = number[][];
type Random = (from: number, to: number) => number;

/** Entries [i, j, value] of the upper triangle. */
type Entries = [number, number, number][];

interface Gadget {
  order: number;
  C: Entries;
  constraints: [Entries, number][];
  status: Status;
  /** What it adds to the primal and the dual value. */
  adds?: [number, number];
}

// prettier-ignore
const GADGETS = {
  optimum: { order: 0, C: [], constraints: [], status: 'optimal' },
  face: { order: 2, C: [[0, 1, 1]], constraints: [[[[0, 0, 1], [1, 1, 2]], 0]], status: 'optimal' },
  'two faces': { order: 3, C: [[2, 2, 1]], constraints: [[[[0, 0, 1]], 0], [[[1, 1, 1], [0, 2, 1]], 0]], status: 'optimal' },
  'dual face': { order: 2, C: [[0, 0, 1]], constraints: [[[[0, 1, 1]], 0]], status: 'optimal' },
  gap: { order: 3, C: [[2, 2, 1]], constraints: [[[[0, 1, 1], [2, 2, 1]], 1], [[[1, 1, 1]], 0]], status: 'duality-gap', adds: [1, 0] },
  unattained: { order: 2, C: [[0, 0, 1]], constraints: [[[[0, 1, 1]], 2]], status: 'unattained' },
  infeasible: { order: 2, C: [[0, 0, 1], [1, 1, 1]], constraints: [[[[0, 0, 1]], -1]], status: 'primal-infeasible' },
  'weakly infeasible': { order: 2, C: [[0, 0, 1], [1, 1, 1]], constraints: [[[[0, 0, 1]], 0], [[[0, 1, 1]], 2]], status: 'primal-infeasible' },
  ray: { order: 1, C: [[0, 0, -1]], constraints: [], status: 'dual-infeasible' },
} satisfies Record<string, Gadget>;

export type PlantedKind = keyof typeof GADGETS;
export const PLANTED_KINDS = Object.keys(GADGETS) as PlantedKind[];

export interface Planted {
  problem: Problem;
  status: Status;
  /** The primal and the dual value, where both are finite. */
  values: [number, number] | null;
  /** The size of 1 in the objective, after scaling. */
  unit: number;
}

function square(order: number, entry: (i: number, j: number) => number): Matrix {
  const upper = Array.from({ length: order }, (_, i) =>
    Array.from({ length: order }, (_entry, j) => (j < i ? 0 : entry(i, j))),
  );
  return upper.map((row, i) => row.map((value, j) => (j < i ? upper[j][i] : value)));
}

/** X = I is feasible, the first constraint is the trace, and diagonal X and Z with XZ = 0 are optimal. */
function regularPart(random: Random): { A: Matrix[]; b: number[]; C: Matrix; value: number } {
  const order = random(2, 5);
  const X = Array.from({ length: order }, (_, i) => (i === 0 ? order : 0));
  const A = Array.from({ length: random(1, order) }, (_, k) =>
    square(order, (i, j) => (k === 0 ? Number(i === j) : random(-3, 3))),
  );
  for (const Ai of A) Ai[order - 1][order - 1] -= X.reduce((sum, x, i) => sum + Ai[i][i] * (1 - x), 0);
  const b = A.map((Ai) => order * Ai[0][0]);
  const y = A.map(() => random(-2, 2));
  const C = square(order, (i, j) =>
    A.reduce((sum, Ai, k) => sum + y[k] * Ai[i][j], i === j && i > 0 ? random(1, 3) : 0),
  );
  return { A, b, C, value: b.reduce((sum, value, k) => sum + value * y[k], 0) };
}

/** `decades` is the largest power of ten by which b, C, each constraint and each row of X are scaled. */
export function plantedProblem(kind: PlantedKind, seed: number, decades: number): Planted {
  const uniform = seededUniform(seed);
  const random: Random = (from, to) => from + Math.floor(((uniform() + 1) / 2) * (to - from + 1));
  const gadget: Gadget = GADGETS[kind];
  const regular = regularPart(random);
  const first = regular.C.length;
  const order = first + gadget.order;
  const join = (matrix: Matrix | null, entries: Entries): Matrix =>
    square(order, (i, j) =>
      j < first
        ? (matrix?.[i][j] ?? 0)
        : (entries.find(([p, q]) => p === i - first && q === j - first)?.[2] ?? 0),
    );
  const A = [
    ...regular.A.map((Ai) => join(Ai, [])),
    ...gadget.constraints.map(([entries]) => join(null, entries)),
  ];
  const b = [...regular.b, ...gadget.constraints.map(([, value]) => value)];
  const C = join(regular.C, gadget.C);

  // Shears of the basis and sums of constraints, which integers can undo.
  for (let count = 0; count < 2 * order; count++) {
    const [from, to, sign] = [random(0, order - 1), random(0, order - 1), 2 * random(0, 1) - 1];
    for (const matrix of from === to ? [] : [...A, C]) {
      matrix[to] = matrix[to].map((value, j) => value + sign * matrix[from][j]);
      for (const row of matrix) row[to] += sign * row[from];
    }
    const [source, target] = [random(0, A.length - 1), random(0, A.length - 1)];
    if (source === target) continue;
    A[target] = square(order, (i, j) => A[target][i][j] + sign * A[source][i][j]);
    b[target] += sign * b[source];
  }

  const power = (most: number): number => random(-Math.floor(most), Math.floor(most));
  const [cost, rhs] = [power(decades), power(decades)];
  const rows = C.map(() => power(decades / 2));
  const constraints = A.map(() => power(decades));
  const shape = createShape([order]);
  const scaled = (matrix: Matrix, own: number): Float64Array =>
    fromRows(
      shape,
      square(order, (i, j) => Number(`${matrix[i][j]}e${own + rows[i] + rows[j]}`)),
    );
  const problem: Problem = {
    name: `${kind}, seed ${seed}`,
    shape,
    A: A.map((Ai, k) => toSparse(scaled(Ai, constraints[k]))),
    b: Float64Array.from(b, (value, k) => Number(`${value}e${constraints[k] + rhs}`)),
    C: scaled(C, cost),
    origin: { form: 'standard' },
  };
  const unit = 10 ** (cost + rhs);
  const [primal, dual] = (gadget.adds ?? [0, 0]).map((more) => unit * (regular.value + more));
  return {
    problem,
    status: gadget.status,
    values: gadget.status.endsWith('infeasible') ? null : [primal, dual],
    unit,
  };
}

/** What a solver says of a problem: a value, that a side is infeasible, or nothing. */
export interface Claim {
  status: Status;
  objective: number | null;
}

const CLAIMS: Status[] = ['optimal', 'unattained', 'duality-gap', 'primal-infeasible', 'dual-infeasible'];

export function grade({ status, values, unit }: Planted, claim: Claim): 'right' | 'silent' | 'false' {
  if (!CLAIMS.includes(claim.status)) return 'silent';
  const isValueRight =
    !values || Math.abs(claim.objective! - values[0]) <= 1e-5 * Math.max(Math.abs(values[0]), unit);
  return claim.status === status && isValueRight ? 'right' : 'false';
}
