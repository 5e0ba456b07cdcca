import type { Budget } from '../../exact/budget';
import { congruence, transposed } from '../../linalg/blockMatrix';
import { subIndices } from '../../linalg/shape';
import { dot, scaled, scatter, type Vector } from '../../linalg/vector';
import type { Problem, Side } from '../../sdp/problem';
import type { Work } from '../../solver/work';
import { plural } from '../../text/numbers';
import { type Infeasibility, isInfeasibility, type Reduction } from '../reduction';
import { complementOf, type Face, frameOf } from './face';
import { restrict } from './restrict';
import type { Subspace } from './subspace';

/** A certificate, from a y or an X that gains something. */
export function certificateFrom(problem: Problem, side: Side, direction: Vector): Infeasibility {
  const gain = side === 'primal' ? dot(problem.b, direction) : -dot(problem.C, direction);
  return { side, cause: 'certificate', certificate: scaled(direction, 1 / gain).slice() };
}

/** What a W of the subspace amounts to: a certificate if its last entry is positive, and otherwise a smaller problem. */
export function* applyFace(
  problem: Problem,
  { side, shape }: Subspace,
  face: Face,
  kind: 'diagonal-face' | 'face',
  budget: Budget,
): Work<Reduction | Infeasibility | null> {
  const { V } = face;
  if (V.rows.at(-1) !== problem.shape.order) {
    if (face.doubt > 0) return null;
    if (face.y) return certificateFrom(problem, side, face.y);
    const U = complementOf(shape, V);
    const S = scatter(face.core, subIndices(shape, U.rows), shape.length);
    return certificateFrom(
      problem,
      side,
      congruence(shape, S, transposed(shape, frameOf(shape, U))).slice(0, -1),
    );
  }
  const inner = { ...face, V: { rows: V.rows.slice(0, -1), vectors: V.vectors.slice(0, -1) } };
  const restriction = yield* restrict(problem, side, inner, budget);
  if (!restriction) return null;
  const claim = describeFace(problem.shape.order - inner.V.rows.length, side, kind);
  if (isInfeasibility(restriction)) {
    const sentence = `${claim}, and then the equations contradict each other (checked exactly).`;
    return { side, cause: 'faces', certificate: null, lastStep: { kind, sentence } };
  }
  const { from, to, trust } = restriction;
  const count = `${plural(to.A.length, side === 'primal' ? 'equation' : 'variable')} of ${from.A.length}`;
  return {
    ...restriction,
    kind,
    sentence: `${claim} (${CHECKS[trust]}). That leaves order ${to.shape.order} and ${count}.`,
  };
}

const CHECKS = {
  exact: 'checked exactly',
  rounding: 'checked exactly, solved to rounding',
  unchecked: 'to rounding level only',
};

function describeFace(lost: number, side: Side, kind: 'diagonal-face' | 'face'): string {
  const matrix = side === 'primal' ? 'X' : 'Z';
  if (kind === 'face')
    return `Every feasible ${matrix} is singular in the same ${lost === 1 ? 'direction' : `${lost} directions`}`;
  return lost === 1
    ? `A diagonal entry of ${matrix} must be 0, and with it its row`
    : `${lost} diagonal entries of ${matrix} must be 0, and with them their rows`;
}
