import type { Iterate } from '../../analysis/iterate';
import type { RunRecord } from '../../analysis/record';
import type { Problem } from '../../sdp/problem';

/** A run as a figure takes it. Its iterates belong to `solved`; `problem` is what its author gave. */
export interface ShownRun extends RunRecord {
  problem: Problem;
  /** False while more of it is still to come. */
  isDone: boolean;
}

/** Whether the run is of another problem than the one given, and not merely of fewer constraints. */
export function isReduced({ chain }: RunRecord): boolean {
  return chain.some(({ kind }) => kind !== 'dependent');
}

/** The props that every figure of a run has. */
export interface RunProps {
  run: ShownRun | null;
  selected: Iterate | undefined;
}
