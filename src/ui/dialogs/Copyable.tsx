import type { JSX } from 'react';
import { copyText, useCopied } from '../clipboard';

export function Copyable({ label, text }: { label: string; text: string }): JSX.Element {
  const isCopied = useCopied((copied) => copied.text === text);
  return (
    <div className="copyable">
      <input type="text" readOnly aria-label={label} value={text} onFocus={({ target }) => target.select()} />
      <button type="button" className="outlined" aria-live="polite" onClick={() => copyText(text)}>
        {isCopied ? `${label} copied` : `Copy ${label.toLowerCase()}`}
      </button>
    </div>
  );
}

export function LocalAddressNote(): JSX.Element | null {
  const isLocal = location.protocol === 'file:' || /^(localhost|127\.|\[::1\])/.test(location.hostname);
  if (!isLocal) return null;
  return (
    <p className="remark">
      This address is on your own computer. Others can open what follows the # in their own copy of Central
      Path.
    </p>
  );
}
