import { readFileSync } from 'node:fs';
import temml from 'temml';
import { expect, test } from 'vitest';
import { fixture } from '../../testing/fixtures';
import { solveText } from '../../testing/problems';
import { readProblem } from '..';
import { texStandardForm } from '../standardTex';
import { texStatement } from '../statement';
import { EXAMPLES } from './examples';

function expectOutcome(text, statuses, optimum) {
  const { status, objective, problem } = solveText(text);
  expect(statuses.split('|')).toContain(status);
  if (optimum !== '')
    expect(Math.abs(objective - optimum)).toBeLessThan(1e-5 * Math.max(1, Math.abs(optimum)));
  for (const tex of [texStatement(problem), texStandardForm(problem)])
    temml.renderToString(tex, { throwOnError: true });
}

const COURSE = fixture('course/expected.tsv')
  .toString()
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));

test.each(COURSE)('%s gives what its course does', (file, _need, statuses, optimum) =>
  expectOutcome(fixture(`course/${file}`), statuses, optimum),
);

const TEXTBOOK = Array.from(
  fixture('textbook.txt')
    .toString()
    .matchAll(/^=== (.*) \| (.*)\n([^]*?)(?=^===|$(?![^]))/gm),
  (match) => match.slice(1),
);

test.each(TEXTBOOK)('%s is %s', (_title, optimum, text) =>
  expectOutcome(text, text.includes('≺') && optimum !== '0' ? 'unattained' : 'optimal', optimum),
);

test.each(EXAMPLES)('the editor’s example “$title” has its optimum', ({ text, optimum }) =>
  expectOutcome(text, 'optimal', optimum),
);

const MANUAL = readFileSync(new URL('../../../docs/problems.md', import.meta.url), 'utf8');

test.each(
  Array.from(
    MANUAL.matchAll(/^```(?:text|latex|json)\n([^]*?)^```\n\nIts optimum is (.*?)\.[ \n]/gm),
    (match) => match.slice(1),
  ),
)('example %# of the manual has the optimum that it states', (text, optimum) =>
  expectOutcome(text, 'optimal', optimum.replace('−', '-')),
);

test('every example of the manual states its optimum', () => {
  expect(MANUAL.match(/^```/gm)).toHaveLength(2 * MANUAL.match(/^```\n\nIts optimum is/gm).length);
});

test('max-cut on 40 vertices is 40 constraints, and a small set keeps its variables as axes', () => {
  const sizeOf = (text) => {
    const { origin, A } = readProblem(text).problem;
    return [origin.side, A.length, origin.names];
  };
  const maxCut = (n) => `max sum(1 - X[i, i+1] for i = 1..${n - 1})\ndiag(X) = 1\nX >= 0`;
  expect(sizeOf(maxCut(40))).toEqual(['primal', 40, []]);
  expect(sizeOf(maxCut(3))).toEqual(['dual', 3, ['X12', 'X13', 'X23']]);
  expect(sizeOf('max x + y\n||(x, y)|| <= 1')).toEqual(['dual', 2, ['x', 'y']]);
});
