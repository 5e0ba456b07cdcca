import fc from 'fast-check';
import { Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { SEEDED, seeds } from '../../testing/problems';
import { seededVector } from '../random';
import { simdKernels } from '.';
import { plainKernels } from './plain';

const sizes = fc.integer({ min: 1, max: 13 });
const randomMatrix = (rows, columns, seed) =>
  Matrix.from1DArray(rows, columns, seededVector(rows * columns, seed));
const byColumn = (matrix) => matrix.transpose().to1DArray();

describe.each([
  ['SIMD', simdKernels()],
  ['plain', plainKernels()],
])('the %s kernel', (_name, kernels) => {
  kernels.memory.grow(1);

  /** Checks what `call` makes of the first array. All else in memory is NaN, and must stay as it was. */
  function check(arrays, call, expected) {
    const heap = new Float64Array(kernels.memory.buffer, 2048, 2200).fill(NaN);
    const starts = arrays.map((_, i) => 1 + 701 * i);
    arrays.forEach((array, i) => heap.set(array, starts[i]));
    const untouched = heap.slice();
    call(...starts.map((start) => 2048 + 8 * start));
    expected.forEach((value, i) => expect(heap[starts[0] + i]).toBeCloseTo(value, 13));
    expect(heap.fill(0, 1, 1 + expected.length)).toEqual(untouched.fill(0, 1, 1 + expected.length));
  }

  const forEverySize = (title, body) =>
    test(title, () => fc.assert(fc.property(sizes, sizes, seeds, body), { ...SEEDED, numRuns: 200 }));

  for (const [name, orient] of [
    ['addTimes', (A) => A],
    ['addTransposeTimes', (A) => A.transpose()],
  ]) {
    forEverySize(`${name} agrees with ml-matrix`, (rows, columns, seed) => {
      const A = randomMatrix(rows, columns, seed + 1);
      const factor = orient(A);
      const [sum, x] = [randomMatrix(factor.rows, 1, seed), randomMatrix(factor.columns, 1, seed + 2)];
      check(
        [sum, A, x].map(byColumn),
        (s, a, v) => kernels[name](s, a, rows, columns, v),
        byColumn(factor.mmul(x).add(sum)),
      );
    });
  }

  forEverySize('reflect agrees with ml-matrix', (rows, columns, seed) => {
    const length = 1 + (seed % rows);
    const [A, v] = [randomMatrix(rows, columns, seed), randomMatrix(length, 1, seed + 1)];
    const padded = Matrix.zeros(rows, 1).setSubMatrix(v, 0, 0);
    check(
      [A, v].map(byColumn),
      (a, at) => kernels.reflect(a, rows, columns, at, length),
      byColumn(Matrix.eye(rows).sub(padded.mmul(padded.transpose())).mmul(A)),
    );
  });

  forEverySize(
    'addProduct agrees with ml-matrix, with its left factor read either way',
    (rows, columns, seed) => {
      const inner = 1 + (seed % 13);
      const [sum, left, right] = [
        randomMatrix(rows, columns, seed),
        randomMatrix(rows, inner, seed + 1),
        randomMatrix(inner, columns, seed + 2),
      ];
      for (const [stored, stride, step] of [
        [left, inner, 1],
        [left.transpose(), 1, rows],
      ])
        check(
          [sum, stored, right].map((matrix) => matrix.to1DArray()),
          (s, l, r) => kernels.addProduct(s, columns, l, stride, step, r, columns, rows, columns, inner),
          left.mmul(right).add(sum).to1DArray(),
        );
    },
  );

  forEverySize('addTranspose agrees with ml-matrix', (size, _columns, seed) => {
    const A = randomMatrix(size, size, seed);
    check([A.to1DArray()], (a) => kernels.addTranspose(a, size, 3), A.transpose().add(A).mul(3).to1DArray());
  });

  forEverySize(
    'dot, addMultiple and the reflection of one long vector agree with ml-matrix',
    (tens, units, seed) => {
      const length = 10 * (tens - 1) + units;
      const [x, v] = [seed, seed + 1].map((own) => randomMatrix(length, 1, own).div(4));
      const product = v.dot(x);
      check(
        [x, v].map(byColumn),
        (a, b) => expect(kernels.dot(a, b, length)).toBeCloseTo(product, 13),
        byColumn(x),
      );
      const reflected = byColumn(Matrix.mul(v, -product).add(x));
      check([x, v].map(byColumn), (a, b) => kernels.addMultiple(a, -product, b, length), reflected);
      check([x, v].map(byColumn), (a, b) => kernels.reflect(a, length, 1, b, length), reflected);
    },
  );

  forEverySize(
    'addProduct agrees with ml-matrix where its left factor is mostly zeros',
    (rows, every, seed) => {
      const left = randomMatrix(rows, 25, seed);
      left.apply((i, j) => (i + j) % every && left.set(i, j, 0));
      const [sum, right] = [randomMatrix(rows, 27, seed + 1), randomMatrix(25, 27, seed + 2)];
      check(
        [sum, left, right].map((matrix) => matrix.to1DArray()),
        (s, l, r) => kernels.addProduct(s, 27, l, 25, 1, r, 27, rows, 27, 25),
        left.mmul(right).add(sum).to1DArray(),
      );
    },
  );

  test('the sparse kernels add to the entries named what their formulas say', () => {
    const at = 20_000;
    new Int32Array(kernels.memory.buffer, at, 13).set([2, 0, 0, 3, 4, 1, 0, 1, 0, 1, 1, 0, 0]);
    const [targets, starts, rows, columns] = [0, 2, 5, 9].map((offset) => at + 4 * offset);
    const numbers = new Float64Array(kernels.memory.buffer, at + 64, 15);
    const [sum, values, P, Q] = [0, 3, 7, 11].map((offset) => at + 64 + 8 * offset);
    numbers.set([1, 1, 1, 1, 10, 100, 1000, 2, 3, 3, 5, 7, 11, 11, 13]);
    kernels.addSparseDots(sum, targets, starts, 2, rows, values, P);
    expect([...numbers.subarray(0, 3)]).toEqual([1 + 2000, 1, 1 + 3 + 20 + 300]);
    numbers.fill(0, 0, 3);
    kernels.addPairProducts(sum, targets, starts, 2, rows, columns, values, P, Q, 0, 2, 0.5);
    const [both, mixed, neither] = [
      2 * (3 * 13 + 5 * 11),
      2 * 13 + 3 * 11 + 3 * 11 + 5 * 7,
      2 * (2 * 11 + 3 * 7),
    ];
    expect([...numbers.subarray(0, 3)]).toEqual([500 * neither, 0, (both + 110 * mixed) / 2]);
  });

  forEverySize('subtractDots agrees with ml-matrix', (rows, columns, seed) => {
    const length = 1 + (seed % 13);
    const [sum, left, right] = [
      randomMatrix(rows, columns, seed),
      randomMatrix(rows, length, seed + 1),
      randomMatrix(columns, length, seed + 2),
    ];
    check(
      [sum, left, right].map((matrix) => matrix.to1DArray()),
      (s, l, r) => kernels.subtractDots(s, columns, l, length, r, length, rows, columns, length),
      Matrix.sub(sum, left.mmul(right.transpose())).to1DArray(),
    );
  });
});
