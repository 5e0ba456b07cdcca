import { type JSX, useMemo } from 'react';
import { representationAt, type Theta, umbrellaPlane } from '../../../meaning/theta';
import { shadowOf } from '../../../meaning/unitVectors';
import { Label } from '../../typeset/Rich';
import { type Bar, WithBars } from './Bars';
import { discIn } from './disc';
import { edgesPath, GraphDrawing } from './GraphDrawing';
import { SMALL_GRAPH } from './graphLayout';
import { halvesOf, type PictureProps } from './picture';
import { Vectors } from './Vectors';

export function describeTheta({ graph }: Theta): string {
  const joined = graph.order <= SMALL_GRAPH ? ', joined by dashes,' : '';
  return `Neighbours’ vectors${joined} must be perpendicular. The filled vertices are a stable set: no two are neighbours.`;
}

export function ThetaPicture({ frame, problem, meaning, selected, last }: PictureProps<Theta>): JSX.Element {
  const { em } = frame;
  const plane = useMemo(() => umbrellaPlane(meaning, last), [meaning, last]);
  const { vectors, isChosen, bound } = representationAt(problem, meaning, selected);
  const bars: Bar[] = [
    { name: 'this stable set', value: isChosen.filter(Boolean).length, tone: 'x' },
    { name: 'upper bound', value: bound, tone: 'bound' },
  ];
  return (
    <WithBars frame={frame} bars={bars} reach={meaning.graph.order}>
      {(room) => {
        const [ring, disc] = halvesOf(room).map((half) => discIn(half, em));
        return (
          <>
            <Label x={ring.titleAt[0]} y={ring.titleAt[1]} textAnchor="middle" text="The graph" />
            <GraphDrawing graph={meaning.graph} disc={ring} em={em} isFilled={isChosen} />
            {meaning.graph.order <= SMALL_GRAPH && (
              <path
                className="line thin dashed quiet"
                d={edgesPath(
                  meaning.graph.edges,
                  vectors.map((vector) => disc.pixelOf(shadowOf(vector, plane))),
                )}
              />
            )}
            <Vectors vectors={vectors} plane={plane} disc={disc} em={em} isFilled={isChosen} />
          </>
        );
      }}
    </WithBars>
  );
}
