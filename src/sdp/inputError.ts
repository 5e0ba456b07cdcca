export interface Place {
  line: number;
  column?: number;
  /** In characters, for an editor to underline. */
  length?: number;
}

/** A fault in what someone gave us, as opposed to a fault of ours. Its message is fit to show. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    cause: string,
    readonly place?: Place,
  ) {
    const where = place && `line ${place.line}${place.column ? `, column ${place.column}` : ''}: `;
    super((where ?? '') + cause);
  }
}

/** Runs `work`, and gives `place` to any fault in the input that has none. */
export function placing<Result>(place: Place | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error.place || !place) throw error;
    throw new (error.constructor as typeof InputError)(error.message, place);
  }
}

export function attempt<Result>(work: () => Result): Result | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
