import { group, range } from 'd3-array';
import { type JSX, useMemo } from 'react';
import type { Graph } from '../../../gallery/graph';
import { formatNumber } from '../../../text/numbers';
import type { Pixel } from '../../figure/Canvas';
import { labelBox, placeCallouts } from '../../figure/labels';
import { polylinePath } from '../../figure/marks';
import { Label } from '../../typeset/Rich';
import type { Disc } from './disc';
import { layOutGraph, SMALL_GRAPH } from './graphLayout';

type Edge = Graph['edges'][number];

/** In ems. */
const NUMBERED_RADIUS = 0.72;
const MOST_WEIGHTS = 10;

export function edgesPath(edges: readonly Edge[], at: readonly Pixel[]): string {
  return edges.map(({ i, j }) => polylinePath([at[i], at[j]])).join('');
}

/** Filled or hollow, so that colour is not all that tells the two kinds apart. */
export function Vertex({
  at,
  radius,
  isFilled,
}: {
  at: Pixel;
  radius: number;
  isFilled: boolean;
}): JSX.Element {
  return <circle className={isFilled ? 'vertex filled' : 'vertex'} cx={at[0]} cy={at[1]} r={radius} />;
}

interface Props {
  graph: Graph;
  disc: Disc;
  em: number;
  isFilled: readonly boolean[];
  isMarked?(edge: Edge): boolean;
}

export function GraphDrawing({ graph, disc, em, isFilled, isMarked }: Props): JSX.Element {
  const { order, edges } = graph;
  const at = useMemo(() => layOutGraph(graph), [graph]).map(disc.pixelOf);
  const isSmall = order <= SMALL_GRAPH;
  const isNumbered = isSmall && disc.radius * Math.sin(Math.PI / order) > 1.2 * NUMBERED_RADIUS * em;
  const isWeighted = isNumbered && edges.length <= MOST_WEIGHTS && edges.some(({ weight }) => weight !== 1);
  const labelled = isWeighted ? edges : [];
  const along = ({ i, j }: Edge, share: number): Pixel => [
    at[i][0] + share * (at[j][0] - at[i][0]),
    at[i][1] + share * (at[j][1] - at[i][1]),
  ];
  const weights = placeCallouts(
    labelled.map((edge) => ({
      text: formatNumber(edge.weight, 3),
      // Off the middle, where chords cross.
      at: along(edge, 0.4),
      tone: 'quiet',
      clearance: 0.2,
    })),
    disc.box,
    em,
    labelled.flatMap((edge) => range(0, 1, 0.02).map((share) => along(edge, share))),
    at.map((pixel) => labelBox('00', pixel, em)),
  );
  const styleOf = (edge: Edge): string => {
    const line = isMarked?.(edge)
      ? `run ${isSmall ? 'thick' : 'thin'}`
      : `quiet ${isSmall ? 'thin' : 'hairline faint'}`;
    return `line ${line}${edge.weight < 0 ? ' dashed' : ''}`;
  };
  return (
    <g textAnchor="middle">
      {Array.from(group(edges, styleOf), ([style, some]) => (
        <path key={style} className={style} d={edgesPath(some, at)} />
      ))}
      {weights.map(({ text, at: [x, y] }, i) => (
        <Label key={i} className="haloed quiet" x={x} y={y} text={text} />
      ))}
      {at.map((pixel, i) => (
        <g key={i}>
          <Vertex at={pixel} radius={(isNumbered ? NUMBERED_RADIUS : 0.22) * em} isFilled={isFilled[i]} />
          {isNumbered && (
            <Label className={isFilled[i] ? 'on-fill' : 'x'} x={pixel[0]} y={pixel[1]} text={String(i + 1)} />
          )}
        </g>
      ))}
    </g>
  );
}
