import type { JSX } from 'react';
import type { Vector } from '../../../linalg/vector';
import { lieIn, type Plane, shadowOf } from '../../../meaning/unitVectors';
import type { Pixel } from '../../figure/Canvas';
import { type Callout, labelBox, overlaps } from '../../figure/labels';
import { polylinePath } from '../../figure/marks';
import { PlacedLabels } from '../../figure/PlacedLabels';
import { Label } from '../../typeset/Rich';
import { textWidth } from '../../typeset/segments';
import type { Disc } from './disc';
import { Vertex } from './GraphDrawing';
import { SMALL_GRAPH } from './graphLayout';

interface Props {
  vectors: readonly Vector[];
  plane: Plane;
  disc: Disc;
  em: number;
  isFilled: readonly boolean[];
}

/** Each name just past the tip of its vector. Of vectors that all but agree, the first is named and dots follow. */
function namesOf(tips: readonly Pixel[], { centre }: Disc, em: number): Callout[] {
  const names: Callout[] = [];
  for (const [i, [x, y]] of tips.entries()) {
    const angle = Math.atan2(y - centre[1], x - centre[0]);
    const at: Pixel = [x + 0.95 * em * Math.cos(angle), y + 0.85 * em * Math.sin(angle) - 0.1 * em];
    const text = `v_{${i + 1}}`;
    const rival = names.find((other) => overlaps(labelBox(text, at, em), labelBox(other.text, other.at, em)));
    if (!rival) names.push({ text, at, tone: 'x' });
    else if (!rival.text.endsWith('…')) rival.text += '…';
  }
  return names;
}

/** Unit vectors inside the outline of their sphere. */
export function Vectors({ vectors, plane, disc, em, isFilled }: Props): JSX.Element {
  const { centre, radius, titleAt, box } = disc;
  const tips = vectors.map((vector) => disc.pixelOf(shadowOf(vector, plane)));
  const isSmall = vectors.length <= SMALL_GRAPH;
  const titles = lieIn(plane, vectors)
    ? ['Unit vectors, all in this plane', 'Unit vectors']
    : ['Unit vectors, projected onto a plane', 'Unit vectors, projected', 'Projected'];
  const title = titles.find((text) => (textWidth(text) + 1) * em < box.right - box.left) ?? titles.at(-1)!;
  return (
    <g textAnchor="middle">
      <Label x={titleAt[0]} y={titleAt[1]} text={title} />
      <circle className="axis" cx={centre[0]} cy={centre[1]} r={radius} />
      <path
        className={`line x ${isSmall ? '' : 'hairline faint'}`}
        d={tips.map((tip) => polylinePath([centre, tip])).join('')}
      />
      {tips.map((tip, i) => (
        <Vertex key={i} at={tip} radius={(isSmall ? 0.28 : 0.2) * em} isFilled={isFilled[i]} />
      ))}
      {isSmall && radius > 3 * em && <PlacedLabels labels={namesOf(tips, disc, em)} />}
    </g>
  );
}
