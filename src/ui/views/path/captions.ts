import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import { primalEntryName, variableNames, writeAffine } from '../../../formats/linearText';
import type { Layer } from '../../../formats/link/scene';
import { upperEntries } from '../../../linalg/shape';
import { dot } from '../../../linalg/vector';
import type { Problem } from '../../../sdp/problem';
import { nameLabel } from '../../../text/names';
import { formatNumber } from '../../../text/numbers';
import { type LegendItem, neededItems } from '../../figure/Legend';
import { pinStyle } from '../../figure/marks';
import { BAND_FILL, CENTRED_KEY, INNER_KEY, OUTSIDE_KEY, REJECTED_KEY } from '../../plots/spec';
import { NARROW_FILL } from './OverlayMarks';
import type { Overlays } from './overlays';
import type { Track } from './track';

/** Each axis by its author's name for it, or as the combination of entries of X that it measures. */
export function axisNames(
  problem: Problem,
  { chart, projection, survivors, pencil, gain }: FeasibleSet,
): string[] {
  if (projection === 'objective')
    return [gain.some(Boolean) ? 'along the objective' : 'along the path', 'across it'];
  const names = variableNames(problem);
  if (chart.side === 'dual') return chart.axes.map((_, i) => nameLabel(names[survivors.constraints[i]]));
  const { shape } = pencil;
  const notation = {
    number: (value: number): string => formatNumber(value, 2),
    name: (name: string): string => name,
    space: ' ',
  };
  return chart.axes.map((axis, position) => {
    const squared = dot(axis, axis);
    const terms = upperEntries(shape).flatMap(({ block, i, j, index }): [string, number][] => {
      const weight = Math.round((1e9 * (i === j ? 1 : 2) * axis[index]) / squared) / 1e9;
      const [row, column] = [i, j].map((offset) => survivors.rows[shape.blocks[block].firstRow + offset]);
      return weight === 0 ? [] : [[nameLabel(primalEntryName(problem, row, column)), weight]];
    });
    return terms.length > 2
      ? `u_${position + 1}`
      : writeAffine(new Map(terms), notation).replaceAll('-', '−');
  });
}

function condition({ inside, shadow, isBounded, ray, end }: FeasibleSet): string {
  if (ray) return ' Along the ray the objective improves for ever.';
  if (end === 'infinity') return ' The path runs off, and never arrives.';
  if (!inside && !shadow) return ' No feasible point was found.';
  return (
    (inside?.thickening ? ' It has no interior.' : '') + (isBounded ? '' : ' Unbounded, so it is clipped.')
  );
}

export function describeSet(set: FeasibleSet): string {
  const { chart, dimension, projection, shadow, faceOrder } = set;
  const name = set.isOwn ? 'feasible set' : `${chart.side} set`;
  if (set.cuts.length > 0)
    return `The ${name} is empty: the constraints rule out each shaded part, and those cover everything.`;
  if (set.isInfeasible)
    return `The ${name} is empty${projection ? `; iterates are projected from ${dimension} dimensions` : ''}.`;
  if (projection && !shadow) {
    if (set.end === 'least violation' && set.isOwn)
      return `The run, projected from ${dimension} dimensions. No feasible point was found.`;
    const reason = projection === 'objective' ? 'would take too long to draw' : 'is not drawn';
    return `The run, projected from ${dimension} dimensions. The ${name} ${reason}.`;
  }
  const where = faceOrder === null ? '' : ` on its face of order ${faceOrder}`;
  if (projection)
    return `The shadow on a plane of the ${dimension}-dimensional ${name}${where}.${condition(set)}`;
  return `The ${name}${where}${dimension === 1 ? ', an interval, against μ' : `, of dimension ${dimension}`}.${condition(set)}`;
}

export function describeOverlays({ arrows, narrow }: Overlays, isStepSelected: boolean): string {
  const step = isStepSelected ? ' Arrows show this iterate’s step.' : ' Select an iterate to see its step.';
  return (
    (arrows === 'hidden' ? ' Newton’s method moves y, on the dual side.' : arrows ? step : '') +
    (narrow === 'refused' ? ' The neighbourhood is drawn only in a small plane set with its own path.' : '')
  );
}

export function pathLegend(
  set: FeasibleSet,
  tracks: Track[],
  layers: readonly Layer[],
  { hasDikin, narrow }: Overlays,
): LegendItem[] {
  const hasInner = tracks[0]?.stops.some(({ isInner }) => isInner);
  const dikin = set.projection
    ? 'Dikin ellipsoid’s shadow'
    : `Dikin ${['interval', 'ellipse', 'ellipsoid'][set.dimension - 1]}`;
  const isPlane = set.chart.axes.length === 2 && set.inside !== null;
  return neededItems([
    [set.path.length, { label: 'central path', tone: 'path', dash: 'solid' }],
    [tracks[0]?.stops.length, hasInner ? CENTRED_KEY : { label: 'iterates', tone: 'run', marker: 'dot' }],
    [hasInner, INNER_KEY],
    [hasDikin, { label: dikin, tone: 'bound', swatch: [BAND_FILL] }],
    ...tracks
      .slice(1)
      .map((_, i): [true, LegendItem] => [true, { ...pinStyle(i), label: pinStyle(i).letter }]),
    [tracks.some(({ stops }) => stops.some(({ isOutside }) => isOutside)), OUTSIDE_KEY],
    [tracks.some(({ rejected }) => rejected.length), REJECTED_KEY],
    [
      tracks[0]?.stops.length && set.gain.some(Boolean),
      { label: 'objective level', tone: 'objective', dash: 'dashed' },
    ],
    [isPlane && layers.includes('branches'), { label: 'det = 0', tone: 'quiet', dash: 'dotted' }],
    [narrow === 'drawn', { label: 'narrow neighbourhood', tone: 'path', swatch: [NARROW_FILL] }],
  ]);
}
