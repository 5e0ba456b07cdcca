import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, solveJson, test } from '../app';

const UNSOLVABLE = ['infeasible', 'unbounded', 'duality-gap'];

for (const problem of readdirSync('src/gallery/data')
  .map((file) => file.replace('.json', ''))
  .filter((name) => !UNSOLVABLE.includes(name))) {
  test(`CSDP reads the export of ${problem} and agrees, and its solution is a start for us`, async ({
    app,
  }) => {
    await app.open(`problem=${problem}&view=table`, 'optimal');
    const { objective } = JSON.parse((await app.export('Iterates', 'JSON')).text);
    const { path } = await app.export('Problem', 'SDPA sparse');
    const solution = test.info().outputPath('csdp.sol');
    const { status, stdout } = spawnSync('csdp', [path, solution], { encoding: 'utf8' });
    expect(status).toBe(0);
    const tolerance = 1e-6 * (1 + Math.abs(objective));
    expect(Math.abs(Number(/Primal objective value: (\S+)/.exec(stdout)[1]) + objective)).toBeLessThan(
      tolerance,
    );
    const restarted = solveJson(path, '--start-file', solution, '--no-diagnostics');
    expect(restarted.status, restarted.message).toBe('optimal');
    expect(Math.abs(restarted.objective + objective)).toBeLessThan(tolerance);
  });
}
