import type { JSX } from 'react';
import { useSelectedIterate } from '../../../state/selection';
import { useStore } from '../../../state/store';
import { TableFigure } from './TableFigure';

export function LiveTable(): JSX.Element {
  return (
    <TableFigure
      run={useStore((state) => state.run)}
      selected={useSelectedIterate()}
      chosenK={useStore(({ scene }) => scene.k)}
      isPaged={useStore((state) => state.isPresenting)}
    />
  );
}
