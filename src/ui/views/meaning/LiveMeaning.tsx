import type { JSX } from 'react';
import { useSelectedIterate } from '../../../state/selection';
import { changeScene, useStore } from '../../../state/store';
import { MeaningFigure } from './MeaningFigure';

export function LiveMeaning(): JSX.Element {
  const angle = useStore(({ scene }) => scene.hyperplane);
  return (
    <MeaningFigure
      run={useStore((state) => state.run)}
      selected={useSelectedIterate()}
      hyperplane={{ angle, onTurn: (hyperplane) => changeScene({ hyperplane }, 'hyperplane') }}
    />
  );
}
