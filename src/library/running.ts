import type { FinishedRun, RunUpdate } from '../analysis/record';
import { type SolveOptions, solving } from '../analysis/solve';
import { Inquiry } from '../answer/inquiry';
import { problemOf, type Scene } from '../formats/link/scene';

/** The host gets its turn this often, to paint or to hear of an abort. */
const SLICE_MS = 30;

/** A scene's run, which gives each part of its record as it becomes known, and waits for it to be taken. */
export async function* running(
  scene: Scene,
  options: Omit<SolveOptions, 'report'>,
): AsyncGenerator<Partial<RunUpdate>, FinishedRun> {
  const { settings } = scene;
  const updates: Partial<RunUpdate>[] = [];
  const report = (update: Partial<RunUpdate>): void => void updates.push(update);
  const work = solving(new Inquiry(problemOf(scene), settings.linearSolver), settings, {
    ...options,
    report,
  });
  for (let pauseAt = performance.now() + SLICE_MS; ;) {
    const next = work.next();
    if (updates.length > 0) yield* updates.splice(0);
    if (next.done) return next.value;
    if (performance.now() < pauseAt) continue;
    await new Promise((resolve) => setTimeout(resolve));
    pauseAt = performance.now() + SLICE_MS;
  }
}

/** Goes through a generator, and gives what it returns. */
export async function drain<Item, Result>(
  items: AsyncGenerator<Item, Result>,
  each?: (item: Item) => void,
): Promise<Result> {
  for (;;) {
    const next = await items.next();
    if (next.done) return next.value;
    each?.(next.value);
  }
}
