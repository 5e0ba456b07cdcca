import type { Iterate } from '../analysis/iterate';
import type { RunRecord } from '../analysis/record';
import { ownAnswer } from '../answer/ownAnswer';
import { stepsTaken } from '../answer/summary';
import { toRows } from '../linalg/packing';
import { vocabulary } from '../sdp/origin';
import type { PointParts } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { exactText } from '../text/numbers';
import { originalParts } from './namedValues';
import { resultColumns, resultFields } from './ownResult';
import type { Figures, Point, Report } from './reportTypes';

export function figuresOf({ diagnostics }: RunRecord, iterate: Iterate): Figures {
  const { k, mu, merit, meritBefore, lambdaMinX, lambdaMinZ, primalObjective, dualObjective } = iterate;
  const measured = diagnostics.get(k);
  return {
    k,
    mu,
    merit,
    meritBefore,
    ...(diagnostics.size > 0 && {
      distance: measured?.distance ?? null,
      sigmaMinPath: measured?.sigmaMinPath ?? null,
      sigmaMaxPath: measured?.sigmaMaxPath ?? null,
      sigmaMin: measured?.sigmaMin ?? null,
      sigmaMax: measured?.sigmaMax ?? null,
    }),
    lambdaMinX,
    lambdaMinZ,
    primalObjective,
    dualObjective,
  };
}

export function fullMatrices({ shape }: Problem, { X, y, Z }: PointParts): Point {
  return { X: toRows(shape, X), y: Array.from(y), Z: toRows(shape, Z) };
}

/** The JSON of `centralpath solve --json` and of the page's export; docs/command-line.md lists its fields. */
export function reportOf(
  problem: Problem,
  run: RunRecord,
  readingWarnings: readonly string[],
): Omit<Report, 'status'> & { status: Report['status'] | 'running' } {
  const { verdict, settings, tally } = run;
  const { shape } = problem;
  const solution = verdict?.solution;
  const proof = run.answer?.type === 'infeasible' ? run.answer.proof : null;
  return {
    status: verdict?.status ?? 'running',
    message: verdict?.message ?? '',
    warnings: [...readingWarnings, ...run.warnings],
    name: problem.name,
    objective: verdict?.objective ?? null,
    accuracy: verdict?.accuracy ?? null,
    ...(solution && resultFields(problem, solution)),
    answer: ownAnswer(problem, run.answer),
    reductions: stepsTaken(run),
    settings: { ...settings, tau: run.plan?.tau ?? settings.tau },
    steps: tally?.steps ?? 0,
    linearSolves: tally?.solves ?? 0,
    stepsNotHalved: tally?.notHalved ?? 0,
    leftCone: tally?.leftCone ?? false,
    theorem: run.theorem,
    assumption: run.assumption,
    iterates: run.iterates.map((iterate) => figuresOf(run, iterate)),
    rejectedTrials: run.rejected.map(({ k, mu, merit, meritBefore, reason }) => ({
      k,
      mu,
      merit,
      meritBefore,
      reason,
    })),
    solution: solution ? fullMatrices(problem, solution) : null,
    certificate: proof?.certificate
      ? proof.side === 'primal'
        ? { y: Array.from(proof.certificate) }
        : { X: toRows(shape, proof.certificate) }
      : null,
  };
}

export function writeReport(problem: Problem, run: RunRecord, readingWarnings: readonly string[]): string {
  const report = reportOf(problem, run, readingWarnings);
  // One field a line, and one iterate a line: readable, and a tenth the length of full indentation.
  const fields = Object.entries(report).map(([key, value]) => {
    const isTable = key === 'iterates' || key === 'rejectedTrials';
    const text = isTable
      ? `[${(value as object[]).map((row) => `\n    ${JSON.stringify(row)}`).join(',')}\n  ]`
      : JSON.stringify(value);
    return `  "${key}": ${text}`;
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}

/** A quote mark keeps a spreadsheet from running a name as a formula. */
function csvText(text: string): string {
  const inert = /^[\s=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function writeCsv(problem: Problem, run: RunRecord): string {
  const rows = run.iterates.map((iterate) => {
    const figures = figuresOf(run, iterate);
    const point = vocabulary(problem) === 'variables' && originalParts(run, iterate.point);
    return [
      ...(Object.entries(figures) as [string, number | null][]),
      ...(point ? resultColumns(problem, point, Object.keys(figures)) : []),
    ];
  });
  const header = rows[0]?.map(([name]) => csvText(name)) ?? ['k'];
  const lines = rows.map((row) => row.map(([, value]) => (value === null ? '' : exactText(value))));
  return [header, ...lines].map((cells) => `${cells.join(',')}\n`).join('');
}
