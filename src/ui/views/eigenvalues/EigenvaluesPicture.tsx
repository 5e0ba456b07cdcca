import type { JSX } from 'react';
import type { Iterate } from '../../../analysis/iterate';
import type { RunRecord } from '../../../analysis/record';
import type { PaneName } from '../../../formats/link/scene';
import type { Frame } from '../../figure/Canvas';
import { TITLE_HEIGHT } from './HeatMap';
import { Matrices } from './Matrices';
import { Spectra } from './Spectra';

interface Props {
  frame: Frame;
  run: RunRecord;
  selected: Iterate;
  panes?: PaneName[];
}

export function EigenvaluesPicture({
  frame,
  run,
  selected,
  panes = ['spectra', 'matrices'],
}: Props): JSX.Element {
  const { width, height, em } = frame;
  const [hasSpectra, hasMatrices] = [panes.includes('spectra'), panes.includes('matrices')];
  const rowHeight = Math.min(width / 3 - 0.7 * em, 0.38 * height) + TITLE_HEIGHT * em + 1;
  const divide = !hasSpectra ? 0 : hasMatrices ? height - rowHeight : height;
  const whole = { left: 0, top: 0, right: width, bottom: height };
  return (
    <svg
      width={width}
      height={height}
      role="img"
      aria-label="Eigenvalues along the run, and the matrices of the selected iterate"
    >
      {hasSpectra && (
        <Spectra iterates={run.iterates} selected={selected} box={{ ...whole, bottom: divide }} em={em} />
      )}
      {hasMatrices && (
        <Matrices problem={run.solved} iterate={selected} box={{ ...whole, top: divide }} em={em} />
      )}
    </svg>
  );
}
