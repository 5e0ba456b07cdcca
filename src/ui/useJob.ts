import { useEffect, useState } from 'react';
import type { Channel } from '../worker/channel';
import type { InputOf, JobTable, Subject, UpdateOf } from '../worker/protocol';

export interface JobRequest<Factory> {
  input: InputOf<Factory>;
  subject: Subject | null;
}

export interface JobResult<Factory, Asked> {
  /** The request that `value` answers, which for a moment is not the newest. */
  request: Asked;
  value: UpdateOf<Factory> | null;
  isDone: boolean;
  failure: string | null;
}

export function append<Item>(known: Item[], more: Item[]): Item[] {
  return [...known, ...more];
}

/** Runs a job in a worker whenever `request` changes. The last result stays until the next one arrives. */
export function useJob<
  Jobs extends JobTable,
  Name extends keyof Jobs & string,
  Asked extends JobRequest<Jobs[Name]>,
>(
  channel: Channel<Jobs>,
  name: Name,
  request: Asked | null,
  accumulate?: (known: UpdateOf<Jobs[Name]>, update: UpdateOf<Jobs[Name]>) => UpdateOf<Jobs[Name]>,
): JobResult<Jobs[Name], Asked> | null {
  const [result, setResult] = useState<JobResult<Jobs[Name], Asked> | null>(null);
  useEffect(() => {
    if (!request) return;
    let value: UpdateOf<Jobs[Name]> | null = null;
    channel.start(name, request.input, request.subject, {
      update(update, isDone) {
        if (update !== null) value = value !== null && accumulate ? accumulate(value, update) : update;
        setResult({ request, value, isDone, failure: null });
      },
      fail: (failure) => setResult({ request, value: null, isDone: true, failure }),
    });
  }, [channel, name, request, accumulate]);
  useEffect(() => () => channel.cancel(), [channel]);
  return result;
}
