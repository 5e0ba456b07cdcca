import type { Inquiry } from '../answer/inquiry';
import type { Problem } from '../sdp/problem';
import type { LinearSolverName } from '../solver/leastSquares/linearSolver';

export interface Job<Update> {
  /** Can be paused at any yield. A number asks for a batch to be sent at once, and for that many ms of rest. */
  work: Generator<number | undefined, void>;
  /** What is new since the last call, or null for nothing. */
  flush(): Update | null;
  /** Asks the work to wind up early. */
  stop?(): void;
}

/** `inquiry` is about the request's subject, and lasts for as long as that stays the same. */
export type JobFactory<Input, Update> = (input: Input, inquiry: Inquiry) => Job<Update>;
export type JobTable = Record<string, JobFactory<never, unknown>>;
export type InputOf<Factory> = Factory extends JobFactory<infer Input, unknown> ? Input : never;
export type UpdateOf<Factory> = Factory extends JobFactory<never, infer Update> ? Update : never;

export interface Subject {
  problem: Problem;
  linearSolver: LinearSolverName;
}

export type Request =
  /** Replaces any job under way. `subject` is left out when the worker already has it. */
  | { type: 'start'; id: number; job: string; input: unknown; subject?: Subject }
  | { type: 'stop' | 'cancel'; id: number }
  | { type: 'hold'; isHeld: boolean };

export type Reply =
  /** The worker has seen a start or a stop, so it is not stuck in a long step. */
  | { type: 'heard'; id: number }
  | { type: 'update'; id: number; update: unknown; isDone: boolean }
  | { type: 'failed'; id: number; message: string; isBadInput: boolean };

/** A job that reports its generator's latest value: each that it yields, and what it returns. */
export function latestOf<Update>(source: Generator<Update | undefined, Update | void>): Job<Update> {
  let latest: Update | null = null;
  function* work(): Generator<undefined, void> {
    for (;;) {
      const { value, done } = source.next();
      latest = value ?? latest;
      if (done) return;
      yield;
    }
  }
  return {
    work: work(),
    flush() {
      const update = latest;
      latest = null;
      return update;
    },
  };
}

/** A job that reports everything its generator yields, each item once. */
export function allOf<Item>(source: Generator<Item | undefined>): Job<Item[]> {
  const items: Item[] = [];
  function* work(): Generator<undefined, void> {
    for (const item of source) {
      if (item) items.push(item);
      yield;
    }
  }
  return { work: work(), flush: () => (items.length > 0 ? items.splice(0) : null) };
}
