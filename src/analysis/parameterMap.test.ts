import { expect, test } from 'vitest';
import { Inquiry } from '../answer/inquiry';
import { readProblem } from '../formats';
import { galleryProblem } from '../gallery';
import { DEFAULT_SETTINGS } from '../solver/settings';
import { runOf } from '../testing/problems';
import { cellSettings, MAP_COLUMNS, MAP_ROWS, parameterMap } from './parameterMap';
import { TAU_SCALE } from './sliderScales';

test('each cell of the map of oval is the run that its settings give', () => {
  const cells = [...parameterMap(new Inquiry(galleryProblem('oval')), DEFAULT_SETTINGS)].filter(Boolean);
  expect(new Set(cells.map(({ row, column }) => `${row} ${column}`)).size).toBe(MAP_COLUMNS * MAP_ROWS);
  expect([...new Set(cells.map(({ outcome }) => outcome))]).toEqual(
    expect.arrayContaining(['certified', 'inside', 'returned', 'wrong-root', 'not-run']),
  );

  // Every cell of the chaotic side, where one bit of difference would show, and a sample of the rest.
  for (const cell of cells.filter(({ tau, isPredicted }, i) => !isPredicted && (tau < 0.1 || i % 20 === 0))) {
    const { verdict, tally } = runOf('oval', cellSettings(DEFAULT_SETTINGS, cell));
    const outcome =
      { optimal: tally.leftCone ? 'returned' : 'inside', 'outside-cone': 'wrong-root' }[verdict.status] ??
      'failed';
    expect([cell.outcome, cell.steps]).toEqual([outcome, tally.steps]);
  }

  const shortest = (outcome) =>
    cells.filter((cell) => cell.outcome === outcome).reduce((a, b) => (b.steps < a.steps ? b : a));
  for (const cell of ['certified', 'not-run'].map(shortest)) {
    expect(runOf('oval', cell).tally).toMatchObject({ steps: cell.steps, notHalved: 0, leftCone: false });
  }
});

test('nothing is certified from a start that breaks (3.17)', () => {
  const cells = parameterMap(new Inquiry(galleryProblem('disc')), {
    ...DEFAULT_SETTINGS,
    start: 'offset',
    offset: 0.1,
    eps: 1e-2,
  });
  expect([...cells].filter((cell) => cell?.outcome === 'certified')).toEqual([]);
});

test('the τ slider reaches its ends and its middle exactly', () => {
  expect([0, TAU_SCALE.positionOf(0.5), TAU_SCALE.positionOf(0.9999999), 1].map(TAU_SCALE.valueAt)).toEqual([
    0.001, 0.5, 0.9999999, 0.99999999,
  ]);
});

/** The outcomes of the coarsest cells. */
function outcomesOf(problem, changes) {
  const outcomes = new Set();
  for (const cell of parameterMap(new Inquiry(problem), { ...DEFAULT_SETTINGS, ...changes })) {
    if (cell?.span < 8) break;
    if (cell) outcomes.add(cell.outcome);
  }
  return [...outcomes];
}

test.each(['duality-gap', 'infeasible'])(
  'as it stands, %s has no cell that converges or is predicted to',
  (name) => {
    const outcomes = outcomesOf(galleryProblem(name), { reduce: 'none', start: 'identity' });
    expect(outcomes.filter((outcome) => !['wrong-root', 'missed', 'failed'].includes(outcome))).toEqual([
      'unknown',
    ]);
  },
);

test.each(['not-unique', 'not-strict'])(
  'nothing is certified on %s, where the theorem does not apply',
  (name) => {
    expect(outcomesOf(galleryProblem(name), { eps: 1e-2 }).toSorted()).not.toContain('certified');
    expect(runOf(name, { eps: 1e-2 }, true).theorem).toBeNull();
  },
);

test('with equations that contradict each other, no cell claims a run', () => {
  const { problem } = readProblem('{"C": [[1]], "A": [[[1]], [[2]]], "b": [1, 1]}');
  expect(outcomesOf(problem, {})).toEqual(['no-start']);
});
