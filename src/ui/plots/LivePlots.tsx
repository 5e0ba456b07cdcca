import { type JSX, memo } from 'react';
import { PLOTS } from '../../formats/link/scene';
import { useSelectedIterate } from '../../state/selection';
import { useStore } from '../../state/store';
import { useShown } from '../useShown';
import { PlotFigure } from './PlotFigure';

export const LivePlots = memo(function LivePlots(): JSX.Element {
  const run = useStore((state) => state.run);
  const pins = useStore((state) => state.pinned);
  const selected = useSelectedIterate();
  const focus = useStore(({ scene }) => scene.focus);
  const isShown = useShown();
  return (
    <div className="plots" data-enlarged={focus ?? undefined}>
      {PLOTS.filter((name) => isShown(name) && (focus ?? name) === name).map((name) => (
        <PlotFigure key={name} name={name} run={run} pins={pins} selected={selected} />
      ))}
    </div>
  );
});
