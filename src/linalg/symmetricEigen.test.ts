import fc from 'fast-check';
import { EigenvalueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { SEEDED, seeds, symmetric } from '../testing/problems';
import { identity, multiply, transposed } from './blockMatrix';
import { toRows } from './packing';
import { createShape } from './shape';
import { eigensystem, spectralFunction } from './spectrum';
import { symmetricEigen } from './symmetricEigen';
import { distance } from './vector';

test('eigenvalues agree with ml-matrix, and the vectors rebuild the matrix, repeated eigenvalues included', () => {
  const property = fc.property(fc.integer({ min: 2, max: 24 }), seeds, fc.boolean(), (n, seed, repeats) => {
    const shape = createShape([n]);
    const matrix = repeats
      ? spectralFunction(shape, symmetric(shape, seed), Math.round)
      : symmetric(shape, seed);
    const { values, rows } = eigensystem(shape, matrix);
    const expected = new EigenvalueDecomposition(toRows(shape, matrix), { assumeSymmetric: true })
      .realEigenvalues;
    expect(distance(values, Float64Array.from(expected))).toBeLessThan(1e-12);
    expect(distance(multiply(shape, rows, transposed(shape, rows)), identity(shape))).toBeLessThan(1e-13);
    expect(distance(spectralFunction(shape, matrix, Number), matrix)).toBeLessThan(1e-12);
  });
  fc.assert(property, SEEDED);
});

test('NaN in gives NaN out, and not an endless loop', () => {
  expect(symmetricEigen(new Float64Array(9).fill(NaN), 3, true).values[0]).toBeNaN();
});
