import type { JSX } from 'react';
import type { Assumption } from '../../../analysis/assumption';
import { Rich } from '../../typeset/Rich';

const PARTS = {
  interior: '(i) Interior point',
  surjective: '(ii) Independent Aᵢ',
  unique: '(iii) One optimum',
  strict: '(iii) Strictly complementary',
};

export function AssumptionTable({ assumption }: { assumption: Assumption }): JSX.Element {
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
