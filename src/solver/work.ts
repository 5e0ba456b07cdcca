/** Long work, which can be paused or given up at each of its yields. */
export type Work<Result> = Generator<undefined, Result>;

/** Runs pausable work to its end. */
export function finish<Result>(work: Generator<unknown, Result>): Result {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** Work that is done once for all who ask. One who gives up leaves it where it is, for the next to go on with. */
export function shared<Result>(start: () => Work<Result>): () => Work<Result> {
  let work: Work<Result> | undefined;
  let step: IteratorResult<undefined, Result> | undefined;
  let fault: { error: unknown } | undefined;
  return function* () {
    work ??= start();
    while (!step?.done) {
      if (fault) throw fault.error;
      try {
        step = work.next();
      } catch (error) {
        fault = { error };
      }
      if (!step?.done) yield;
    }
    return step.value;
  };
}
