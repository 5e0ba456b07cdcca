import { type JSX, useMemo } from 'react';
import type { RunRecord } from '../../analysis/record';
import type { PlotName } from '../../formats/link/scene';
import { RULES } from '../../solver/rules';
import type { Settings } from '../../solver/settings';
import { exactText, formatNumber } from '../../text/numbers';
import { Canvas } from '../figure/Canvas';
import { Blank, Figure } from '../figure/Figure';
import type { RunProps } from '../figure/shownRun';
import { FIGURE_TITLES } from '../figure/titles';
import { useHeld } from '../figure/useHeld';
import { Rich } from '../typeset/Rich';
import { LogPlot } from './LogPlot';
import { domainOf, type Plot } from './spec';

function sliderValues({ rule, tau, mu0 }: Settings): string {
  return `${RULES[rule].tau === 'unused' ? '' : `τ = ${exactText(tau)}, `}μ₀ = ${exactText(mu0)}`;
}

/** The axis makes room for the whole of a run that is still coming in, unless that would hide what has come. */
function expectedSteps({ plan, tally, verdict }: RunRecord): number {
  const predicted = plan?.predictedSteps ?? 0;
  const steps = tally?.steps ?? 0;
  return Math.max(1, steps, !verdict && predicted < 100 * steps ? predicted : 0);
}

interface Props extends RunProps {
  name: PlotName;
  kind: Plot;
  pins: readonly RunRecord[];
}

export function PlotFigure({ name, kind, run, pins, selected }: Props): JSX.Element {
  const [spec, fitted] = useMemo(() => {
    if (!run?.iterates.length) return [];
    const made = kind.spec(run, pins);
    return [made, domainOf(made, expectedSteps(run))] as const;
  }, [kind, run, pins]);
  const domain = useHeld(fitted) ?? fitted;
  const isEmpty =
    run?.isDone && spec?.series.every(({ samples }) => samples.every(([, value]) => value === null));
  const value = run && selected && kind.readout(selected, run);
  const readout = (
    <span className="readout">
      {typeof value === 'number' && <Rich text={`${kind.readoutName ?? ''} ${formatNumber(value, 2)}`} />}
    </span>
  );
  return (
    <Figure name={name} reading={spec?.reading ?? ''} aside={readout}>
      {spec && domain && !isEmpty ? (
        <Canvas>
          {(frame) => (
            <LogPlot
              spec={spec}
              domain={domain}
              frame={frame}
              description={`${FIGURE_TITLES[name]} at each step${run ? `, for ${sliderValues(run.settings)}` : ''}`}
              selectedK={selected?.k}
            />
          )}
        </Canvas>
      ) : (
        <Blank text={isEmpty ? 'Nothing to plot.' : run?.verdict ? 'No iterates to plot.' : ''} />
      )}
    </Figure>
  );
}
