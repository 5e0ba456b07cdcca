import { median } from 'd3-array';

const WARM_UP_MS = 400;

function timeOnce(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median milliseconds of each piece of work. They take turns, so that a busy moment slows all alike. */
export function timeSideBySide(works: (() => unknown)[], budgetMs = 2000): number[] {
  const first = works.map((work) => {
    let last = timeOnce(work);
    for (const end = performance.now() + WARM_UP_MS - last; performance.now() < end;) last = timeOnce(work);
    return last;
  });
  const rounds = Math.min(200, Math.ceil(budgetMs / first.reduce((a, b) => a + b)));
  // Work that takes seconds has warmed itself up, and is not worth repeating.
  const times = works.map((_, i) => (first[i] > 5 * budgetMs ? [first[i]] : []));
  for (let round = 0; round < Math.max(rounds, 3); round++) {
    works.forEach((work, i) => first[i] <= 5 * budgetMs && times[i].push(timeOnce(work)));
  }
  return times.map((samples) => median(samples)!);
}

export function figure(value: number): string {
  return String(Number(value.toPrecision(value >= 100 ? 3 : 2)));
}

export function verdictOn(isMet: boolean, target: string): string {
  return `${target}: ${isMet ? 'met' : '**missed**'}`;
}

/** Prints Markdown, ready for docs/performance.md, a row at a time as they are measured. */
export async function printTable(
  title: string,
  header: string[],
  rows: Iterable<string[]> | AsyncIterable<string[]>,
): Promise<void> {
  const print = (cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n`);
  print(header);
  print(header.map(() => '---'));
  for await (const row of rows) print(row);
}
