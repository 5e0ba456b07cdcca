import { ONE } from '../../exact/rational';
import { entryOf, type ExactVector, rounded, withEntry } from '../../exact/vector';
import { scaleBothSides } from '../../linalg/provedDefinite';
import { createShape, type Shape } from '../../linalg/shape';
import { type SparseMatrix, toSparse } from '../../linalg/sparse';
import { norm, scale, type Vector } from '../../linalg/vector';
import type { Problem, Side } from '../../sdp/problem';
import { balancing } from '../../sdp/scaling';
import { exactOf } from '../exactProblem';

/**
 * Where to look for a W ⪰ 0 that confines one side. Matrices get one more diagonal entry, which holds what the
 * side's equations gain. For the primal side W lies in the span of the (Aᵢ, −bᵢ), and for the dual it is orthogonal
 * to the (Aᵢ, 0) and (C, 1). If W's last entry is positive the side is infeasible; if it is zero, W shows a face.
 * Opposite to W lie the side's own points, up to a factor.
 */
export interface Subspace {
  side: Side;
  shape: Shape;
  exact: ExactVector[];
  /** The diagonal of the D that the search works with. */
  rows: Vector;
  /** Each exact generator G as factor · DGD, of norm 1. */
  generators: SparseMatrix[];
  factors: number[];
}

export function subspaceOf(problem: Problem, side: Side): Subspace {
  const { A, b, C } = exactOf(problem);
  const last = problem.shape.length;
  const exact =
    side === 'primal'
      ? A.map((Ai, i) => withEntry(Ai, last, entryOf(b, i).neg()))
      : [...A, withEntry(C, last, ONE)];
  const { rows, cost, rhs } = balancing(problem);
  return rescaled(
    { side, exact, shape: createShape([...problem.shape.sizes, -1]) },
    Float64Array.of(...rows, Math.sqrt(side === 'primal' ? rhs : 1 / cost)),
  );
}

export function rescaled(
  { side, shape, exact }: Pick<Subspace, 'side' | 'shape' | 'exact'>,
  rows: Vector,
): Subspace {
  const generators = exact.map((G) => toSparse(scaleBothSides(shape, rounded(G, shape.length), rows)));
  const factors = generators.map(({ values }) => 1 / (norm(values) || 1));
  generators.forEach(({ values }, j) => scale(values, factors[j]));
  return { side, shape, exact, rows, generators, factors };
}

/** The diagonal of the D with which a W of the search becomes DWD, in the problem's own units. */
export function unitsOfW({ side, rows }: Subspace): Vector {
  return side === 'primal' ? rows.map((factor) => 1 / factor) : rows;
}

/** Generators as the constraints of a problem, for the functions that work on those. */
export function asProblem(shape: Shape, A: readonly SparseMatrix[]): Problem {
  const [C, b] = [shape.length, A.length].map((length) => new Float64Array(length));
  return { name: '', shape, A, b, C, origin: { form: 'standard' } };
}
