export type Status =
  /** The stop test passed and λ_min(X), λ_min(Z) ≥ −√ε. */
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
  /** Proved by a certificate that was checked. */
  | 'primal-infeasible'
  | 'dual-infeasible'
  /** No strictly feasible point was found, so there is no path. */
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
