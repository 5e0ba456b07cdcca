import { sum } from 'd3-array';
import { type JSX, useMemo } from 'react';
import { cutAt, cutPlane, embeddingAt, type MaxCut } from '../../../meaning/maxCut';
import type { Pixel } from '../../figure/Canvas';
import { Handle } from '../../figure/Handle';
import { polylinePath } from '../../figure/marks';
import { Label } from '../../typeset/Rich';
import { type Bar, WithBars } from './Bars';
import { type Disc, discIn } from './disc';
import { GraphDrawing } from './GraphDrawing';
import { halvesOf, type Hyperplane, type PictureProps } from './picture';
import { Vectors } from './Vectors';

const KEY_DEGREES = 3;

export function describeMaxCut({ graph }: MaxCut): string {
  const signs = graph.edges.some(({ weight }) => weight < 0) ? ' Dashed edges have negative weights.' : '';
  return `A hyperplane, seen edge on, parts the vectors and so cuts the bold edges.${signs}`;
}

function endsOf({ pixelOf }: Disc, degrees: number): [Pixel, Pixel] {
  const [x, y] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [pixelOf([x, y]), pixelOf([-x, -y])];
}

function HalfSpace({ disc, angle }: { disc: Disc; angle: number }): JSX.Element {
  const ends = endsOf(disc, angle);
  return (
    <>
      <path className="set-fill" d={`M${ends[0]}A${disc.radius},${disc.radius} 0 0,0 ${ends[1]}Z`} />
      <path className="line run" d={polylinePath(ends)} />
    </>
  );
}

function Grip({ disc, em, angle, onTurn }: { disc: Disc; em: number } & Required<Hyperplane>): JSX.Element {
  const turnTo = (degrees: number): void => onTurn((Math.round(degrees) + 360) % 360);
  const [x, y] = disc.centre;
  return (
    <Handle
      label="Hyperplane"
      at={endsOf(disc, angle)[0]}
      onMove={(to) => turnTo((Math.atan2(y - to[1], to[0] - x) * 180) / Math.PI)}
      onNudge={([right, down]) => turnTo(angle - (right + down) * KEY_DEGREES)}
    >
      <circle className="grip see-through run" r={0.6 * em} />
    </Handle>
  );
}

export function MaxCutPicture({
  frame,
  problem,
  meaning,
  selected,
  last,
  hyperplane,
}: PictureProps<MaxCut>): JSX.Element {
  const { em } = frame;
  const { angle, onTurn } = hyperplane;
  const plane = useMemo(() => cutPlane(meaning, last), [meaning, last]);
  const { vectors, score, mean, bound } = useMemo(
    () => embeddingAt(problem, meaning, selected),
    [problem, meaning, selected],
  );
  const { sides, weight } = cutAt(meaning.graph, vectors, plane, angle);
  const bars: Bar[] = [
    { name: 'this cut', value: weight, tone: 'run' },
    { name: 'average cut', value: mean, tone: 'quiet' },
    { name: 'vectors’ score', value: score, tone: 'x' },
    { name: 'upper bound', value: bound, tone: 'bound' },
  ];
  return (
    <WithBars frame={frame} bars={bars} reach={sum(meaning.graph.edges, (edge) => Math.max(edge.weight, 0))}>
      {(room) => {
        const [ring, disc] = halvesOf(room).map((half) => discIn(half, em));
        return (
          <>
            <Label x={ring.titleAt[0]} y={ring.titleAt[1]} textAnchor="middle" text="The graph" />
            <GraphDrawing
              graph={meaning.graph}
              disc={ring}
              em={em}
              isFilled={sides}
              isMarked={({ i, j }) => sides[i] !== sides[j]}
            />
            <HalfSpace disc={disc} angle={angle} />
            <Vectors vectors={vectors} plane={plane} disc={disc} em={em} isFilled={sides} />
            {onTurn && <Grip disc={disc} em={em} angle={angle} onTurn={onTurn} />}
          </>
        );
      }}
    </WithBars>
  );
}
