import { type JSX, memo } from 'react';
import type { PlotName } from '../../formats/link/scene';
import { useSelectedIterate } from '../../state/selection';
import { useStore } from '../../state/store';
import { PlotFigure } from './PlotFigure';

export const LivePlot = memo(function LivePlot({ name }: { name: PlotName }): JSX.Element {
  const run = useStore((state) => state.run);
  const pins = useStore((state) => state.pinned);
  return <PlotFigure name={name} run={run} pins={pins} selected={useSelectedIterate()} />;
});
