import { expect, test } from 'vitest';
import { MU_SCALE } from '../../analysis/sliderScales';
import { RANGES } from '../../formats/link/settings';
import { runOf } from '../../testing/problems';
import { PLOT_KINDS } from '../plots/kinds';
import { certifiedLength, certifiedSentence } from './certified';
import { scaleHolding } from './shiftedScale';
import { TAU_FIELD } from './tauField';

test.each([
  [0.5, '0.5'],
  [0.9999, '0.9999'],
  [0.999999941, '1−5.9e-8'],
  [0.999999999999, '1−1e-12'],
])('τ = %d is written %s, which reads back', (tau, text) => {
  expect(TAU_FIELD.format(tau)).toBe(text);
  expect(TAU_FIELD.parse(text)).toBe(tau);
});

test('τ can be typed as its distance from 1, within its range', () => {
  expect(['1 - 1/4', '1-10^-3', '1e-3', '1-', '1-2', '1-0', '1--1'].map(TAU_FIELD.parse)).toEqual([
    0.75,
    0.999,
    0.001,
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

test.each([1e-12, 3e-7, 5, 2e4, 7e9, 1e12])(
  'the μ₀ slider holds %d, and gives only values that a link accepts',
  (mu0) => {
    const scale = scaleHolding(MU_SCALE, mu0, RANGES.mu0);
    expect(scale.valueAt(scale.positionOf(mu0))).toBe(mu0);
    expect(scale.valueAt(0)).toBeGreaterThanOrEqual(RANGES.mu0.min);
    expect(scale.valueAt(1)).toBeLessThanOrEqual(RANGES.mu0.max);
  },
);

test.each([
  ['not-strict', 'strict complementarity appears to fail'],
  ['not-unique', 'the optimum appears not to be unique'],
])('without the theorem’s constants, %s has no certified run and says why', (name, reason) => {
  const run = { ...runOf(name, {}, true), theorem: null, isDone: true };
  expect(certifiedSentence(run)).toBe(`No τ is certified here: ${reason}.`);
  expect(certifiedSentence({ ...run, isDone: false })).toBe('');
  expect(certifiedLength(run)).toBeNull();
  const drawn = PLOT_KINDS.singular.spec(run, []).series.filter(({ samples }) => samples.length > 0);
  expect(drawn.map((series) => series.name).join()).not.toContain('theorem');
});
