import { type JSX, useMemo } from 'react';
import type { Assumption } from '../../../analysis/assumption';
import type { Iterate } from '../../../analysis/iterate';
import { addIdentity, multiply } from '../../../linalg/blockMatrix';
import { partsOf } from '../../../sdp/point';
import { useSelectedIterate } from '../../../state/selection';
import { type LiveRun, useStore } from '../../../state/store';
import { Canvas, type Frame } from '../../figure/Canvas';
import { Blank, Figure } from '../../figure/Figure';
import { layOutLegend, Legend } from '../../figure/Legend';
import { Rich } from '../../typeset/Rich';
import { HeatMap, TITLE_HEIGHT } from './HeatMap';
import { Spectra } from './Spectra';

const PARTS = {
  interior: '(i) Interior point',
  surjective: '(ii) Independent Aᵢ',
  unique: '(iii) One optimum',
  strict: '(iii) Strictly complementary',
};

function AssumptionTable({ assumption }: { assumption: Assumption }): JSX.Element {
  return (
    <table className="proof assumption">
      <caption>Assumption 1.1; part (iii) is estimated from the end of the path.</caption>
      <tbody>
        {(Object.keys(PARTS) as (keyof typeof PARTS)[]).map((part) => (
          <tr key={part} data-state={assumption[part].state}>
            <th scope="row">
              <Rich text={PARTS[part]} />
            </th>
            <td className="state">{assumption[part].state}</td>
            <td className="evidence">
              <Rich text={assumption[part].evidence} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Picture({
  frame: { width, height, em },
  run: { problem, iterates },
  selected,
}: {
  frame: Frame;
  run: LiveRun;
  selected: Iterate;
}): JSX.Element {
  const { shape } = problem;
  const matrices = useMemo(() => {
    const { X, Z } = partsOf(problem, selected.point);
    return Object.entries({
      X,
      Z,
      'ZX − μI': addIdentity(problem.shape, multiply(problem.shape, Z, X), -selected.mu),
    });
  }, [problem, selected]);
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

export function EigenvaluesView(): JSX.Element {
  const run = useStore((state) => state.run);
  const selected = useSelectedIterate();
  const ranks = run?.assumption?.ranks;
  const reading = ranks
    ? `At the optimum, X appears to have rank ${ranks.X} and Z rank ${ranks.Z}, of ${run.problem.shape.order}.`
    : '';
  return (
    <Figure name="eigenvalues" reading={reading}>
      {run && selected ? (
        <Canvas>{(frame) => <Picture frame={frame} run={run} selected={selected} />}</Canvas>
      ) : (
        <Blank text={run?.verdict ? 'There are no iterates.' : ''} />
      )}
      {run?.assumption && <AssumptionTable assumption={run.assumption} />}
    </Figure>
  );
}
