import type { Iterate } from '../../analysis/iterate';
import type { RunRecord } from '../../analysis/record';
import type { Problem } from '../../sdp/problem';

/** A run as a figure takes it. Its iterates belong to `solved`; `problem` is what its author gave. */
export interface ShownRun extends RunRecord {
  problem: Problem;
  /** False while more of it is still to come. */
  isDone: boolean;
}

/** The props that every figure of a run has. */
export interface RunProps {
  run: ShownRun | null;
  selected: Iterate | undefined;
}
