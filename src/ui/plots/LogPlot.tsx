import { type JSX, memo, useId, useMemo } from 'react';
import { type Frame, rectangleProps } from '../figure/Canvas';
import { layOutLegend, Legend, neededItems } from '../figure/Legend';
import { Hatch } from '../figure/marks';
import { StepAxis, StepCursor } from '../figure/StepAxis';
import { useHeld } from '../figure/useHeld';
import { Band } from './Band';
import { Curve } from './Curve';
import { EndLabels } from './EndLabels';
import { layOutPlot, type PlotLayout } from './layout';
import type { Domain, PlotSpec } from './spec';
import { ValueAxis } from './ValueAxis';

/** These stay as they are in a drag too. */
const Axes = memo(function Axes({ layout }: { layout: PlotLayout }): JSX.Element {
  return (
    <>
      <ValueAxis layout={layout} />
      <StepAxis x={layout.x} area={layout.area} em={layout.em} />
    </>
  );
});

/** All that stays as it is while the selection moves. */
const Body = memo(function Body(props: { spec: PlotSpec; layout: PlotLayout; hatch: string }): JSX.Element {
  const { spec, layout, hatch } = props;
  const clipId = useId();
  return (
    <>
      <clipPath id={clipId}>
        <rect {...rectangleProps(layout.area)} />
      </clipPath>
      <Axes layout={layout} />
      <g clipPath={`url(#${clipId})`}>
        <Band pieces={spec.band} layout={layout} hatch={hatch} />
        {spec.series.map((series, i) => (
          <Curve key={i} series={series} layout={layout} />
        ))}
      </g>
      <EndLabels series={spec.series} layout={layout} />
    </>
  );
});

interface Props {
  spec: PlotSpec;
  domain: Domain;
  frame: Frame;
  description: string;
  selectedK?: number;
}

export function LogPlot({ spec, domain, frame, description, selectedK }: Props): JSX.Element {
  const { width, height, em } = frame;
  const hatchId = useId();
  const hatch = `url(#${hatchId})`;
  const unguaranteed = neededItems([
    [
      spec.band.some(({ isGuaranteed }) => !isGuaranteed),
      { label: 'not guaranteed', tone: 'bound', swatch: [hatch] },
    ],
  ]);
  const legend = layOutLegend([...spec.legend, ...unguaranteed], width - 0.3 * em, em);
  const legendHeight = useHeld(legend.height);
  const layout = useMemo(() => layOutPlot(domain, frame, legendHeight), [domain, frame, legendHeight]);
  return (
    <svg width={width} height={height} role="img" aria-label={description}>
      <defs>
        <Hatch id={hatchId} em={em} />
      </defs>
      <Legend layout={legend} left={0.1 * em} top={0} em={em} />
      <Body spec={spec} layout={layout} hatch={hatch} />
      <StepCursor x={layout.x} area={layout.area} k={selectedK} />
    </svg>
  );
}
