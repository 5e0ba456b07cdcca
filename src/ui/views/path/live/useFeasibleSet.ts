import { useMemo, useState } from 'react';
import type { Chart } from '../../../../analysis/geometry/coordinates';
import type { FeasibleSet } from '../../../../analysis/geometry/feasibleSet';
import type { Problem } from '../../../../sdp/problem';
import { setChannel } from '../../../../state/channels';
import { useStore } from '../../../../state/store';
import { useHeldWhile } from '../../../figure/useHeld';
import { useJob } from '../../../useJob';

interface Geometry {
  set: FeasibleSet | null;
  /** The version of the problem that `set` was made for, which in a drag may be a frame behind. */
  problem: Problem | null;
  failure: string | null;
}

export function useFeasibleSet(isFlat: boolean): Geometry {
  const problem = useStore((state) => state.problem);
  const base = useStore(({ scene }) => scene.base);
  const side = useStore(({ scene }) => scene.side);
  const reduce = useStore(({ scene }) => scene.settings.reduce);
  const isEditing = useStore((state) => state.isEditing);
  const isDragging = useStore((state) => state.isDragging);
  const [lastChart, setLastChart] = useState<Chart | null>(null);
  // While the objective is dragged the picture stays in its plane; a shadow follows the optimum on release.
  const atStart = useHeldWhile({ problem, chart: lastChart }, isDragging);
  const chart = atStart.problem === problem ? null : atStart.chart;
  const request = useMemo(
    () => ({
      base,
      input: { side, reduce, isFlat, chart },
      subject: { problem, linearSolver: 'auto' as const },
    }),
    [base, problem, side, reduce, isFlat, chart],
  );
  const result = useJob(setChannel, 'set', request);
  if (result?.value && result.value.chart !== lastChart) setLastChart(result.value.chart);
  if (!result || (result.request.base !== base && !isEditing))
    return { set: null, problem: null, failure: null };
  return { set: result.value, problem: result.request.subject.problem, failure: result.failure };
}
