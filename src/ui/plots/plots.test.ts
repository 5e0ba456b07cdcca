import { expect, test } from 'vitest';
import { centralityOf } from '../../analysis/neighbourhoods';
import { readLink } from '../../formats/link';
import { PLOTS, plotsOf } from '../../formats/link/scene';
import { runOf, solveText } from '../../testing/problems';
import { certifiedSentence } from '../controls/certified';
import { withDirection } from '../controls/methodChoice';
import { inequalitiesFor } from '../views/step/inequalities';
import { columnsOf } from '../views/table/columns';
import { PLOT_KINDS } from './kinds';

const valuesOf = (spec, name) =>
  spec.series.find((series) => series.name === name).samples.map(([, value]) => value);

/** Every word that the plots, the table, the Step view and the sliders have for a run. */
function wordsOf(settings) {
  const solved = runOf('oval', { eps: 1e-2, tau: 0.3, ...settings }, true);
  const run = { ...solved, problem: solved.solved, isDone: true };
  const plots = PLOTS.map((name) => PLOT_KINDS[name].spec(run, [])).flatMap(({ reading, legend, series }) => [
    reading,
    ...legend.map(({ label }) => label),
    ...series.filter(({ samples }) => samples.length > 0).map(({ name }) => name),
  ]);
  const cells = columnsOf(run).flatMap(({ text }) => run.iterates.map((iterate) => text(iterate)));
  const proof = inequalitiesFor(run, run.iterates[1], run.diagnostics.get(1)).map(() => 'proof');
  return [...plots, ...cells, ...proof, certifiedSentence(run)].join(' ');
}

const PAPERS_OWN = [/envelope/, /radius/, /implies/, /theorem/, /halv/, /proven/, /certified/, /proof/];

test('the paper’s bounds are shown for the paper’s method', () => {
  const words = wordsOf({});
  for (const word of PAPERS_OWN) expect(words).toMatch(word);
});

test.each([
  { direction: 'hkm' },
  { rule: 'long' },
  { rule: 'mehrotra' },
  { rule: 'recentre', direction: 'barrier' },
])('and not for %o', (settings) => {
  const words = wordsOf(settings);
  for (const word of PAPERS_OWN) expect(words).not.toMatch(word);
});

test.each([
  ['', 'merit,distance,singular'],
  ['rule=mehrotra', 'merit,gap,neighbourhood'],
  ['rule=recentre&direction=barrier', 'merit,gap,decrement'],
  ['plots=gap,unknown', 'gap'],
])('#%s has the plots %s', (link, names) => expect(String(plotsOf(readLink(`#v=1&${link}`)))).toBe(names));

test.each([
  ['minimize 3 - x subject to [1, x; x, 4] >= 0', 1, 1, 'auto'],
  ['maximize 3 + x subject to [1, x; x, 4] >= 0', 5, -1, 'auto'],
  ['maximize 3000 x subject to [1, x; x, 4000000] >= 0', 6e6, -1, 'balance'],
])(
  'in “%s” the objectives close on %d from either side, with nμ between them',
  (text, optimum, side, reduce) => {
    const { run } = solveText(text, { rule: 'recentre', direction: 'hkm', eps: 1e-6, reduce });
    const spec = PLOT_KINDS.gap.spec(run, []);
    const [own, other] = ['your objective', 'its dual'].map((name) => valuesOf(spec, name));
    for (const value of own) expect(Math.sign(value - optimum)).toBe(side);
    for (const value of other) expect(Math.sign(value - optimum)).toBe(-side);
    for (const values of [own, other, valuesOf(spec, 'optimum')])
      expect(values.at(-1) / optimum).toBeCloseTo(1, 4);
    const [from, to] = valuesOf(spec, 'n mu');
    expect((to - from) / (other[0] - own[0])).toBeCloseTo(1, 6);
  },
);

test('of a linear program the eigenvalues of ZX/μ are the products xᵢzᵢ over their mean', () => {
  const { solved, iterates } = runOf('polygon', { rule: 'mehrotra' });
  const { point, eigenvaluesX, eigenvaluesZ, mu } = iterates[2];
  const products = eigenvaluesX.map((x, i) => (x * eigenvaluesZ[i]) / mu).toSorted();
  centralityOf(solved, point).forEach((value, i) => expect(value).toBeCloseTo(products[i], 10));
});

test('from the path, the decrement after μ ← τμ tends to 1/τ − 1 where one eigenvalue vanishes', () => {
  const run = runOf('oval', { rule: 'recentre', direction: 'barrier', tau: 0.1, eps: 1e-5 });
  expect(valuesOf(PLOT_KINDS.decrement.spec(run, []), 'centred, for the new target').at(-1)).toBeCloseTo(
    9,
    1,
  );
});

test('choosing a direction never leaves a rule that does not suit it', () => {
  expect(withDirection({ rule: 'mehrotra' }, 'barrier').rule).toBe('recentre');
  expect(withDirection({ rule: 'certified' }, 'nt').rule).toBe('fixed');
  expect(withDirection({ rule: 'mehrotra' }, 'nt').rule).toBe('mehrotra');
});
