import { scaleLinear } from 'd3-scale';
import { area as areaShape, line } from 'd3-shape';
import { type JSX, type ReactNode, useId } from 'react';
import { type Frame, type Pixel, type Rectangle, rectangleProps } from '../figure/Canvas';
import { decadeTicks, dodge, powerText } from '../figure/labels';
import { layOutLegend, Legend, neededItems } from '../figure/Legend';
import { Hatch, markRadius, Marks, spacedOut } from '../figure/marks';
import { StepAxis, StepCursor } from '../figure/StepAxis';
import { useHeld } from '../figure/useHeld';
import { Label } from '../typeset/Rich';
import { BAND_FILL, type BandPiece, type Domain, type PlotSpec, type Sample, type Series } from './spec';

interface Props {
  spec: PlotSpec;
  domain: Domain;
  frame: Frame;
  description: string;
}

/** In ems. The same in all three plots, so that their k axes line up. */
const MARGIN = { left: 2.6, right: 6.1, bottom: 1.6 };
const FLOOR_GAP = 1.15;
const LABEL_SPACING = 1.15;

export function LogPlot({ spec, domain, frame: { width, height, em }, description }: Props): JSX.Element {
  const id = useId();
  const hatch = `url(#${id}hatch)`;
  const unguaranteed = neededItems([
    [
      spec.band.some(({ isGuaranteed }) => !isGuaranteed),
      { label: 'not guaranteed', tone: 'bound', swatch: [hatch] },
    ],
  ]);
  const legend = layOutLegend([...spec.legend, ...unguaranteed], width - 0.3 * em, em);
  const area: Rectangle = {
    left: MARGIN.left * em,
    right: width - MARGIN.right * em,
    top: useHeld(legend.height) + 0.3 * em,
    bottom: height - MARGIN.bottom * em,
  };
  const floor = area.bottom - 0.45 * em;
  const lowest = domain.hasFloor ? area.bottom - FLOOR_GAP * em : area.bottom;
  const x = scaleLinear([0, domain.lastK], [area.left + 0.45 * em, area.right - 0.3 * em]);
  const decades = scaleLinear([domain.low, domain.high], [lowest, area.top]);
  // Far off the plot, coordinates are capped: renderers are slow on dashed lines a mile long.
  const y = (value: number): number =>
    value === 0 ? floor : Math.max(-5 * height, Math.min(decades(Math.log10(value)), 5 * height));
  const pixelOf = ([k, value]: Sample): Pixel => [Math.min(x(k), 50 * width), y(value!)];
  const ticks = decadeTicks(domain.low, domain.high, (lowest - area.top) / (1.45 * em)).filter(
    (power) => !domain.hasFloor || decades(power) < floor - 1.25 * em,
  );

  const curve = line<Sample>(
    (sample) => pixelOf(sample)[0],
    (sample) => pixelOf(sample)[1],
  )
    .defined(([, value]) => value !== null)
    .digits(1);
  const ribbon = areaShape<BandPiece['samples'][number]>(
    ([k]) => x(k),
    ([, low]) => y(low),
    ([, , high]) => y(high),
  ).digits(1);
  const radius = Math.min(0.21, Math.max(0.14, (x(1) - x(0)) / (3.6 * em))) * em;
  const isInView = ([k, value]: Sample): boolean => value !== null && k <= domain.lastK;

  const draw = ({ name, tone, dash, marker, samples }: Series, i: number): ReactNode => (
    <g key={i} data-series={name}>
      {dash && samples.length > 1 && (
        <path
          className={`line ${dash} ${tone} ${tone === 'path' ? '' : 'thin'}`}
          d={curve(samples) ?? undefined}
        />
      )}
      {marker && (
        <Marks
          at={spacedOut(samples.filter(isInView).map(pixelOf), 2.8 * radius)}
          marker={marker}
          tone={tone}
          radius={markRadius(tone, radius)}
        />
      )}
    </g>
  );

  const ends = spec.series.flatMap(({ label, tone, samples }) => {
    const last = samples.findLast(isInView) ?? (samples.length === 2 ? samples[0] : undefined);
    return label && last?.[1] !== null && last
      ? { label, tone, x: x(last[0]), y: Math.max(area.top, Math.min(y(last[1]), area.bottom)) }
      : [];
  });
  // The table of pins names them too, so theirs are the labels to go when room runs out.
  const labelled = ends.filter(
    ({ tone }) => ends.length * LABEL_SPACING * em <= area.bottom - area.top + em || !tone.startsWith('pin'),
  );
  const labelYs = dodge(
    labelled.map((end) => end.y),
    LABEL_SPACING * em,
    area.top + 0.3 * em,
    area.bottom - 0.35 * em,
  );

  return (
    <svg width={width} height={height} role="img" aria-label={description}>
      <defs>
        <Hatch id={`${id}hatch`} em={em} />
        <clipPath id={`${id}clip`}>
          <rect {...rectangleProps(area)} />
        </clipPath>
      </defs>
      <Legend layout={legend} left={0.1 * em} top={0} em={em} />
      <path
        className="grid"
        d={ticks.map((power) => `M${area.left},${decades(power)}H${area.right}`).join('')}
      />
      <g textAnchor="end" data-axis="value">
        {ticks.map((power) => (
          <Label
            key={power}
            className="quiet"
            x={area.left - 0.3 * em}
            y={decades(power)}
            text={powerText(power)}
          />
        ))}
        {domain.hasFloor && <Label className="quiet" x={area.left - 0.3 * em} y={floor} text="≈ 0" />}
      </g>
      {domain.hasFloor && <rect className="floor" {...rectangleProps({ ...area, top: floor - 0.45 * em })} />}
      <StepAxis x={x} area={area} em={em} />
      <g clipPath={`url(#${id}clip)`}>
        {spec.band.map(({ isGuaranteed, samples }, i) => (
          <path
            key={i}
            d={ribbon(samples) ?? undefined}
            style={{ fill: isGuaranteed ? BAND_FILL : hatch }}
            data-guaranteed={isGuaranteed}
          />
        ))}
        {spec.series.map(draw)}
      </g>
      {labelled.map(({ label, tone, x: end, y: from }, i) => (
        <g key={i} className={tone}>
          <path
            className={end < area.right - em ? 'leader long' : 'leader'}
            d={`M${end + 0.3 * em},${from}H${area.right}L${area.right + 0.45 * em},${labelYs[i]}`}
          />
          <Label x={area.right + 0.6 * em} y={labelYs[i]} text={label} />
        </g>
      ))}
      <StepCursor x={x} area={area} />
    </svg>
  );
}
