import type { PointParts, Point } from '../sdp/point';
import type { Status } from '../solver/status';
import type { Outcome } from './outcome';

export interface Verdict {
  status: Status;
  /** One plain sentence. */
  message: string;
  /** How the run itself ended, which for a problem with no optimum the status does not tell. */
  outcome: Outcome['type'] | null;
  /** The iterate that the run returns, if there was a run. */
  point: Point | null;
  /** That iterate as a point of the problem as it was given; null if that has none, and the run was of another. */
  solution: PointParts | null;
  /** In the author's own sign. docs/command-line.md says when it is the optimum. */
  objective: number | null;
  /** ‖F₀‖ at that iterate. */
  accuracy: number | null;
}

export function withoutRun(status: Status, message: string): Verdict {
  return { status, message, outcome: null, point: null, solution: null, objective: null, accuracy: null };
}
