import { useEffect, useState } from 'react';
import type { Channel } from '../worker/channel';
import type { InputOf, Subject, UpdateOf } from '../worker/protocol';
import type { ViewJobs } from '../worker/views.worker';

type Update<Name extends keyof ViewJobs> = UpdateOf<ViewJobs[Name]>;

export interface JobRequest<Name extends keyof ViewJobs> {
  input: InputOf<ViewJobs[Name]>;
  subject: Subject | null;
}

export interface JobResult<Name extends keyof ViewJobs, Asked> {
  /** The request that `value` answers, which for a moment is not the newest. */
  request: Asked;
  value: Update<Name> | null;
  isDone: boolean;
  failure: string | null;
}

export function append<Item>(known: Item[], more: Item[]): Item[] {
  return [...known, ...more];
}

/** Runs a job in a worker whenever `request` changes. The last result stays until the next one arrives. */
export function useJob<Name extends keyof ViewJobs, Asked extends JobRequest<Name>>(
  channel: Channel<ViewJobs>,
  name: Name,
  request: Asked | null,
  accumulate?: (known: Update<Name>, update: Update<Name>) => Update<Name>,
): JobResult<Name, Asked> | null {
  const [result, setResult] = useState<JobResult<Name, Asked> | null>(null);
  useEffect(() => {
    if (!request) return;
    let value: Update<Name> | null = null;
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
