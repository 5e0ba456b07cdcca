import { existsSync, readFileSync } from 'node:fs';
import { cli, expect, solveJson, test } from '../app';

const MODELS = `${process.env.PUBLIC_PROBLEMS ?? '../shared/public'}/models`;
const COURSE = 'fixtures/course';

function rowsOf(path) {
  const lines = existsSync(path) ? readFileSync(path, 'utf8').trim().split('\n') : [];
  return lines.slice(1).map((line) => line.split('\t'));
}

/** The page must say what the command line does. */
async function solveInBoth(app, path) {
  const report = solveJson(path, '--no-diagnostics');
  await app.open();
  await app.upload(path);
  await expect(app.button(/^Problem:/)).toHaveText(report.name);
  await app.ends(report.status);
  expect(JSON.parse((await app.export('Iterates', 'JSON')).text).objective).toEqual(
    report.objective === null ? null : expect.closeTo(report.objective, 5),
  );
  return report;
}

function expectValue({ objective }, value) {
  expect(Math.abs(objective - value)).toBeLessThan(1e-5 * Math.max(1, Math.abs(value)));
}

for (const [file, , statuses, value] of rowsOf(`${COURSE}/expected.tsv`)) {
  test(`${file} gives what its course does`, async ({ app }) => {
    const report = await solveInBoth(app, `${COURSE}/${file}`);
    expect(statuses.split('|')).toContain(report.status);
    if (value) expectValue(report, Number(value));
  });
}

for (const [file, , , , outcome] of rowsOf(`${MODELS}/SOURCES.tsv`)) {
  test(`${file} gives ${outcome}`, async ({ app }) => {
    const path = `${MODELS}/${file}`;
    if (outcome === 'refused') {
      expect(cli('solve', path)).toMatchObject({ status: 2, stderr: expect.stringContaining('power cones') });
      await app.open();
      await app.upload(path);
      return expect(app.alert).toContainText('power cones');
    }
    const report = await solveInBoth(app, path);
    // This one is feasible, but its faces are beyond double precision.
    if (outcome === 'no false claim') return expect(report.status).not.toMatch(/infeasible|gap/);
    expect(report.status).toBe('optimal');
    expectValue(report, Number(outcome));
  });
}
