import { create } from 'zustand';

/** The text last put on the clipboard, or null if the browser refused. */
export const useCopied = create<{ text: string | null }>(() => ({ text: null }));

export function copyText(text: string): void {
  const report = (isCopied: boolean): void => useCopied.setState({ text: isCopied ? text : null });
  // Pages served over plain HTTP have no clipboard API.
  if (!navigator.clipboard) return report(copyByCommand(text));
  navigator.clipboard.writeText(text).then(
    () => report(true),
    () => report(copyByCommand(text)),
  );
}

function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return isCopied;
}
