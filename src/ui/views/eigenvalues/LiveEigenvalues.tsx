import type { JSX } from 'react';
import { useSelectedIterate } from '../../../state/selection';
import { changeScene, useStore } from '../../../state/store';
import { EigenvaluesFigure } from './EigenvaluesFigure';

export function LiveEigenvalues(): JSX.Element {
  return (
    <EigenvaluesFigure
      run={useStore((state) => state.run)}
      selected={useSelectedIterate()}
      pane={useStore(({ scene }) => scene.pane)}
      onPane={(pane) => changeScene({ pane })}
    />
  );
}
