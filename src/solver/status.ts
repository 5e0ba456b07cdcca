export type Status =
  /** The run ended inside the cone, at the value that was found apart from it. */
  | 'optimal'
  /** The stop test passed at an indefinite root of F₀. */
  | 'outside-cone'
  /** No more progress; the best iterate is returned. */
  | 'stalled'
  | 'diverged'
  /** The linear system gave no step. */
  | 'rank-deficient'
  /** The chosen direction does not exist at the iterate. */
  | 'undefined-direction'
  | 'iteration-limit'
  /** The value is known, and the author's variables only approach it. */
  | 'unattained'
  /** The two sides have different values. */
  | 'duality-gap'
  /** The value is that of a problem within a stated distance. */
  | 'ill-posed'
  /** Proved, by a certificate or by faces that end in a contradiction. */
  | 'primal-infeasible'
  | 'dual-infeasible'
  /** No reduction led to a strictly feasible point, so the run's value is unproved. */
  | 'no-interior'
  /** The user stopped the run. */
  | 'stopped';

/** Why a run cannot go on. `reason` is a clause for the verdict's sentence. */
export interface Failure {
  status: Status;
  reason: string;
}

export function isFailure(result: object): result is Failure {
  return 'status' in result;
}
