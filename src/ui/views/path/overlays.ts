import { useMemo } from 'react';
import { along, coordinatesOf, minus } from '../../../analysis/geometry/coordinates';
import { dikinEllipsoid, dikinShadow, type SemiAxes } from '../../../analysis/geometry/dikin';
import { variableAt } from '../../../analysis/geometry/drawn';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import { LARGEST_ORDER } from '../../../analysis/geometry/narrowRegion';
import type { RunRecord } from '../../../analysis/record';
import type { Layer } from '../../../formats/link/scene';
import { splitChain } from '../../../reduce/chain';
import { DIRECTIONS } from '../../../solver/directions';
import { formatNumber } from '../../../text/numbers';
import type { Tone } from '../../figure/marks';
import type { Place, Stop, Track } from './track';

// What a method shows of its working, in the coordinates of the set.

/** Which of them the method or the link calls for. None depends on the selection, so the legend holds still. */
export interface Overlays {
  hasDikin: boolean;
  /** `refused` where it was asked for, and cannot be drawn truthfully. */
  narrow: 'drawn' | 'refused' | null;
  /** The barrier's step is one of y, so it is `hidden` on the side of X. */
  arrows: 'newton' | 'predictor' | 'hidden' | null;
}

/** The barrier of the drawn set is the run's only if no bound was added and no face is hidden. */
function canDrawNarrow(
  { dimension, inside, end, depth, pencil }: FeasibleSet,
  { chain }: RunRecord,
): boolean {
  const isRunsOwn = end === 'optimum' && depth === splitChain(chain).faces.length;
  return isRunsOwn && dimension === 2 && inside?.thickening === 0 && pencil.shape.order <= LARGEST_ORDER;
}

export function overlaysOf(set: FeasibleSet, run: RunRecord | null, layers: readonly Layer[]): Overlays {
  if (!run) return { hasDikin: false, narrow: null, arrows: null };
  const isBarrier = !DIRECTIONS[run.settings.direction].isPrimalDual;
  const { predictor, decrement } = run.iterates.at(1) ?? {};
  const hasInterior = set.inside?.thickening === 0 || set.shadow !== null;
  const newton = set.chart.side === 'dual' ? 'newton' : 'hidden';
  return {
    hasDikin: (isBarrier || layers.includes('dikin')) && hasInterior,
    narrow: layers.includes('neighbourhood') ? (canDrawNarrow(set, run) ? 'drawn' : 'refused') : null,
    arrows: predictor ? 'predictor' : decrement === undefined ? null : newton,
  };
}

/** The Dikin ellipsoid at an iterate, or its shadow. Null where the iterate is not inside the set. */
function dikinAt(
  { chart, depth, pencil, projection }: FeasibleSet,
  { chain, solved, iterates }: RunRecord,
  k: number,
): SemiAxes | null {
  const point = iterates.find((iterate) => iterate.k === k)?.point;
  const variable = point && variableAt(chain, solved, { depth, side: chart.side }, point);
  if (variable?.length !== chart.origin.length) return null;
  return projection
    ? dikinShadow(chain[depth]?.from ?? solved, chart, variable)
    : dikinEllipsoid(pencil, coordinatesOf(chart, variable));
}

/** A shadow takes a factorisation, which panning and zooming should not repeat. */
export function useDikin(set: FeasibleSet, run: RunRecord | null, k: number | undefined): SemiAxes | null {
  return useMemo(() => (run && k !== undefined ? dikinAt(set, run, k) : null), [set, run, k]);
}

export interface Move {
  label: string;
  from: Place;
  to: Place;
  tone: Tone;
  /** How far along it the label goes, as a share. */
  labelAt: number;
}

/** The parts of the step that leaves an iterate. */
export function movesFrom({ stops }: Track, from: Stop, kind: Overlays['arrows']): Move[] {
  const next = stops.find(({ k }) => k === from.k + 1);
  if (kind === 'predictor' && next?.predictor)
    return [
      { label: 'predictor', from, to: next.predictor, tone: 'ink', labelAt: 0.5 },
      { label: 'corrector', from: next.predictor, to: next, tone: 'run', labelAt: 0.5 },
    ];
  if (kind !== 'newton' || next?.decrement === undefined) return [];
  // The step that was taken is the full one, damped by 1/(1 + δ).
  const at = along(from.at, 1 + next.decrement, minus(next.at, from.at));
  const label = `Newton step, δ = ${formatNumber(next.decrement, 2)}`;
  return [{ label, from, to: { at, mu: next.mu }, tone: 'ink', labelAt: 0.85 }];
}
