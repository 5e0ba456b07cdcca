import { writeFile } from 'node:fs/promises';
import type { RunUpdate } from '../analysis/record';
import { problemOf } from '../formats/link/scene';
import { writeCsv, writeReport } from '../formats/report';
import { writeCsdpSolution } from '../formats/sdpa/point';
import { drain, running } from '../library/running';
import { formatCount, formatNumber } from '../text/numbers';
import type { Command } from './arguments';
import { concerning, loadSource } from './input';
import { printable } from './printable';
import { writeTable } from './table';

export async function solveCommand(command: Command): Promise<number> {
  const { values, flags } = command;
  const { scene, warnings } = await loadSource(command);
  const problem = problemOf(scene);
  // The first Ctrl-C ends the run with a verdict; a second one ends the process.
  let isInterrupted = false;
  process.once('SIGINT', () => (isInterrupted = true));
  const run = await drain(
    running(scene, { diagnostics: !flags['no-diagnostics'], isStopped: () => isInterrupted }),
    announcer(),
  );
  process.stdout.write(flags.json ? writeReport(problem, run, warnings) : writeTable(problem, run, warnings));

  const { csv, solution } = values;
  const { solution: parts, status } = run.verdict;
  if (csv) await concerning(csv, () => writeFile(csv, writeCsv(problem, run)));
  if (solution && parts)
    await concerning(solution, () => writeFile(solution, writeCsdpSolution(problem, parts)));
  else if (solution) console.error('There is no solution to write.');
  return status === 'optimal' ? 0 : 1;
}

const MANY_STEPS = 50_000;
const SLOW_MS = 2000;

/** Says on standard error why the result is long in coming, and meanwhile what is known. */
function announcer(): (update: Partial<RunUpdate>) => void {
  let quietUntil = performance.now() + SLOW_MS;
  let untold: string | null = null;
  return ({ facts: { plan, progress, forecast } = {}, iterates = [] }) => {
    if (plan?.predictedSteps && plan.predictedSteps >= MANY_STEPS)
      console.error(
        `τ = ${plan.tau} needs about ${formatCount(plan.predictedSteps)} steps. Ctrl-C stops the run and prints it so far.`,
      );
    untold = forecast ?? untold;
    const latest = iterates.at(-1);
    if (performance.now() < quietUntil || !(progress || latest)) return;
    quietUntil = performance.now() + SLOW_MS;
    if (untold) console.error(printable(untold));
    untold = null;
    if (latest) console.error(`Step ${formatCount(latest.k)}, at μ = ${formatNumber(latest.mu, 2)}.`);
    else if (progress)
      console.error(
        `${progress.text}: ${Math.round(100 * progress.share)}% of the limit used. Ctrl-C stops it.`,
      );
  };
}
