import { expect, test } from 'vitest';
import { galleryProblem } from '../gallery';
import { DEFAULT_SETTINGS } from '../solver/settings';
import { Study } from '../solver/study';
import { runOf } from '../testing/problems';
import { cellSettings, MAP_COLUMNS, MAP_ROWS, parameterMap } from './parameterMap';
import { TAU_SCALE } from './sliderScales';

test('each cell of the map of oval is the run that its settings give', () => {
  const cells = [...parameterMap(new Study(galleryProblem('oval')), DEFAULT_SETTINGS)].filter(Boolean);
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
  const cells = parameterMap(new Study(galleryProblem('disc')), {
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
