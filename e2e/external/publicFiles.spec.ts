import { existsSync, readFileSync } from 'node:fs';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { cli, expect, solveJson, test } from '../app';

const FOLDER = process.env.PUBLIC_PROBLEMS ?? '../shared/public';
test.skip(!existsSync(FOLDER), `${FOLDER} does not exist`);

const sdplib = (name) => `${FOLDER}/sdplib/${name}.dat-s`;
const sample = (name) => `${FOLDER}/samples/${name}`;

function expectPublished(name, value, tolerance = 1e-6) {
  const row = readFileSync(`${FOLDER}/sdplib/optima.tsv`, 'utf8')
    .split('\n')
    .find((line) => line.startsWith(`${name}\t`));
  expect(Math.abs(value / Number(row.split('\t')[4]) - 1)).toBeLessThan(tolerance);
}

for (const name of ['truss1', 'truss4', 'control1', 'truss2', 'theta1', 'mcp100']) {
  test(`${name} reaches its published optimum on the command line and in the page`, async ({ app, page }) => {
    const report = solveJson(sdplib(name), '--no-diagnostics');
    expect(report.status).toBe('optimal');
    expectPublished(name, report.objective);

    await app.open();
    await app.upload(sdplib(name));
    await expect(app.button(/^Problem:/)).toHaveText(name);
    if (['theta1', 'mcp100'].includes(name)) await expect(page.getByRole('progressbar')).toBeVisible();
    await app.ends('optimal', 240_000);
    expectPublished(name, Number(/is (\S+)\.$/.exec(await app.verdict.textContent())[1].replace('−', '-')));
  });
}

for (const [name, start] of [
  ['control3', 'centre'],
  ...['hinf1', 'hinf2', 'qap5'].flatMap((hard) => [
    [hard, 'centre'],
    [hard, 'identity'],
  ]),
]) {
  test(`${name} from the ${start} ends with its optimum or an honest verdict`, () => {
    const { status, objective, message } = solveJson(sdplib(name), '--start', start, '--no-diagnostics');
    // The H∞ optima are published to five digits.
    if (status === 'optimal') expectPublished(name, objective, name.startsWith('hinf') ? 1e-4 : 1e-6);
    else expect(message).toMatch(/‖F₀‖ = |strictly feasible/);
  });
}

/** F₀, …, F_m and c, read without the product's reader. These two files have one block and no decoration. */
function readPlain(path) {
  const [[m], , [n], c, ...entries] = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const F = Array.from({ length: m + 1 }, () => Matrix.zeros(n, n));
  for (const [k, , i, j, value] of entries) F[k].set(i - 1, j - 1, value).set(j - 1, i - 1, value);
  return { F, c };
}

const lambdaMin = (M) =>
  Math.min(...new EigenvalueDecomposition(M, { assumeSymmetric: true }).realEigenvalues);

test('infp1 is dual-infeasible, with a certificate that checks', () => {
  const { status, certificate, message } = solveJson(sdplib('infp1'));
  expect([status, message]).toEqual([
    'dual-infeasible',
    expect.stringContaining('SDPLIB call this side the primal'),
  ]);
  const X = new Matrix(certificate.X);
  expect(lambdaMin(X)).toBeGreaterThan(0);
  readPlain(sdplib('infp1')).F.forEach((Fi, i) => expect(Fi.dot(X)).toBeCloseTo(i === 0 ? 1 : 0, 10));
});

test('infd1 is primal-infeasible, with a certificate that checks', () => {
  const { status, certificate } = solveJson(sdplib('infd1'));
  const { F, c } = readPlain(sdplib('infd1'));
  expect(status).toBe('primal-infeasible');
  expect(c.reduce((sum, value, i) => sum + value * certificate.y[i], 0)).toBeCloseTo(1, 10);
  expect(
    lambdaMin(
      certificate.y.reduce((sum, value, i) => sum.sub(Matrix.mul(F[i + 1], value)), Matrix.mul(F[0], 0)),
    ),
  ).toBeGreaterThan(0);
});

for (const [file, optimum, start] of [
  ['sdpa_example1.dat', -41.9, 'sdpa_example1.ini'],
  ['sdpa_example1.dat-s', -41.9, 'sdpa_example1.ini-s'],
  ['csdp_example.dat-s', 2.75, 'csdp_example.sol'],
  ['clrs_empty_constraint.dat-s', 30],
  ['scip_example_inf.dat-s', -Math.SQRT2],
]) {
  test(`${file} gives its known optimum`, () => {
    for (const extra of [[], ...(start ? [['--start-file', sample(start)]] : [])]) {
      expect(solveJson(sample(file), ...extra)).toMatchObject({
        status: 'optimal',
        objective: expect.closeTo(optimum, 6),
      });
    }
  });
}

test('the sample with no interior says so, and the start that it suggests comes near its optimum, 0', () => {
  const file = sample('moi_issue_1541.dat-s');
  expect(solveJson(file)).toMatchObject({
    status: 'no-interior',
    message: expect.stringContaining('identity start'),
  });
  expect(Math.abs(solveJson(file, '--start', 'identity').objective)).toBeLessThan(1e-4);
});

test('CBF and MATLAB files are refused by name, with a way to convert them', () => {
  expect(cli('solve', sample('cbf_manual_C1.cbf'))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/CBF.*Convert/),
  });
  expect(cli('solve', sample('sedumi_horn2.mat'))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/MATLAB.*writesdpa/),
  });
});
