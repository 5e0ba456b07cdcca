import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isProvedDefinite } from '../linalg/provedDefinite';
import { createShape } from '../linalg/shape';
import { finish } from '../solver/work';
import { SEEDED } from '../testing/problems';
import { Budget, OverBudget } from './budget';
import { fromDecimal, ratio, shortestDecimal, toNumber } from './rational';
import { exactRelations } from './relations';
import { simpleFraction } from './simpleFraction';
import { combination, exactVector } from './vector';

const integers = (values) => exactVector(values.map((value, i) => [i, ratio(BigInt(value))]));

test('a decimal of any length rounds as the language’s own parser rounds it', () => {
  const property = fc.property(
    fc.bigInt(-(10n ** 40n), 10n ** 40n),
    fc.integer({ min: -90, max: 60 }),
    (digits, power) => {
      expect(toNumber(fromDecimal(`${digits}e${power}`))).toBe(Number(`${digits}e${power}`));
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 500 });
  expect(shortestDecimal(0.1).toFraction()).toBe('1/10');
});

test('relations are exactly zero, and as many as the rank leaves', () => {
  const weights = fc.array(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 3, maxLength: 3 }), {
    maxLength: 5,
  });
  const basis = [
    [2, 0, 0, 7],
    [1, 3, 0, 0],
    [5, 1, 1e15, 1],
  ].map(integers);
  const property = fc.property(weights, (mixes) => {
    const vectors = [...basis, ...mixes.map((mix) => combination(integers(mix), basis))];
    const relations = finish(exactRelations(vectors, vectors.keys(), new Budget(1e9)));
    expect([...relations.keys()]).toEqual(mixes.map((_, i) => 3 + i));
    for (const relation of relations.values()) expect(combination(relation, vectors).numerators.size).toBe(0);
  });
  fc.assert(property, SEEDED);
});

test('elimination gives up on numbers past the limit on digits', () => {
  const long = (seed) => exactVector([0, 1, 2].map((i) => [i, ratio(BigInt(seed + i) ** 1500n + 1n)]));
  const vectors = [11, 17, 23].map(long);
  expect(() => finish(exactRelations(vectors, vectors.keys(), new Budget(1e15)))).toThrow(
    new OverBudget('digits'),
  );
});

test.each([
  [0.42857, 1e-4, '3/7'],
  [-4.28571e-10, 1e-14, '-3/7000000000'],
  [1e-7, 1e-6, '0'],
])('%d is within %d of %s', (value, error, fraction) => {
  expect(simpleFraction(value, error).fraction.toFraction()).toBe(fraction);
});

test('a singular matrix is never proved definite, though rounding lets Cholesky’s method finish on some', () => {
  const shape = createShape([3]);
  const vector = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 3, maxLength: 3 });
  const property = fc.property(vector, vector, (u, v) => {
    const matrix = Float64Array.from({ length: 9 }, (_, at) =>
      [u, v].reduce((sum, w) => sum + w[at % 3] * w[Math.floor(at / 3)], 0),
    );
    expect(isProvedDefinite(shape, matrix, new Float64Array(9))).toBe(false);
    expect(
      isProvedDefinite(
        shape,
        matrix.map((value, at) => value + (at % 4 === 0 ? 1e-6 : 0)),
        new Float64Array(9),
      ),
    ).toBe(true);
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});
