import { expect, test } from 'vitest';
import { scratchCopy, scratchVector, withScratch } from './scratch';

test('work that outgrows the memory, however deep, still sees all its vectors', () => {
  const result = withScratch(() => {
    const early = scratchCopy(Float64Array.of(1, 2, 3));
    const last = withScratch(() => scratchVector(3e6).fill(7).at(-1));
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
