import { area } from 'd3-shape';
import type { JSX } from 'react';
import type { PlotLayout } from './layout';
import { BAND_FILL, type BandPiece } from './spec';

interface Props {
  pieces: BandPiece[];
  layout: PlotLayout;
  /** The fill where its hypothesis fails. */
  hatch: string;
}

/** The range between two bounds. */
export function Band({ pieces, layout: { x, y }, hatch }: Props): JSX.Element[] {
  const ribbon = area<BandPiece['samples'][number]>(
    ([k]) => x(k),
    ([, low]) => y(low),
    ([, , high]) => y(high),
  ).digits(1);
  return pieces.map(({ isGuaranteed, samples }, i) => (
    <path
      key={i}
      d={ribbon(samples) ?? undefined}
      style={{ fill: isGuaranteed ? BAND_FILL : hatch }}
      data-guaranteed={isGuaranteed}
    />
  ));
}
