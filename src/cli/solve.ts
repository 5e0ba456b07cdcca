import { writeFile } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import type { FinishedRun } from '../analysis/record';
import { solving } from '../analysis/solve';
import type { Plan } from '../analysis/trace';
import { problemOf } from '../formats/link/scene';
import { originalParts } from '../formats/namedValues';
import { writeCsv, writeReport } from '../formats/report';
import { writeCsdpSolution } from '../formats/sdpa/point';
import type { Settings } from '../solver/settings';
import { Study } from '../solver/study';
import { formatCount } from '../text/numbers';
import type { Command } from './arguments';
import { concerning, loadScene } from './input';
import { writeTable } from './table';

export async function solveCommand(command: Command): Promise<number> {
  const { values, flags } = command;
  const { scene, warnings } = await loadScene(command);
  const problem = problemOf(scene);
  const run = await solveInterruptibly(
    new Study(problem, scene.settings.linearSolver),
    scene.settings,
    !flags['no-diagnostics'],
  );
  process.stdout.write(flags.json ? writeReport(problem, run, warnings) : writeTable(problem, run, warnings));

  const { csv, solution } = values;
  const { point, status } = run.verdict;
  if (csv) await concerning(csv, () => writeFile(csv, writeCsv(problem, run)));
  if (solution && point)
    await concerning(solution, () =>
      writeFile(solution, writeCsdpSolution(problem, originalParts(problem, run, point))),
    );
  else if (solution) console.error('There is no solution to write.');
  return status === 'optimal' ? 0 : 1;
}

function announce({ predictedSteps, tau }: Plan): void {
  if (predictedSteps === null || predictedSteps < 50_000) return;
  console.error(
    `τ = ${tau} needs about ${formatCount(predictedSteps)} steps. Ctrl-C stops the run and prints it so far.`,
  );
}

/** The first Ctrl-C ends the run with a verdict; a second one ends the process. */
async function solveInterruptibly(
  study: Study,
  settings: Settings,
  diagnostics: boolean,
): Promise<FinishedRun> {
  let isInterrupted = false;
  process.once('SIGINT', () => (isInterrupted = true));
  const work = solving(study, settings, { diagnostics, onPlan: announce, shouldStop: () => isInterrupted });
  for (;;) {
    const pauseAt = performance.now() + 50;
    do {
      const next = work.next();
      if (next.done) return next.value;
    } while (performance.now() < pauseAt);
    await setImmediate();
  }
}
