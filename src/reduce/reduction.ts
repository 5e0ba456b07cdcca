import type { Vector } from '../linalg/vector';
import type { Problem, Side } from '../sdp/problem';
import type { Scaling } from '../sdp/scaling';
import type { Enclosure } from './enclosure';
import type { FaceMap } from './faces/faceMap';

export type ReductionKind =
  | 'dependent'
  | 'opposite-pairs'
  | 'diagonal-face'
  | 'face'
  | 'single-point'
  | 'phase-one'
  | 'size-bound'
  | 'balance';

/**
 * What a step can be the ground of. `exact`: any claim. `rounding`: an estimate, as it takes numbers that agree to
 * rounding as equal. `unchecked`: only a claim about some problem nearby.
 */
export type Trust = 'exact' | 'rounding' | 'unchecked';

/** The way between the points of two problems, as data that can leave a worker. */
export type PointMap = FaceMap | Enclosure | { type: 'scaling'; scaling: Scaling } | { type: 'placeholder' };

/** One step from a problem to one that is nearer to having a central path. */
export interface Reduction {
  kind: ReductionKind;
  sentence: string;
  from: Problem;
  to: Problem;
  map: PointMap;
  trust: Trust;
  /** The largest change to the balanced data that the step overlooks, relative to their size. */
  distance: number;
}

/** A proof that one side has no feasible point. */
export interface Infeasibility {
  side: Side;
  /**
   * For the primal side y with bᵀy = 1 and −𝒜*(y) ⪰ 0; for the dual X ⪰ 0 with 𝒜(X) = 0 and ⟨C,X⟩ = −1. Null where
   * it takes more than one step to reach the contradiction.
   */
  certificate: Vector | null;
  /** `strict`: only the strict inequalities cannot hold. */
  cause: 'certificate' | 'equations' | 'faces' | 'strict';
  /** With `equations`, the constraint that contradicts those before it. */
  constraint?: number;
  /** With `faces`, the face on which the equations contradict each other. */
  lastStep?: Pick<Reduction, 'kind' | 'sentence'>;
}

export function isInfeasibility(outcome: object): outcome is Infeasibility {
  return 'cause' in outcome;
}

export function otherSide(side: Side): Side {
  return side === 'primal' ? 'dual' : 'primal';
}
