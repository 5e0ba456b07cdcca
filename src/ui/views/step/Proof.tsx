import type { JSX } from 'react';
import { type Inequality, inequalityState, type InequalityState } from '../../../analysis/proof';
import { formatNumber } from '../../../text/numbers';
import { Tex } from '../../typeset/Tex';

const BRIEFLY: Partial<Record<InequalityState, string>> = {
  'hypothesis not met': 'no claim',
  'lost in rounding': 'rounding',
};

export function Proof({
  inequalities,
  isBrief,
}: {
  inequalities: Inequality[];
  isBrief: boolean;
}): JSX.Element {
  return (
    <table className="proof" aria-label="The inequalities of the proof">
      <tbody>
        {inequalities.map((inequality) => {
          const { source, tex, left, right, unmet } = inequality;
          const state = inequalityState(inequality);
          return (
            <tr key={source} data-state={state}>
              <th scope="row">{source}</th>
              <td className="formula">
                <Tex tex={tex.join('\\le ')} />
              </td>
              <td className="sides">
                {formatNumber(left, 2)} {left <= right ? '≤' : '>'} {formatNumber(right, 2)}
              </td>
              <td className="state" title={unmet.length > 0 ? `It needs ${unmet.join(' and ')}.` : undefined}>
                {(isBrief && BRIEFLY[state]) || state}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
