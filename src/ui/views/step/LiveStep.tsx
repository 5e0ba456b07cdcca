import type { JSX } from 'react';
import { useSelectedIterate } from '../../../state/selection';
import { useStore } from '../../../state/store';
import { StepFigure } from './StepFigure';

export function LiveStep(): JSX.Element {
  return <StepFigure run={useStore((state) => state.run)} selected={useSelectedIterate()} />;
}
