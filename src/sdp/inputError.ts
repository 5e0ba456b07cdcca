export interface Place {
  line: number;
  column?: number;
}

/** A fault in what someone gave us, as opposed to a fault of ours. Its message is fit to show. */
export class InputError extends Error {
  constructor(
    cause: string,
    readonly place?: Place,
  ) {
    const where = place && `line ${place.line}${place.column ? `, column ${place.column}` : ''}: `;
    super((where ?? '') + cause);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
