import { expect, test } from 'vitest';
import { isScratch, scratchCopy, scratchVector, withScratch, withTransientVectors } from './scratch';
import { zeroVector } from './vector';

test('work that outgrows the memory, however deep, still sees all its vectors', () => {
  const result = withScratch(() => {
    const early = scratchCopy(Float64Array.of(1, 2, 3));
    const last = withScratch(() => scratchVector(6e6).fill(7).at(-1));
    return [...early, last];
  });
  expect(result).toEqual([1, 2, 3, 7]);
});

test('space is given back, after an error too, and handed out again as zeros', () => {
  const address = withScratch(() => scratchVector(5).fill(1).byteOffset);
  expect(() => withScratch(() => scratchVector(5).with(9, 0))).toThrow(RangeError);
  withScratch(() => {
    const again = scratchVector(5);
    expect([again.byteOffset, ...again]).toEqual([address, 0, 0, 0, 0, 0]);
  });
  expect(() => scratchVector(1)).toThrow('outside withScratch');
});

test('transient vectors outlive inner work and a growing memory, and only while they are asked for', () => {
  const result = withTransientVectors(() => {
    const inner = withScratch(() => zeroVector(2).fill(4));
    const many = Array.from({ length: 100 }, (_, i) => zeroVector(2e5).fill(i));
    withScratch(() => scratchVector(1000).fill(9));
    return [isScratch(inner), ...inner, many[0].at(-1), many[99][0]];
  });
  expect(result).toEqual([true, 4, 4, 0, 99]);
  expect(withScratch(() => isScratch(zeroVector(2)))).toBe(false);
  expect(withTransientVectors(() => [...zeroVector(2)])).toEqual([0, 0]);
});
