import { type JSX, useState } from 'react';
import { texStandardForm } from '../../formats/standardTex';
import { authorSide } from '../../sdp/origin';
import type { Problem } from '../../sdp/problem';
import { plural } from '../../text/numbers';
import { Rich } from '../typeset/Rich';
import { FittedTex } from '../typeset/Tex';

function describeForm(problem: Problem): string {
  const { shape, A, origin } = problem;
  const mean =
    origin.form === 'model' && origin.logarithm
      ? ' It maximises a geometric mean, whose logarithm gives your objective.'
      : '';
  const blocks = shape.sizes
    .slice(0, 8)
    .map((size) => (size > 0 ? `${size}\u00a0×\u00a0${size}` : `${-size} linear`));
  const side = authorSide(problem);
  const count =
    side === 'dual' ? `${plural(A.length, 'variable')} y` : `${plural(A.length, 'equation')} on X`;
  return `Your problem is the ${side}, with ${count}. The blocks of ${side === 'dual' ? 'Z' : 'X'}: ${blocks.join(', ')}${shape.sizes.length > 8 ? ', …' : ''}.${mean}`;
}

/** What a typed problem became. It is typeset only while the fold is open. */
export function StandardForm({ problem }: { problem: Problem }): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>Standard form</summary>
      {isOpen && (
        <div role="group" aria-label="Standard form">
          <p className="remark">
            <Rich text={describeForm(problem)} />
          </p>
          <FittedTex tex={texStandardForm(problem)} />
        </div>
      )}
    </details>
  );
}

const FORMS: Record<string, string[]> = {
  Data: ['A = [1 2; 2 1]', 'n = 3', 'eye(n)'],
  Goal: ['minimize', 'maximize', 'find P'],
  Relations: ['X >= 0', 'P ≻ 0', 'x, y >= 0'],
  Variables: ['X symmetric 3x3', 'x vector 2'],
  Entries: ['X[1,2]', 'X12', 'X_ii = 1 for i = 1..n'],
  Algebra: ["A'P + PA", 'tr(CX)', '<C, X>', '[t x; * I]'],
  Convex: ['||Ax - b||', 'lambda_max(X)', 'log det X'],
  Polynomials: ['x^4 - x + t is SOS'],
};

export function CheatSheet(): JSX.Element {
  return (
    <details>
      <summary>What can be typed</summary>
      <dl className="cheat-sheet remark">
        {Object.entries(FORMS).flatMap(([part, forms]) => [
          <dt key={part}>{part}</dt>,
          <dd key={`${part} forms`}>
            {forms.map((form) => (
              <code key={form}>{form}</code>
            ))}
          </dd>,
        ])}
      </dl>
      <p className="remark">
        Between square matrices an inequality is semidefinite. Sizes are inferred where they can be. LaTeX can
        be pasted as it is.
      </p>
    </details>
  );
}
