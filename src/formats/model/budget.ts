import { InputError } from '../../sdp/inputError';

/** In operations on coefficients; about two seconds' worth. */
export const BUDGET = 1e7;

let remaining = Infinity;

/** Runs `work`, which is refused once it has spent `amount`. Keeps a short text from freezing the editor. */
export function withBudget<Result>(amount: number, work: () => Result): Result {
  const before = remaining;
  remaining = amount;
  try {
    return work();
  } finally {
    remaining = before;
  }
}

export class OverBudget extends InputError {}

/** Call before the work is done, or the memory allocated. */
export function spend(amount: number): void {
  remaining -= amount;
  if (!(remaining >= 0))
    throw new OverBudget('this is past the limit on arithmetic. Use an SDPA file for a problem this large.');
}
