import { bitLength } from './rational';

/** The most digits that an exact number may have. */
export const MAX_DIGITS = 2000;
const MAX_BITS = MAX_DIGITS * Math.log2(10);

export class OverBudget extends Error {
  constructor(readonly limit: 'work' | 'digits') {
    super(`The search passed its limit on ${limit}.`);
  }
}

/**
 * Bounds a search by counting its operations, in units of about a nanosecond. A clock would let the same problem
 * end differently on another computer, or in two workers of one page.
 */
export class Budget {
  /** What the work is doing now, for a progress bar. */
  activity = '';
  private spent = 0;

  constructor(
    private readonly allowance: number,
    private readonly whole: Budget | null = null,
  ) {}

  get share(): number {
    return Math.min(this.spent / this.allowance, 1);
  }

  /** A budget for one attempt, which draws on this one too. */
  part(share: number): Budget {
    return new Budget(share * this.allowance, this);
  }

  spend(units: number): void {
    this.whole?.spend(units);
    this.spent += units;
    if (this.spent > this.allowance) throw new OverBudget('work');
  }

  /** For `count` products and sums of numbers as long as `sample`, and one gcd. */
  spendExact(count: number, sample: bigint): void {
    const bits = bitLength(sample);
    if (bits > MAX_BITS) throw new OverBudget('digits');
    this.spend((count + 30) * (200 + 4 * (bits / 64) ** 2));
  }
}

/** The result of `work`, or null if it passes a limit. */
export function* withinBudget<Result>(
  work: Generator<undefined, Result>,
): Generator<undefined, Result | null> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof OverBudget) return null;
    throw error;
  }
}
