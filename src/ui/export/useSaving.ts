import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../sdp/inputError';
import { openDialog, showAlert } from '../../state/store';
import { download } from './download';
import type { Make } from './offers';
import { createTask } from './task';

interface Saving {
  /** Of the export under way, if there is one. */
  progress: string | null;
  save(fileName: string, make: Make): Promise<void>;
}

/** One export at a time. The next one ends it, and so does closing the dialog. */
export function useSaving(): Saving {
  const [progress, setProgress] = useState<string | null>(null);
  const current = useRef<AbortController | null>(null);
  useEffect(() => () => current.current?.abort(), []);

  async function save(fileName: string, make: Make): Promise<void> {
    current.current?.abort();
    const { signal } = (current.current = new AbortController());
    try {
      const content = await make(createTask(signal, setProgress));
      signal.throwIfAborted();
      download(fileName, content);
      setProgress(null);
    } catch (error) {
      if (signal.aborted) return;
      openDialog(null);
      showAlert(`Nothing was exported: ${messageOf(error)}`);
    }
  }
  return { progress, save };
}
