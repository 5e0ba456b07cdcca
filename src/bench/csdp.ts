import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { solve } from '../analysis/solve';
import { Inquiry } from '../answer/inquiry';
import { EPS_SCALE } from '../analysis/sliderScales';
import { readProblem } from '../formats';
import { readSdpaPoint } from '../formats/sdpa/point';
import { writeSdpa } from '../formats/sdpa/problem';
import { galleryProblem } from '../gallery';
import { lambdaMin } from '../linalg/spectrum';
import { dot, norm, type Vector } from '../linalg/vector';
import { objectives, partsOf, type Point, pointOf } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { merit, residual, residualParts } from '../sdp/residual';
import { solvingRule } from '../solver/rules';
import { DEFAULT_SETTINGS } from '../solver/settings';
import { csdp, scratch } from './otherSolvers';
import { printTable, verdictOn } from './measure';

function solveFile(path: string): ReturnType<typeof solve> {
  const { problem } = readProblem(readFileSync(path));
  return solve(new Inquiry(problem), { ...DEFAULT_SETTINGS, rule: solvingRule(problem) }, false);
}

/** The six error measures of the seventh DIMACS challenge. */
function dimacsErrors(problem: Problem, s: Point): number[] {
  const { X, Z } = partsOf(problem, s);
  const { dual, primal } = residualParts(problem, residual(problem, s, 0));
  const value = objectives(problem, s);
  const [bScale, cScale] = [problem.b, problem.C].map((data) => 1 + Math.max(...data.map(Math.abs)));
  const gapScale = 1 + Math.abs(value.primal) + Math.abs(value.dual);
  const deficit = (matrix: Vector): number => Math.max(0, -lambdaMin(problem.shape, matrix));
  return [
    norm(primal) / bScale,
    deficit(X) / bScale,
    norm(dual) / cScale,
    deficit(Z) / cScale,
    (value.primal - value.dual) / gapScale,
    dot(X, Z) / gapScale,
  ];
}

function csdpSolution(problem: Problem, parameters: string): Point {
  writeFileSync(join(scratch, 'problem.dat-s'), writeSdpa(problem));
  writeFileSync(join(scratch, 'param.csdp'), parameters);
  csdp('problem.dat-s', 'problem.sol');
  rmSync(join(scratch, 'param.csdp'));
  return pointOf(readSdpaPoint(readFileSync(join(scratch, 'problem.sol'), 'utf8'), problem));
}

const TIGHT = 'axtol=1e-14\natytol=1e-14\nobjtol=1e-14\nperturbobj=0\n';

export function accuracyBesideCsdp(): Promise<void> {
  const rows = ['oval', 'elliptope', 'theta-c5', 'random-6', 'random-10', 'random-20']
    .map(galleryProblem)
    .flatMap((problem) => {
      const ours = solve(new Inquiry(problem), { ...DEFAULT_SETTINGS, eps: EPS_SCALE.min }, false).verdict;
      const points = {
        [`ours, \`${ours.status}\``]: ours.point!,
        'CSDP, default': csdpSolution(problem, ''),
        'CSDP, tightened': csdpSolution(problem, TIGHT),
      };
      return Object.entries(points).map(([solver, s], i) => [
        i === 0 ? `\`${problem.name}\`` : '',
        solver,
        ...[merit(problem, s, 0), ...dimacsErrors(problem, s)].map((error) =>
          error === 0 ? '0' : error.toExponential(0),
        ),
        i === 0 ? verdictOn(ours.accuracy! < 1e-12, '1e-12') : '',
      ]);
    });
  return printTable(
    'Final accuracy',
    ['Problem', 'Solver', '‖F₀‖', 'e₁', 'e₂', 'e₃', 'e₄', 'e₅', 'e₆', 'Target'],
    rows,
  );
}

function* outcomeRows(folders: string[]): Generator<string[]> {
  const paths = folders
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((file) => join(folder, file)));
  for (const path of paths.filter((name) => name.endsWith('.dat-s') && !name.includes('theta2'))) {
    const { verdict, tally, chain, answer } = solveFile(path);
    const value = answer?.type === 'value' && answer.value.isProved ? answer.value : null;
    yield [
      basename(path, '.dat-s'),
      chain.map(({ kind }) => kind).join(', '),
      `\`${verdict.status}\``,
      verdict.objective?.toPrecision(9) ?? '',
      value ? ((value.upper - value.lower) / value.scale).toExponential(0) : '',
      String(tally.solves),
    ];
  }
}

export function outcomes(folders: string[]): Promise<void> {
  return printTable(
    'SDPLIB outcomes',
    ['File', 'Reductions', 'Status', 'Objective', 'Proved to', 'Solves'],
    outcomeRows(folders),
  );
}
