import { execFileSync } from 'node:child_process';
import { solve } from '../analysis/solve';
import { Inquiry } from '../answer/inquiry';
import { galleryProblem } from '../gallery';
import { randomProblem } from '../gallery/generators';
import { addTo } from '../linalg/vector';
import { unknownCount } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { residual } from '../sdp/residual';
import { denseSolver } from '../solver/leastSquares/dense';
import { flatSolver } from '../solver/leastSquares/flat';
import type { LinearSolver } from '../solver/leastSquares/linearSolver';
import { structuredSolver } from '../solver/leastSquares/structured';
import { DEFAULT_SETTINGS } from '../solver/settings';
import { Study } from '../solver/study';
import { figure, printTable, timeSideBySide, verdictOn } from './measure';

/** The third step of a run from μ₀ = 1 with τ = ½: off the path, as a real step is. */
function typicalStep(problem: Problem): (solver?: LinearSolver) => () => unknown {
  const study = new Study(problem);
  let s = study.path.at(1)!;
  for (const mu of [0.5, 0.25])
    s = addTo(
      study.linearSolver.factor(s, (solve) => solve(residual(problem, s, mu)))!,
      1,
      s,
    );
  const F = residual(problem, s, 0.125);
  return (solver = study.linearSolver) =>
    () =>
      solver.factor(s, (solve) => solve(F));
}

function ratioRow(work: string, [baseline, ours, flat]: number[], target: number): string[] {
  const gain = (other: number | undefined): string => (other ? `${figure(other / ours)}×` : '');
  return [work, figure(ours), gain(baseline), gain(flat), verdictOn(baseline / ours >= target, `${target}×`)];
}

const TARGETS: Record<string, number> = { 'random-10': 20, 'random-20': 100 };

function* baselineRows(): Generator<string[]> {
  for (const [name, target] of Object.entries(TARGETS)) {
    const problem = galleryProblem(name);
    const step = typicalStep(problem);
    yield ratioRow(
      `One step, \`${name}\``,
      timeSideBySide([step(denseSolver(problem)), step(), step(flatSolver(problem))]),
      target,
    );
  }
  for (const problem of ['oval', 'disc', 'elliptope', 'maxcut-c5', 'random-10'].map(galleryProblem)) {
    const runs = (['dense', 'auto'] as const).map(
      (linearSolver) => () => solve(new Inquiry(problem, linearSolver), { ...DEFAULT_SETTINGS, mu0: 1 }),
    );
    yield ratioRow(`Whole run, \`${problem.name}\``, timeSideBySide(runs, 1000), TARGETS[problem.name] ?? 1);
  }
}

export function againstBaseline(): Promise<void> {
  return printTable(
    'Against the dense baseline',
    ['Work', 'Ours, ms', 'Gain over ml-matrix', 'Over our flat QR', 'Target'],
    baselineRows(),
  );
}

export function crossover(): Promise<void> {
  const rows = ['oval', 'maxcut-c5', 'random-6', 'random-10'].map(galleryProblem).map((problem) => {
    const step = typicalStep(problem);
    const solvers = [flatSolver(problem), structuredSolver(problem)];
    const s = new Study(problem).path.at(0.1)!;
    const times = timeSideBySide(
      [...solvers.map(step), ...solvers.map((solver) => () => solver.singularRange(s))],
      500,
    );
    return [`\`${problem.name}\``, String(unknownCount(problem)), ...times.map((ms) => figure(1000 * ms))];
  });
  return printTable(
    'Where the structured solver takes over',
    ['Problem', 'Unknowns', 'Flat step, µs', 'Structured step', 'Flat σ', 'Structured σ'],
    rows,
  );
}

/** Dense data, so that no zero can be skipped. */
function squareProblem(n: number): Problem {
  return randomProblem({ n, m: n, rank: Math.floor(Math.sqrt(n)), seed: 1 });
}

/** Run in a process of its own, so that its peak memory is that of this work alone. */
export function printPeakMemory(n: number): void {
  typicalStep(squareProblem(n))()();
  console.log(process.resourceUsage().maxRSS / 1024);
}

export function growth(): Promise<void> {
  const sizes = [10, 20, 50, 100];
  const times = timeSideBySide(sizes.map((n) => typicalStep(squareProblem(n))()));
  const rows = sizes.map((n, i) => {
    const megabytes = Number(execFileSync(process.execPath, [process.argv[1], '--memory', String(n)]));
    const power = Math.log(times[i] / times[0]) / Math.log(n / sizes[0]);
    const target = n === 100 ? verdictOn(power <= 4 && megabytes < 300, 'n⁴ and 300 MB') : '';
    return [String(n), figure(times[i]), i === 0 ? '' : power.toFixed(2), figure(megabytes), target];
  });
  return printTable(
    'Growth of a step',
    ['n = m', 'Step, ms', 'Exponent from n = 10', 'Peak memory, MB', 'Target'],
    rows,
  );
}

/** What a finished run keeps alive, beside what its points need. Run in a process of its own, with `gc` exposed. */
export function printHeldMemory(): void {
  const inquiry = new Inquiry(galleryProblem('random-20'));
  const buffers = (): number => (gc!(), gc!(), process.memoryUsage().arrayBuffers);
  solve(inquiry, DEFAULT_SETTINGS, false);
  const before = buffers();
  const { iterates } = solve(inquiry, { ...DEFAULT_SETTINGS, tau: 0.98 }, false);
  console.log(JSON.stringify([buffers() - before, iterates.length * iterates[0].point.byteLength]));
}

export function heldMemory(): Promise<void> {
  const [held, needed] = JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', process.argv[1], '--held'], { encoding: 'utf8' }),
  );
  return printTable(
    'Memory that a run holds',
    ['Run', 'Its points, MB', 'Held, MB', 'Target'],
    [
      [
        '`random-20`, τ = 0.98',
        figure(needed / 1e6),
        figure(held / 1e6),
        verdictOn(held <= 1.5 * needed, '1.5 times its points'),
      ],
    ],
  );
}
