import type { JSX } from 'react';
import type { Assumption } from '../../../analysis/assumption';
import { Canvas } from '../../figure/Canvas';
import { Blank, Figure } from '../../figure/Figure';
import type { RunProps } from '../../figure/shownRun';
import { Rich } from '../../typeset/Rich';
import { EigenvaluesPicture } from './EigenvaluesPicture';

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

export function EigenvaluesFigure({ run, selected }: RunProps): JSX.Element {
  const ranks = run?.assumption?.ranks;
  const reading = ranks
    ? `At the optimum, X appears to have rank ${ranks.X} and Z rank ${ranks.Z}, of ${run.solved.shape.order}.`
    : '';
  return (
    <Figure name="eigenvalues" reading={reading}>
      {run && selected ? (
        <Canvas>{(frame) => <EigenvaluesPicture frame={frame} run={run} selected={selected} />}</Canvas>
      ) : (
        <Blank text={run?.verdict ? 'There are no iterates.' : ''} />
      )}
      {run?.assumption && <AssumptionTable assumption={run.assumption} />}
    </Figure>
  );
}
