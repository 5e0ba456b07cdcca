import { type JSX, memo, useMemo } from 'react';
import { type PlotName, PLOTS } from '../../formats/link/scene';
import { selectedIterate } from '../../state/selection';
import { type LiveRun, useStore } from '../../state/store';
import { formatNumber } from '../../text/numbers';
import { Canvas } from '../figure/Canvas';
import { Blank, Figure } from '../figure/Figure';
import { FIGURE_TITLES } from '../figure/titles';
import { useHeld } from '../figure/useHeld';
import { Rich } from '../typeset/Rich';
import { useShown } from '../useShown';
import { PLOT_KINDS } from './kinds';
import { LogPlot } from './LogPlot';
import { domainOf } from './spec';

/** The axis makes room for the whole of a run that is still coming in, unless that would hide what has come. */
function expectedSteps({ plan, tally, verdict }: LiveRun): number {
  const predicted = plan?.predictedSteps ?? 0;
  const steps = tally?.steps ?? 0;
  return Math.max(1, steps, !verdict && predicted < 100 * steps ? predicted : 0);
}

function Readout({ name }: { name: PlotName }): JSX.Element {
  const value = useStore((state) => {
    const iterate = selectedIterate(state);
    return iterate && PLOT_KINDS[name].readout(iterate, state.run?.diagnostics.get(iterate.k));
  });
  return (
    <span className="readout">
      {typeof value === 'number' && (
        <Rich text={`${name === 'singular' ? 'σ_min = ' : ''}${formatNumber(value, 2)}`} />
      )}
    </span>
  );
}

const PlotFigure = memo(function PlotFigure({ name }: { name: PlotName }): JSX.Element {
  const run = useStore((state) => state.run);
  const pins = useStore((state) => state.pinned);
  const spec = useMemo(
    () => (run && run.iterates.length > 0 ? PLOT_KINDS[name].spec(run, pins) : null),
    [name, run, pins],
  );
  const fitted = spec && run && domainOf(spec, expectedSteps(run));
  const domain = useHeld(fitted) ?? fitted;
  const isEmpty =
    run?.isDone && spec?.series.every(({ samples }) => samples.every(([, value]) => value === null));
  return (
    <Figure name={name} reading={spec?.reading ?? ''} aside={<Readout name={name} />}>
      {spec && domain && !isEmpty ? (
        <Canvas>
          {(frame) => (
            <LogPlot
              spec={spec}
              domain={domain}
              frame={frame}
              description={`${FIGURE_TITLES[name]} at each step, for τ = ${run?.settings.tau}`}
            />
          )}
        </Canvas>
      ) : (
        <Blank text={isEmpty ? 'Nothing to plot.' : run?.verdict ? 'No iterates to plot.' : ''} />
      )}
    </Figure>
  );
});

export const Plots = memo(function Plots(): JSX.Element {
  const focus = useStore(({ scene }) => scene.focus);
  const isShown = useShown();
  return (
    <div className="plots" data-enlarged={focus ?? undefined}>
      {PLOTS.filter((name) => isShown(name) && (focus ?? name) === name).map((name) => (
        <PlotFigure key={name} name={name} />
      ))}
    </div>
  );
});
