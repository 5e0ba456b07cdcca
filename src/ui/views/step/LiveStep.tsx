import type { JSX } from 'react';
import { useSelectedIterate } from '../../../state/selection';
import { changeScene, useStore } from '../../../state/store';
import { StepFigure } from './StepFigure';

export function LiveStep(): JSX.Element {
  return (
    <StepFigure
      run={useStore((state) => state.run)}
      selected={useSelectedIterate()}
      pane={useStore(({ scene }) => scene.pane)}
      onPane={(pane) => changeScene({ pane })}
    />
  );
}
