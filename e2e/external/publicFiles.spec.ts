import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, solveJson, test } from '../app';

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

function highPrecisionOptimum(name) {
  const rows = readFileSync(`${FOLDER}/harder/optima.tsv`, 'utf8').split('\n');
  return Number(rows.find((line) => line.startsWith(`${name}\t`)).split('\t')[1]);
}

const anyFile = (name) => (existsSync(sdplib(name)) ? sdplib(name) : `${FOLDER}/harder/${name}.dat-s`);

// These tables are those of docs/performance.md.
for (const [name, reductions] of [
  ...['control1', 'control3', 'control4', 'mcp100', 'theta1', 'truss1', 'truss2', 'truss4', 'truss5'].map(
    (plain) => [plain, []],
  ),
  ...['qap5', 'qap6', 'gpp124-1'].map((onFace) => [onFace, ['face']]),
]) {
  test(`${name} is optimal to seven digits, within bounds that are proved`, () => {
    const report = solveJson(anyFile(name), '--no-diagnostics');
    const optimum = highPrecisionOptimum(name);
    expect(report.status, report.message).toBe('optimal');
    expect(Math.abs(report.objective / optimum - 1)).toBeLessThan(1e-7);
    expect(report.reductions.map(({ kind }) => kind).filter((kind) => kind !== 'balance')).toEqual(
      reductions,
    );
    const { lower, upper, proved } = report.answer;
    expect([proved, lower <= optimum, optimum <= upper]).toEqual([true, true, true]);
  });
}

for (const name of ['control3', 'control4']) {
  test(`HKM solves ${name}, whose Schur complement is lost to rounding`, () => {
    const report = solveJson(anyFile(name), '--rule', 'mehrotra', '--direction', 'hkm', '--no-diagnostics');
    expect(report.status, report.message).toBe('optimal');
    expect(Math.abs(report.objective / highPrecisionOptimum(name) - 1)).toBeLessThan(1e-7);
  });
}

test('theta2 is solved by Gauss-Newton', () => {
  const { status, objective, settings } = solveJson(anyFile('theta2'), '--no-diagnostics');
  expect([status, settings.direction]).toEqual(['optimal', 'gn']);
  expect(Math.abs(objective / highPrecisionOptimum('theta2') - 1)).toBeLessThan(1e-7);
});

for (const [name, status, value] of [
  ['hinf1', 'ill-posed', 2.0326],
  ['hinf2', 'stalled', 10.967],
  ['hinf3', 'ill-posed', 56.941],
  ['hinf10', 'ill-posed', 108.71],
]) {
  test(`${name} gets a run and a value, as ${status}, and no start makes a false claim of it`, () => {
    const report = solveJson(anyFile(name), '--no-diagnostics');
    expect([report.status, report.steps > 0, Number(report.objective.toPrecision(5))]).toEqual([
      status,
      true,
      value,
    ]);
    const optimum = highPrecisionOptimum(name);
    for (const options of [
      [],
      ['--start', 'identity'],
      ['--start', 'identity', '--reduce', 'none'],
      ['--direction', 'hkm'],
    ]) {
      const other = solveJson(anyFile(name), ...options, '--no-diagnostics');
      if (other.status === 'optimal') expect(other.objective / optimum).toBeCloseTo(1, 5);
      if (other.answer.proved)
        expect([other.answer.lower <= optimum, optimum <= other.answer.upper]).toEqual([true, true]);
    }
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

test('the sample with no interior is solved on its face', () => {
  expect(solveJson(sample('moi_issue_1541.dat-s'))).toMatchObject({
    status: 'optimal',
    objective: expect.closeTo(0, 7),
  });
});

for (const name of ['truss1', 'control1', 'theta1', 'mcp100']) {
  test(`the Gauss-Newton predictor-corrector solves ${name} in no more steps than CSDP`, () => {
    const { stdout } = spawnSync('csdp', [sdplib(name)], { encoding: 'utf8' });
    const theirs = Number([...stdout.matchAll(/^Iter: +(\d+)/gm)].at(-1)[1]);
    const { status, steps } = solveJson(sdplib(name), '--rule', 'mehrotra', '--no-diagnostics');
    expect(status).toBe('optimal');
    expect(steps).toBeLessThanOrEqual(theirs);
  });
}
