import type { Budget } from '../../exact/budget';
import { congruence, sandwich } from '../../linalg/blockMatrix';
import { withScratch } from '../../linalg/scratch';
import { SemidefiniteSystem } from '../../linalg/semidefiniteSystem';
import { eigensystem } from '../../linalg/spectrum';
import {
  addTo,
  ascendingOrder,
  copyOf,
  norm,
  plus,
  scale,
  scaled,
  type Vector,
  zeroVector,
} from '../../linalg/vector';
import { gramOf } from '../../sdp/constraintSpan';
import { adjoint, constraintValues } from '../../sdp/problem';
import { schurComplement } from '../../sdp/schurComplement';
import { stepCost } from '../../solver/path/follow';
import type { Work } from '../../solver/work';
import { asProblem, type Subspace } from './subspace';

/** A W in the subspace with its largest eigenvalue 1, all of whose eigenvalues but the largest few are nearly zero. */
export interface Sharpened {
  W: Vector;
  /** On the primal side, the weights of the generators. */
  weights: Vector;
  /** Onto the eigenvectors of the small eigenvalues. */
  projector: Vector;
  /** The size of those, and the least of the others. */
  residual: number;
  least: number;
}

const MAX_STEPS = 80;
/** This many steps in a row that gain little, each more cautious than the last, end the search. */
const PATIENCE = 5;

/**
 * An interior-point method leaves W's range with few digits where more than one round is needed. This takes
 * Levenberg-Marquardt steps within the subspace, towards the matrices of the given rank.
 */
export function* sharpen(
  { side, shape, generators }: Subspace,
  start: Pick<Sharpened, 'W' | 'weights'>,
  rank: number,
  budget: Budget,
): Work<Sharpened> {
  const space = asProblem(shape, generators);
  const gram = gramOf(generators, shape.length);
  const drift = (W: Vector): Vector =>
    side === 'primal' ? zeroVector(generators.length) : constraintValues(space, W);

  function measure(weights: Vector, matrix = adjoint(space, weights)): Sharpened {
    const { values, rows } = eigensystem(shape, matrix);
    const ascending = ascendingOrder(values);
    const top = values[ascending.at(-1)!];
    const selector = zeroVector(shape.length);
    for (const i of ascending.slice(0, -rank)) selector[shape.diagonal[i]] = 1;
    const W = scaled(matrix, 1 / top);
    return {
      W,
      weights: scaled(weights, 1 / top),
      projector: sandwich(shape, rows, selector, rows),
      residual: Math.hypot(...ascending.slice(0, -rank).map((i) => values[i] / top), norm(drift(W))),
      least: values[ascending.at(-rank)!] / top,
    };
  }

  function step({ W, weights, projector }: Sharpened, damping: number): Sharpened {
    const onNull = (matrix: Vector): Vector => congruence(shape, matrix, projector);
    const excess = onNull(W);
    const pull = constraintValues(space, excess);
    const seen = withScratch(() => copyOf(schurComplement(space, projector, projector)));
    const solve = (matrix: Vector, rhs: Vector): Vector =>
      new SemidefiniteSystem(matrix, rhs.length).solve(rhs);
    if (side === 'primal') return measure(plus(weights, -1, solve(addTo(seen, damping, gram), pull)));
    const share = 1 / (1 + damping);
    const move = adjoint(space, solve(plus(gram, -share, seen), addTo(scale(pull, share), -1, drift(W))));
    return measure(weights, addTo(addTo(plus(W, -share, excess), 1, move), -share, onNull(move)));
  }

  let best = side === 'primal' ? measure(start.weights) : measure(start.weights, start.W);
  let caution = 0.01;
  for (
    let count = 0, idle = 0;
    count < MAX_STEPS && idle < PATIENCE && best.residual > Number.EPSILON;
    count++
  ) {
    budget.spend(2 * stepCost(space));
    const { residual } = best;
    const damping = 4 * residual ** 2 + caution * (residual + 1e4 * Number.EPSILON);
    let trial = step(best, damping);
    // A long step along a curved valley lands on its side, and a cautious one comes back down.
    if (trial.residual > residual) trial = step(trial, Math.max(trial.residual, damping));
    idle = trial.residual < 0.9 * residual ? 0 : idle + 1;
    caution = trial.residual < residual ? Math.max(caution / 5, 1e-3) : 10 * caution;
    if (trial.residual < residual) best = trial;
    yield;
  }
  return best;
}
