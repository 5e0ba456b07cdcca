import { type JSX, useState } from 'react';
import { readEdgeList } from '../../formats/edgeList';
import { numberField, parseFields } from '../../formats/link/fields';
import { lovaszThetaProblem, MAX_RANDOM_ORDER, maxCutProblem, randomProblem } from '../../gallery/generators';
import { attempt, InputError } from '../../sdp/inputError';
import { LIMITS } from '../../sdp/limits';
import type { Problem } from '../../sdp/problem';
import { Rich } from '../typeset/Rich';
import { apply } from './edits';

const RANDOM_FIELDS = {
  n: numberField('n', { min: 2, max: MAX_RANDOM_ORDER }, true),
  m: numberField('m', { min: 1, max: LIMITS.constraints }, true),
  rank: numberField('rank', { min: 1, max: MAX_RANDOM_ORDER }, true),
  seed: numberField('seed', { min: 0, max: 1e9 }, true),
};
const LABELS = { n: 'Order n', m: 'Constraints m', rank: 'Optimal rank', seed: 'Seed' };
type RandomOptions = Parameters<typeof randomProblem>[0];

export function Generators(): JSX.Element {
  const [typed, setTyped] = useState<Record<string, string>>({ n: '5', m: '4', rank: '2', seed: '1' });
  const [edges, setEdges] = useState('1 2\n2 3\n3 4\n4 5\n5 1\n1 3\n');
  const [error, setError] = useState<string | null>(null);

  const button = (label: string, make: () => Problem): JSX.Element => {
    function generate(): void {
      const problem = attempt(make);
      setError(problem instanceof InputError ? `Nothing was generated: ${problem.message}` : null);
      if (!(problem instanceof InputError)) apply({ problem, warnings: [] });
    }
    return (
      <button type="button" className="outlined" onClick={generate}>
        {label}
      </button>
    );
  };

  return (
    <>
      <h3>A random problem with a unique optimum</h3>
      <div className="buttons fields">
        {Object.entries(LABELS).map(([key, label]) => (
          <label key={key}>
            <span className="remark">
              <Rich text={label} />
            </span>
            <input
              type="text"
              inputMode="numeric"
              className="cell"
              value={typed[key]}
              onChange={({ target }) => setTyped({ ...typed, [key]: target.value })}
            />
          </label>
        ))}
        {button('Generate', () =>
          randomProblem(parseFields<RandomOptions>(RANDOM_FIELDS, (key) => typed[key]) as RandomOptions),
        )}
      </div>
      <h3>From a graph</h3>
      <label>
        <span className="remark">Edge list: two vertices a line and, for max-cut, perhaps a weight</span>
        <textarea
          className="code"
          rows={6}
          spellCheck={false}
          value={edges}
          onChange={({ target }) => setEdges(target.value)}
        />
      </label>
      <div className="buttons">
        {button('Max-cut', () => maxCutProblem(readEdgeList(edges)))}
        {button('Lovász theta', () => lovaszThetaProblem(readEdgeList(edges)))}
      </div>
      {error && (
        <p className="field-error" role="alert">
          {error}
        </p>
      )}
    </>
  );
}
