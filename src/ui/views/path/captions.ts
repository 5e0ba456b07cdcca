import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import { variableNames, writeAffine } from '../../../formats/inequality/write';
import type { Layer } from '../../../formats/link/scene';
import { upperEntries } from '../../../linalg/shape';
import { dot } from '../../../linalg/vector';
import type { Problem } from '../../../sdp/problem';
import { formatNumber } from '../../../text/numbers';
import { type LegendItem, neededItems } from '../../figure/Legend';
import { pinStyle } from '../../figure/marks';
import { OUTSIDE_KEY, REJECTED_KEY } from '../../plots/spec';
import type { Track } from './track';

/** Each axis by its author's name for it, or as the combination of entries of X that it measures. */
export function axisNames(problem: Problem, { chart, section, kept }: FeasibleSet): string[] {
  if (section === 'principal') return ['first principal direction', 'second principal direction'];
  const names = variableNames(problem);
  if (chart.side === 'dual')
    return chart.axes.map((_, i) => names[kept[i]].replace(/^(\p{L}+)(\d+)$/u, '$1_$2'));
  const { shape } = problem;
  const notation = {
    number: (value: number): string => formatNumber(value, 2),
    name: (name: string): string => name,
    space: ' ',
  };
  return chart.axes.map((axis, position) => {
    const squared = dot(axis, axis);
    const terms = upperEntries(shape).flatMap(({ block, i, j, index }): [string, number][] => {
      const weight = Math.round((1e9 * (i === j ? 1 : 2) * axis[index]) / squared) / 1e9;
      const [row, column] = [i, j].map((offset) => shape.blocks[block].firstRow + offset + 1);
      return weight === 0 ? [] : [[`X_{${row}${shape.order > 9 ? ',' : ''}${column}}`, weight]];
    });
    return terms.length > 2
      ? `u_${position + 1}`
      : writeAffine(new Map(terms), notation).replaceAll('-', '−');
  });
}

function condition({ inside, section, isBounded }: FeasibleSet): string {
  if (!inside) return section ? ' No feasible point was found in it.' : ' No feasible point was found.';
  return (
    (inside.thickening > 0 ? ' It has no interior.' : '') + (isBounded ? '' : ' Unbounded, so it is clipped.')
  );
}

export function describeSet(set: FeasibleSet): string {
  const { chart, dimensions, section } = set;
  const dimension = dimensions[chart.side];
  if (section === null)
    return `The ${chart.side} set${dimension === 1 ? ', an interval, against μ' : `, of dimension ${dimension}`}.${condition(set)}`;
  const plane = section === 'principal' ? 'through the optimum' : 'along two coordinates';
  return `A section of the ${dimension}-dimensional ${chart.side} set ${plane}; iterates are projected.${condition(set)}`;
}

export function pathLegend(set: FeasibleSet, tracks: Track[], layers: readonly Layer[]): LegendItem[] {
  const isPlane = set.chart.axes.length === 2 && set.inside !== null;
  return neededItems([
    [set.path.length, { label: 'central path', tone: 'path', dash: 'solid' }],
    [tracks[0]?.stops.length, { label: 'iterates', tone: 'run', marker: 'dot' }],
    ...tracks
      .slice(1)
      .map((_, i): [true, LegendItem] => [true, { ...pinStyle(i), label: pinStyle(i).letter }]),
    [tracks.some(({ stops }) => stops.some(({ isOutside }) => isOutside)), OUTSIDE_KEY],
    [tracks.some(({ rejected }) => rejected.length), REJECTED_KEY],
    [tracks[0]?.stops.length, { label: 'objective level', tone: 'objective', dash: 'dashed' }],
    [isPlane && layers.includes('branches'), { label: 'det = 0', tone: 'quiet', dash: 'dotted' }],
  ]);
}
