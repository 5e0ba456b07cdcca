import { writeFile } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import type { FinishedRun, RunUpdate } from '../analysis/record';
import { solving } from '../analysis/solve';
import { Inquiry } from '../answer/inquiry';
import { problemOf } from '../formats/link/scene';
import { writeCsv, writeReport } from '../formats/report';
import { writeCsdpSolution } from '../formats/sdpa/point';
import type { Settings } from '../solver/settings';
import { formatCount } from '../text/numbers';
import type { Command } from './arguments';
import { concerning, loadScene } from './input';
import { writeTable } from './table';

export async function solveCommand(command: Command): Promise<number> {
  const { values, flags } = command;
  const { scene, warnings } = await loadScene(command);
  const problem = problemOf(scene);
  const run = await solveInterruptibly(
    new Inquiry(problem, scene.settings.linearSolver),
    scene.settings,
    !flags['no-diagnostics'],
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

/** Says on standard error why the result is long in coming. */
function announcer(): (update: Partial<RunUpdate>) => void {
  let quietUntil = performance.now() + SLOW_MS;
  return ({ facts: { plan, progress } = {} }) => {
    if (plan?.predictedSteps && plan.predictedSteps >= MANY_STEPS)
      console.error(
        `τ = ${plan.tau} needs about ${formatCount(plan.predictedSteps)} steps. Ctrl-C stops the run and prints it so far.`,
      );
    if (!progress || performance.now() < quietUntil) return;
    quietUntil = performance.now() + SLOW_MS;
    console.error(
      `${progress.text}: ${Math.round(100 * progress.share)}% of the limit used. Ctrl-C stops it.`,
    );
  };
}

/** The first Ctrl-C ends the run with a verdict; a second one ends the process. */
async function solveInterruptibly(
  inquiry: Inquiry,
  settings: Settings,
  diagnostics: boolean,
): Promise<FinishedRun> {
  let isInterrupted = false;
  process.once('SIGINT', () => (isInterrupted = true));
  const work = solving(inquiry, settings, {
    diagnostics,
    isStopped: () => isInterrupted,
    report: announcer(),
  });
  for (;;) {
    const pauseAt = performance.now() + 50;
    do {
      const next = work.next();
      if (next.done) return next.value;
    } while (performance.now() < pauseAt);
    await setImmediate();
  }
}
