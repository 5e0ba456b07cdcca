import { expect, test } from 'vitest';
import { authorSide, isMaximisation, ownValue, strictRows } from '../../sdp/origin';
import { fixture } from '../../testing/fixtures';
import { solveText } from '../../testing/problems';
import { readProblem } from '..';
import { writeJson } from '../json';
import { decodeProblem, encodeProblem } from '../link/data';
import { resultColumns, resultFields, resultLines } from '../ownResult';
import { editableText } from '../statement';

const namesOf = (text) =>
  readProblem(text)
    .problem.origin.variables.map(({ name, rows, columns }) =>
      rows * columns > 1 ? `${name}:${rows}x${columns}` : name,
    )
    .join(' ');

test.each([
  ['max PA + P + A\nPA <= 1, P <= 1, A <= 1', 'PA P A'],
  ['max 2i\ni <= 1', 'i'],
  ['min X + X11\nX >= 1, X11 >= 2', 'X X11'],
  ['max tr (2) + sum + for\ntr <= 1; sum + for <= 2 in; in <= 1', 'tr sum for in'],
  ['max x_1 + x1\nx_1 <= 1, x1 <= 2', 'x_1 x1'],
  ['min x\nx[1 2; 2 5] >= I', 'x'],
  ['A = [1 0; 0 1]\nmin tr(PA)\nP >= 0', 'P:2x2'],
  ['A = [1 0; 0 1]\nPA scalar\nmin PA\nPA >= 0', 'PA'],
  ["B = [1; 0]\nfind X, Y\nX + BY + Y'B' >= 0", 'X:2x2 Y:1x2'],
  ['find\nsubject to X >= eye(2)', 'X:2x2'],
  ['min X_{12} + X(1,2) + X[2,1] + X₁₂ + X12\nX33 = 1\nX >= 0', 'X:3x3'],
  ['min x\u0302 + e\u0301\nx\u0302 >= \u00e9, \u00e9 >= 0', 'x\u0302 \u00e9'],
  ['min x[0] + x_1\nx0 >= 0, x(1) >= 0', 'x0 x1'],
])('the variables of %j are %s', (text, names) => expect(namesOf(text)).toBe(names));

test.each([
  ['max xy + x + y\nxy + x + y <= 1', /“xy” is one variable/],
  ["A = [1 2; 3 4]\nfind Y\nAY + Y'A' >= I", /Y is transposed, so it is not taken to be symmetric/],
  ['min tr([0 -i; i 0] X)\ntr X = 1, X >= 0', /X is taken to be complex/],
  ['min tr X\nX in S^2, X ⪰ 0, X >= 0', /entry by entry/],
  ['min X + X11\nX >= 1, X11 >= 2', /X is a scalar here/],
  ['max x\nx <= 4   (2)', /read as a factor/],
  ['A = eye(2)\nmax sum(x)\nAx <= b', /b stands only on line 3/],
  ['max x\nx = 1\nx = 2', /line 3 can never hold/],
  ['x^3 + 1 is SOS', /No sum of squares/],
  ['max x - y\n0 <= x, y <= 1', /two constraints/],
])('%j is read with a word of warning', (text, warning) =>
  expect(readProblem(text).warnings).toEqual([expect.stringMatching(warning)]),
);

test.each([
  ["A = [1 2; 3 4]\nfind P, α\nA'P + PA + αP <= 0", /line 3, column 12: this multiplies two variables/],
  ['x vector 2\nmax ||x||\nx <= 1', /line 2, column 5: a norm is convex, so it can only be minimised/],
  ['min lambda_min([x 1; 1 y])\nx <= 1', /line 1, column 5: .*concave/],
  ['min x\nabs(x) = 1', /line 2, column 1: .*convex/],
  ['min x\n[1 abs(x); abs(x) 1] >= 0', /line 2, column 4: .*convex/],
  ['min x\nx^2 >= 1', /line 2, column 2: this is a power of x/],
  ['X in S^2\nmin log det X\nX <= I', /line 2, column 5: log det can only be maximised/],
  ['X in S^2\nmax log det X - tr X', /line 2, column 5: .*nothing added/],
  ['X in S^2\nmin tr X\nlog det X >= 0', /line 3, column 1: .*det_rootn/],
  ['min tr(X)\nX >= 0', /line 1, column 8: the size of X cannot be told/],
  ['min x11 + x12\nx >= 0', /line 2, column 1: x could be a scalar, or/],
  ['min tr(X) + 2i\nX in S^2_+, i >= 0', /line 1, column 14: i could be a variable or the imaginary unit/],
  [
    'A = eye(2); AB = A; B = A; BC = A; C = A\nmin tr(ABC X)\nX >= 0',
    /line 2, column 8: “ABC” can be read as/,
  ],
  ['P in S^2_+\nP1 = 1', /line 2, column 1: P1 could be a variable, or P times/],
  ['min X[1,2] + X[2,1]\nX[1,2] >= 0, X[2,1] >= 1', /line 1, column 14: .*symmetric/],
  ['X in S^12_+\nmin X112', /line 2, column 5: .*more than one way/],
  ['X in S^2_+\nmin X[0,1]', /line 2, column 5: .*counted from 1/],
  ['min tr X\nX_ii = 1, X >= 0', /line 2, column 1: the index i of X_ii has no range/],
  ['Z complex 2x2\nmin tr Z\n||Z|| <= 1', /line 2, column 5: this is complex/],
  ['A = [1 2 3]\nmin t\nA A <= t', /line 3, column 3: this multiplies 1 × 3 by 1 × 3/],
  ['min x\nx in {0, 1}', /line 2, column 3: whole-number/],
  ['\\min x \\\\ \\input{a}', /line 1, column 11: .*“\\input” is not known/],
  ['\\begin{align} \\min x', /line 1, column 1: this is never closed/],
  ['max sum(x_i for i = 1..1e9)', /line 1, column 21: .*limit of 100,000/],
  ['max sum(sum(x for j = 1..9999) for i = 1..9999)\nx <= 1', /line 1, .*limit/],
  ['(x + y + z + u + v)^200 is SOS', /line 1, column 20: .*limit/],
  ['((x^200)^200)^200 is SOS', /line 1, column 9: .*limit/],
  ['min t\nones(1e5, 1e5) <= t I', /line 2, column 1: .*limit/],
  ['X in S^5000\nmin tr X', /line \d, .*limit/],
  ['\\newcommand{\\a}{\\a\\a}\n\\min \\a', /line 2: .*limit/],
  ['X in S^2_+\nX = 𝟏', /line 2, column 3: .*column of ones/],
  [`min x${"'".repeat(5000)}`, /limit of 32/],
  [`min ${'tr '.repeat(5000)}X`, /limit of 32/],
  [`\\min ${'{'.repeat(5000)}`, /limit of 32/],
  [
    `${Array.from({ length: 3000 }, (_, k) => `a${k + 1} = a${k}`).join('\n')}\nmin a3000\na0 >= 0`,
    /too deeply/,
  ],
])('refuses text %#, at its place', (text, message) => expect(() => readProblem(text)).toThrow(message));

test('numbers are exact until the one rounding, which lists what it loses', () => {
  const { C, A, fractions } = readProblem('max x\nx/3 <= 0.1*3\n7y = 2x, y >= 1 - sqrt(2)').problem;
  expect([C[0], A[0].values[0], A[0].values[1]]).toEqual([0.3, 1 / 3, -2 / 7]);
  expect(fractions).toEqual(['1/3', '2/7']);
});

test('the origin tells the side, the sense, the strict rows and the objective', () => {
  const { problem } = readProblem('X in S^2\nmin 1 - 2 log det X\ntr X < 2');
  expect([authorSide(problem), isMaximisation(problem), strictRows(problem)]).toEqual([
    'dual',
    false,
    [problem.shape.order - 1],
  ]);
  expect(ownValue(problem, Math.E)).toBeCloseTo(-3, 14);
  expect([...readProblem(fixture('course/lyapunov.txt')).problem.b]).toEqual([0, 0, 0, 0, 0, 0]);
});

test.each([
  'maxcut',
  'fidelity',
  'sos-program',
  'determinant-completion',
  'lyapunov',
  'fastest-mixing',
  'mixed-cones',
])('%s comes back whole from JSON and from a link', (name) => {
  const { problem } = readProblem(fixture(`course/${name}.txt`));
  expect(readProblem(writeJson(problem)).problem).toEqual(problem);
  decodeProblem(encodeProblem(readProblem('max x\nx <= 1').problem));
  expect(decodeProblem(encodeProblem(problem))).toEqual(problem);
});

function resultOf(text) {
  const { problem, solution } = solveText(text);
  return [problem, solution];
}

test('the result has the author’s matrices, and squares that add up to the polynomial', () => {
  const { variables } = resultFields(
    ...resultOf('H = [0 -i; i 0]\nmin tr(Hρ) + k\ntr ρ = 1, ρ >= 0, k >= 2'),
  );
  expect(variables.k).toBeCloseTo(2, 6);
  expect(variables.ρ.imaginary[0][1]).toBeCloseTo(0.5, 6);
  const result = resultOf('max t\nx^4 - 4x^2 + x + 1 - t is SOS');
  const {
    variables: { t },
    polynomials: [{ monomials, squares }],
  } = resultFields(...result);
  expect(monomials).toEqual(['1', 'x', 'x^2']);
  for (const x of [-2, 0.3, 1])
    expect(squares.reduce((sum, [a, b, c]) => sum + (a + b * x + c * x * x) ** 2, 0)).toBeCloseTo(
      x ** 4 - 4 * x * x + x + 1 - t,
      5,
    );
  expect(resultLines(...result).join('\n')).toMatch(
    /^t = -4\.44.*\npolynomial =\n {4}\(.* x\^2 .*\)\^2\n {2}\+ \(/,
  );
});

test('a variable does not take the header of another column', () => {
  expect(
    resultColumns(...resultOf('max k + mu + z\nk <= 1, mu <= 1, z <= 1'), ['k', 'mu']).map(([name]) => name),
  ).toEqual(['variable k', 'variable mu', 'z']);
});

test('a dragged objective takes the place of the typed one', () => {
  const { problem } = readProblem('# a disc\nmax x + y  # the goal\nx^2 + y^2 <= 1');
  expect(editableText({ ...problem, b: Float64Array.of(2, -1) }, problem)).toBe(
    '# a disc\nmax 2x - y  # the goal\nx^2 + y^2 <= 1',
  );
});

test('version 2 links and files still open whole', () => {
  for (const { data, objective } of JSON.parse(fixture('v2/links.json')))
    expect(solveText(writeJson(decodeProblem(data))).objective).toBeCloseTo(objective, 5);
  expect(solveText(fixture('v2/problem.json')).objective).toBeCloseTo(18, 6);
  expect(solveText(fixture('v2/typed.txt')).objective).toBeCloseTo(2.5 + Math.SQRT2 + 3 + 1 / 3, 6);
});
