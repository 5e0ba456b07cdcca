import { expect, test } from 'vitest';
import { readMatrixText } from './matrixText';

const rowsOf = (text) => readMatrixText(text).map(({ rows }) => rows);

test.each([
  '[1 -0.5; -0.5 2000]',
  'A = [1, -0.5; ...\n -0.5, 2e3];',
  '[1 -1/2\n -1/2 2000] % MATLAB',
  'ans =\n\n   1.0e+03 *\n\n    0.0010   -0.0005\n   -0.0005    2.0000\n',
  'np.array([[1, -0.5], [-0.5, 2000]])',
  'array([[ 1.e+00, -5.e-01],\n       [-5.e-01,  2.e+03]], dtype=float32)',
  '[[ 1.e+00\n  -5.e-01]\n [-5.e-01  2.e+03]]',
  '2×2 Matrix{Float64}:\n  1.0    -0.5\n -0.5  2000.0',
  'Rational{Int64}[1//1 -1//2; -1//2 2000//1]',
  '\\begin{bmatrix} 1 & -\\frac{1}{2} \\\\ -\\tfrac12 & 2\\times10^{3} \\end{bmatrix}',
  '$\\left[\\begin{array}{rr} 1 & -0.5 \\\\[2pt] -0.5 & 2000 \\\\ \\end{array}\\right]$',
  '1\t-0.5\r\n-0.5\t2000\r\n',
  '1\t−0,5\n−0,5\t2.000,0',
  '1;-0,5\n-0,5;2\u00a0000',
  '1,-0.5\n-0.5,2000',
  '"1","-0,5"\n"-0,5","2000"',
  '1\t-0.5\n-0.5\t2,000',
  '1 -0.5; -0.5 2000',
  '\t1\t-0.5\t\n\t-0.5\t2000\t\n\t\t\t\n',
  '1,-0.5,\n-0.5,2000,\n,,',
])('reads %j one way only', (text) =>
  expect(rowsOf(text)).toEqual([
    [
      [1, -0.5],
      [-0.5, 2000],
    ],
  ]),
);

test.each([
  [
    '1,5\n2,5',
    [
      [
        [1, 5],
        [2, 5],
      ],
      [[1.5], [2.5]],
    ],
  ],
  [
    '1,234\t0\n0\t1',
    [
      [
        [1.234, 0],
        [0, 1],
      ],
      [
        [1234, 0],
        [0, 1],
      ],
    ],
  ],
  [
    '1,2;2,4',
    [
      [
        [1, 2],
        [2, 4],
      ],
      [[1.2, 2.4]],
    ],
  ],
])('offers every reading of %j', (text, readings) => expect(rowsOf(text)).toEqual(readings));

test.each([
  ['[[1, 2, ..., 9], [1, 2, ..., 9]]', /left out/],
  ['[1 2; 3]', /row 2 has 1 entr/],
  ['[1 x; x 1]', /row 1, column 2 reads “x”/],
  ['1\t\n2\t3', /row 1, column 2 is empty/],
  ['[[1, 2], [3, 4]', /brackets do not match/],
  ['Columns 1 through 7\n1 2', /in pieces/],
])('refuses %j', (text, message) => expect(() => readMatrixText(text)).toThrow(message));
