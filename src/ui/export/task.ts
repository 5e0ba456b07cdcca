/** An export under way. */
export interface Task {
  signal: AbortSignal;
  /** Says how far it is, and lets the page draw. Throws once the export has been given up. */
  report(progress: string): Promise<void>;
}

export function createTask(signal: AbortSignal, onProgress: (progress: string) => void): Task {
  return {
    signal,
    async report(progress) {
      signal.throwIfAborted();
      onProgress(progress);
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
    },
  };
}
