import type { JSX } from 'react';
import { meaningOf } from '../../../meaning';
import { Canvas } from '../../figure/Canvas';
import { Blank, Figure } from '../../figure/Figure';
import type { RunProps } from '../../figure/shownRun';
import { describeMeaning, MeaningPicture } from './MeaningPicture';
import type { Hyperplane } from './picture';

export function MeaningFigure({
  run,
  selected,
  hyperplane,
}: RunProps & { hyperplane: Hyperplane }): JSX.Element {
  const meaning = run && meaningOf(run.problem);
  return (
    <Figure name="meaning" reading={meaning ? describeMeaning(meaning) : ''}>
      {meaning && selected ? (
        <Canvas>
          {(frame) => (
            <MeaningPicture
              frame={frame}
              meaning={meaning}
              run={run}
              selected={selected}
              hyperplane={hyperplane}
            />
          )}
        </Canvas>
      ) : (
        <Blank text={meaning && run.verdict ? 'There are no iterates.' : ''} />
      )}
    </Figure>
  );
}
