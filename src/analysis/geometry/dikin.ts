import { congruence, multiply, symmetrise, transposed } from '../../linalg/blockMatrix';
import { cholesky, whitening } from '../../linalg/cholesky';
import { withScratch } from '../../linalg/scratch';
import { SemidefiniteSystem, symmetricMatrix } from '../../linalg/semidefiniteSystem';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import { distance, dot, norm, scaled, type Vector } from '../../linalg/vector';
import { addAdjoint, constraintValues, dualSlack, type Problem } from '../../sdp/problem';
import { schurComplement } from '../../sdp/schurComplement';
import type { Chart, Coordinates } from './coordinates';
import { matrixAt, type Pencil } from './pencil';

/** An ellipsoid about the origin, as its principal semi-axes. */
export type SemiAxes = Coordinates[];

/** A Hessian whose pivots or eigenvalues spread further than this has lost its small ones to rounding. */
const LEAST_SHARE = 1e-13;
/** An X that misses its equations by more than this share is not a point of the set. */
const FEASIBLE = 1e-8;

/** The eigenvectors of the Gram matrix of two lists, each as long as its eigenvalue to that power. */
function principalAxes(left: Vector[], right: Vector[], power: number): SemiAxes | null {
  const count = left.length;
  const gram = symmetricMatrix(count, (i) => (j) => dot(left[i], right[j]));
  const { values, vectors } = symmetricEigen(gram, count, true);
  if (!(values[0] > LEAST_SHARE * values[count - 1])) return null;
  return Array.from(values, (value, i) => [
    ...scaled(vectors.subarray(i * count, (i + 1) * count), value ** power),
  ]);
}

/** The pencil's directions as seen from a point, where M is I. Their Gram matrix is the Hessian of −log det M. */
export function whitenedDirections(pencil: Pencil, at: Coordinates): Vector[] | null {
  const W = whitening(pencil.shape, matrixAt(pencil, at));
  return W && pencil.directions.map((direction) => congruence(pencil.shape, direction, W));
}

/** The Dikin ellipsoid hᵀHh ≤ 1 of a set that is drawn whole. Null unless the point is inside the set. */
export function dikinEllipsoid(pencil: Pencil, at: Coordinates): SemiAxes | null {
  const directions = whitenedDirections(pencil, at);
  return directions && principalAxes(directions, directions, -1 / 2);
}

/** The system of ⟨Aᵢ, P Aⱼ P⟩, unless it is singular to rounding. */
function schurSystem(problem: Problem, P: Vector): SemidefiniteSystem | null {
  const system = withScratch(() => new SemidefiniteSystem(schurComplement(problem, P, P), problem.A.length));
  return system.smallestPivot > LEAST_SHARE ? system : null;
}

/** If the rows of P read off the coordinates, the shadow of hᵀHh ≤ 1 has the shape PH⁻¹Pᵀ. */
function dualShadow(problem: Problem, readers: Vector[], y: Vector): SemiAxes | null {
  const { shape } = problem;
  const W = whitening(shape, dualSlack(problem, y));
  const hessian = W && schurSystem(problem, symmetrise(shape, multiply(shape, W, transposed(shape, W))));
  const solved = hessian && readers.map((reader) => hessian.solve(reader));
  return solved && principalAxes(readers, solved, 1 / 2);
}

/** With X = LLᵀ, the steps LULᵀ with ‖U‖ ≤ 1 that keep the equations reach min ‖Lᵀ(P − 𝒜*(w))L‖ along P. */
function primalShadow(problem: Problem, readers: Vector[], X: Vector): SemiAxes | null {
  const { shape, b } = problem;
  const isFeasible = distance(constraintValues(problem, X), b) <= FEASIBLE * (norm(b) + norm(X));
  const L = isFeasible && cholesky(shape, X);
  const system = L && schurSystem(problem, X);
  if (!L || !system) return null;
  const remainders = readers.map((reader) => {
    const w = system.solve(constraintValues(problem, congruence(shape, reader, X)));
    return congruence(shape, addAdjoint(reader.slice(), -1, problem, w), L);
  });
  return principalAxes(remainders, remainders, 1 / 2);
}

/** The shadow on a chart of the Dikin ellipsoid at X or y. It is larger than the ellipsoid's section. */
export function dikinShadow(problem: Problem, { side, axes }: Chart, variable: Vector): SemiAxes | null {
  const readers = axes.map((axis) => scaled(axis, 1 / dot(axis, axis)));
  return (side === 'dual' ? dualShadow : primalShadow)(problem, readers, variable);
}
