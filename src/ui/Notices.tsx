import type { JSX } from 'react';
import { startRun } from '../state/runner';
import { setState, useStore } from '../state/store';
import { IconButton } from './Icon';

function retry(): void {
  setState({ alert: null });
  startRun();
}

export function Notices(): JSX.Element {
  const alert = useStore((state) => state.alert);
  const reading = useStore((state) => state.reading);
  const applyUpdate = useStore((state) => state.applyUpdate);
  return (
    <>
      {alert && (
        <div className="notice">
          <p role="alert">{alert.message}</p>
          {alert.canRetry && (
            <button type="button" className="outlined" onClick={retry}>
              Run again
            </button>
          )}
          <IconButton icon="close" label="Dismiss" onClick={() => setState({ alert: null })} />
        </div>
      )}
      <div className="toasts" aria-live="polite">
        {reading && <p className="toast slow-to-appear">Reading {reading}…</p>}
        {applyUpdate && (
          <p className="toast preparation">
            A new release is ready.
            <button type="button" className="outlined" onClick={applyUpdate}>
              Reload
            </button>
            <IconButton icon="close" label="Not now" onClick={() => setState({ applyUpdate: null })} />
          </p>
        )}
      </div>
    </>
  );
}
