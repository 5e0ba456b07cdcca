import { type JSX, useMemo } from 'react';
import type { Iterate } from '../../../analysis/iterate';
import type { RunRecord } from '../../../analysis/record';
import { addIdentity, multiply } from '../../../linalg/blockMatrix';
import { partsOf } from '../../../sdp/point';
import type { Frame } from '../../figure/Canvas';
import { layOutLegend, Legend } from '../../figure/Legend';
import { HeatMap, TITLE_HEIGHT } from './HeatMap';
import { Spectra } from './Spectra';

export function EigenvaluesPicture({
  frame: { width, height, em },
  run: { solved, iterates },
  selected,
}: {
  frame: Frame;
  run: RunRecord;
  selected: Iterate;
}): JSX.Element {
  const { shape } = solved;
  const matrices = useMemo(() => {
    const { X, Z } = partsOf(solved, selected.point);
    return Object.entries({
      X,
      Z,
      'ZX − μI': addIdentity(solved.shape, multiply(solved.shape, Z, X), -selected.mu),
    });
  }, [solved, selected]);
  const legend = layOutLegend(
    [
      { label: 'of X', tone: 'x', dash: 'solid', marker: 'dot' },
      { label: 'of Z', tone: 'z', dash: 'dashed', marker: 'square' },
    ],
    width,
    em,
  );
  const side = Math.min(width / 3 - 0.7 * em, 0.38 * height);
  const top = height - side - TITLE_HEIGHT * em - 1;
  return (
    <svg
      width={width}
      height={height}
      role="img"
      aria-label="Eigenvalues along the run, and the matrices of the selected iterate"
    >
      <Legend layout={legend} left={3.3 * em} top={0} em={em} />
      <Spectra
        iterates={iterates}
        selected={selected}
        box={{ left: 0, right: width, top: legend.height, bottom: top - 0.2 * em }}
        em={em}
      />
      {matrices.map(([title, matrix], i) => (
        <HeatMap
          key={title}
          title={title}
          shape={shape}
          matrix={matrix}
          left={((i + 0.5) * width) / 3 - side / 2}
          top={top}
          side={side}
          em={em}
        />
      ))}
    </svg>
  );
}
