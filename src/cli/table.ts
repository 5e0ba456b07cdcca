import type { FinishedRun } from '../analysis/record';
import { describeCertificate } from '../answer/certificateText';
import { describeBounds, stepsTaken } from '../answer/summary';
import { shownSolution } from '../formats/namedValues';
import { resultLines } from '../formats/ownResult';
import { ownObjective, vocabulary } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import { formatNumber, plural } from '../text/numbers';
import { printable } from './printable';

function short(value: number | null | undefined): string {
  return value === null || value === undefined ? '-' : value.toExponential(2);
}

export function writeTable(problem: Problem, run: FinishedRun, readingWarnings: readonly string[]): string {
  const { iterates, diagnostics, verdict, theorem, tally } = run;
  const measured = diagnostics.size > 0;
  const isOwn = vocabulary(problem) === 'variables';
  const header = [
    'k',
    'mu',
    'merit',
    ...(measured ? ['distance', 'sigma_min', 'sigma_max'] : []),
    'lambda_min X',
    'lambda_min Z',
    '<C,X>',
    "b'y",
    ...(isOwn ? ['objective'] : []),
  ];
  const rows = iterates.map((iterate) => {
    const { distance, sigmaMin, sigmaMax } = diagnostics.get(iterate.k) ?? {};
    const figures = [
      iterate.mu,
      iterate.merit,
      ...(measured ? [distance, sigmaMin, sigmaMax] : []),
      iterate.lambdaMinX,
      iterate.lambdaMinZ,
    ];
    return [
      String(iterate.k),
      ...figures.map(short),
      iterate.primalObjective.toPrecision(10),
      iterate.dualObjective.toPrecision(10),
      ...(isOwn
        ? [ownObjective(problem, iterate.primalObjective, iterate.dualObjective).toPrecision(10)]
        : []),
    ];
  });
  const widths = header.map((title, j) => Math.max(title.length, ...rows.map((row) => row[j].length)));
  const table = [header, ...rows].map((row) => row.map((cell, j) => cell.padStart(widths[j])).join('  '));
  const solution = shownSolution(run);
  const lines = [
    `${problem.name || 'Problem'}: order ${problem.shape.order}, ${plural(problem.A.length, 'constraint')}, rule ${run.settings.rule}`,
    ...stepsTaken(run).flatMap(({ kind, sentence }) => (kind === 'dependent' ? [] : sentence)),
    ...(rows.length > 0 ? [...table, ''] : []),
    rows.length > 0 &&
      rows.length <= tally.steps &&
      `The table is thinned to ${rows.length} of ${plural(tally.steps + 1, 'iterate')}.`,
    tally.rejected > 0 &&
      `${plural(tally.rejected, 'trial')} rejected; ${plural(tally.solves, 'linear solve')} in all.`,
    theorem &&
      `Theorem 3.3, estimated: σ_min = ${formatNumber(theorem.sigmaMin)}, σ_max = ${formatNumber(theorem.sigmaMax)}, 1 − τ ≤ ${formatNumber(theorem.alpha)}.`,
    ...[...readingWarnings, ...run.warnings].map((warning) => `Warning: ${warning}`),
    describeBounds(problem, run),
    describeCertificate(problem, run.answer),
    ...(solution ? resultLines(problem, solution) : []),
    `${verdict.status}: ${verdict.message}`,
  ];
  return lines.flatMap((line) => (typeof line === 'string' ? `${printable(line)}\n` : [])).join('');
}
