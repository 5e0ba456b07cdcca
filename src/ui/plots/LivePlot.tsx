import { type JSX, memo } from 'react';
import type { PlotName } from '../../formats/link/scene';
import { useSelectedIterate } from '../../state/selection';
import { useStore } from '../../state/store';
import { Deferred, deferred } from '../Deferred';
import { PAPER_KINDS } from './paperKinds';
import { PlotFigure } from './PlotFigure';
import type { Plot } from './spec';

function OfKind({ name, kind }: { name: PlotName; kind: Plot }): JSX.Element {
  const run = useStore((state) => state.run);
  const pins = useStore((state) => state.pinned);
  return <PlotFigure name={name} kind={kind} run={run} pins={pins} selected={useSelectedIterate()} />;
}

const OfAnyKind = deferred(async () => {
  const { PLOT_KINDS } = await import('./kinds');
  return ({ name }: { name: PlotName }) => <OfKind name={name} kind={PLOT_KINDS[name]} />;
});

export const LivePlot = memo(function LivePlot({ name }: { name: PlotName }): JSX.Element {
  const loaded: Partial<Record<PlotName, Plot>> = PAPER_KINDS;
  if (loaded[name]) return <OfKind name={name} kind={loaded[name]} />;
  return (
    <Deferred>
      <OfAnyKind name={name} />
    </Deferred>
  );
});
