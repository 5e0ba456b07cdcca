import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../sdp/inputError';
import { fixture } from '../testing/fixtures';
import { SEEDED, solveText } from '../testing/problems';
import { readProblem } from '.';
import { writeSdpa } from './sdpa/problem';

const cbf = fixture('models/cones.cbf').toString();
const sdpa = fixture('files/clean.dat-s');

// The MAT-files were written by SciPy, and hold one problem with a cone of each kind: −1 + 5 + 2 + 2.
test.each([
  ['dense.mat', 8],
  ['sparse-compressed.mat', 8],
  ['structure.mat', 8],
  ['cones.cbf', -4],
])('%s has its closed-form optimum, gzipped or not', (file, optimum) => {
  const bytes = fixture(`models/${file}`);
  expect(solveText(bytes)).toMatchObject({ status: 'optimal', objective: expect.closeTo(optimum, 6) });
  expect(readProblem(gzipSync(bytes))).toEqual(readProblem(bytes));
});

test('a free variable is eliminated, and not split in two', () => {
  const { shape, A } = readProblem(fixture('models/dense.mat')).problem;
  expect([shape.sizes, A.length]).toEqual([[-1, 3, 2, 2], 8]);
});

test('integer variables of CBF are relaxed, with a warning', () => {
  expect(readProblem(cbf.replace('PSDCON', 'INT\n1\n6\n\nPSDCON')).warnings).toEqual([
    expect.stringContaining('relaxation'),
  ]);
});

test.each([
  [cbf.replace('QR 3', 'EXP 3'), /line 15: .*exponential cones/],
  [cbf.replace('QR 3', '@0:POW 3'), /line 15: .*power cones/],
  [cbf.replace('9 5', '8 5'), /line 18: .*9 members in all, but its first line says 8/],
  [cbf.replace('9 5', '900000000 5'), /line 13: .*limit/],
  [cbf.replace('PSDVAR\n1\n2', 'PSDVAR\n1\n5000'), /line 10: .*limit of 150/],
  [cbf.replace('5 7 1', '5 9 1'), /variable 9 is out of range/],
  [cbf.replace('1\n0 1 0 3', '2\n0 1 0 3\n0 0 1 3'), /given before/],
  [cbf.replace('ACOORD\n5\n0 1', 'ACOORD\n4\n0 1'), /count above may be too small/],
  [cbf.slice(0, -8), /ends in the middle of DCOORD/],
  [fixture('models/complex-blocks.mat'), /K.scomplex asks for complex blocks/],
  [fixture('models/wrong-size.mat'), /A is 6 × 12, but .* K describes 17/],
  [fixture('models/dense.mat').subarray(0, 400), /damaged or cut short/],
  [Buffer.from('MATLAB 7.3 MAT-file, Platform\0\0'), /7\.3.*'-v7'/],
  ['{"name": "m", "version": {"major": 1, "minor": 7}, "variables": []}', /MathOptFormat.*JuMP/],
  ['{"$schema": "http://mosek.com/json/schema#", "Task/name": ""}', /MOSEK.*CBF/],
  ["Task 'a'\nObjective obj\n  Minimize + x\n", /PTF.*CBF/],
  ['A = [1 2; 2 1];\ncvx_begin sdp\nvariable X(2,2)\n', /MATLAB code/],
  ['import cvxpy as cp\nX = cp.Variable((2, 2))', /Python/],
])('refuses file %#, by its name and with advice', (input, message) =>
  expect(() => readProblem(input)).toThrow(message),
);

test.each(['dense.mat', 'sparse-compressed.mat', 'cones.cbf'])(
  '%s, mutated, gives a result or an error fit to show',
  (file) => {
    const bytes = fixture(`models/${file}`);
    const isText = file.endsWith('cbf');
    const values = isText ? fc.constantFrom(...Buffer.from('0129 \n-.QeF')) : fc.nat(255);
    const edits = fc.array(fc.tuple(fc.integer({ min: isText ? 70 : 124, max: bytes.length - 1 }), values), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.property(edits, (changes) => {
      const mutated = Buffer.from(bytes);
      for (const [at, value] of changes) mutated[at] = value;
      try {
        expect(readProblem(mutated).problem.C.every(Number.isFinite)).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(isText ? /^line \d+/ : /\w/);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 1000 });
  },
);

test('gzip is checked, and may be padded or in several members', () => {
  const whole = readProblem(sdpa);
  const stored = gzipSync(sdpa, { level: 0 });
  expect(readProblem(Buffer.concat([gzipSync(sdpa), Buffer.alloc(5000)]))).toEqual(whole);
  expect(readProblem(Buffer.concat([gzipSync(sdpa.subarray(0, 50)), gzipSync(sdpa.subarray(50))]))).toEqual(
    whole,
  );
  for (const at of [stored.indexOf('0.5') + 2, stored.length - 6, stored.length - 3])
    expect(() => readProblem(stored.with(at, stored[at] ^ 1))).toThrow(/damaged/);
  expect(() => readProblem(stored.subarray(0, -4))).toThrow(/damaged/);
});

test('SDPA block sizes may have a type letter', () => {
  for (const sizes of ['2S 2L', '(2S, -2L)'])
    expect(readProblem(sdpa.toString().replace('2 -2\n', `${sizes}\n`))).toEqual(readProblem(sdpa));
});

test('an exported title fits the line that SDPA reads', () => {
  const [title] = writeSdpa({ ...readProblem(sdpa).problem, name: 'τ😀'.repeat(130) }).split('\n');
  expect(Buffer.byteLength(title)).toBeLessThan(255);
  expect(title).toMatch(/^"(τ😀)+τ?"$/u);
});
