import { openFiles, openUploads } from '../state/problems';
import { getState } from '../state/store';
import { isTyping } from './keys';

function hasFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

/** A file can be dropped, and a file, its text or a link pasted, anywhere on the page. */
export function listenForFiles(): void {
  const { classList } = document.body;
  addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    classList.add('awaits-drop');
  });
  addEventListener('dragleave', (event) => event.relatedTarget ?? classList.remove('awaits-drop'));
  addEventListener('drop', (event) => {
    classList.remove('awaits-drop');
    if (!hasFiles(event)) return;
    event.preventDefault();
    void openFiles([...event.dataTransfer!.files]);
  });
  addEventListener('paste', (event) => {
    if (isTyping(event.target) || event.defaultPrevented || !event.clipboardData || getState().dialog) return;
    const text = event.clipboardData.getData('text/plain');
    const hash = /^\S*(#v=\S+)$/.exec(text.trim())?.[1];
    if (event.clipboardData.files.length > 0) void openFiles([...event.clipboardData.files]);
    else if (hash) location.hash = hash;
    else if (text.trim()) openUploads([{ name: '', content: text }]);
  });
}
