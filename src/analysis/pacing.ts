import type { Work } from '../solver/work';

/** The last first, then by halves, so that curves that are only partly measured already span the run. */
export function coarseToFine<Item>(items: Item[]): Item[] {
  const spacing = (i: number): number => (i === 0 || i === items.length - 1 ? 2 ** 30 : i & -i);
  return Array.from(items.keys())
    .toSorted((a, b) => spacing(b) - spacing(a) || b - a)
    .map((i) => items[i]);
}

/** Goes on with `work` until `isOver`, and then gives null. */
export function* until<Result>(
  isOver: () => boolean,
  work: Work<Result>,
  meanwhile?: () => void,
): Work<Result | null> {
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    meanwhile?.();
    yield;
    if (isOver()) return null;
  }
}
