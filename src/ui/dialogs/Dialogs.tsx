import { type JSX, useEffect, useRef } from 'react';
import { type DialogName, openDialog, useStore } from '../../state/store';
import { Deferred, deferred } from '../Deferred';
import { IconButton } from '../Icon';

const DIALOGS = {
  gallery: { title: 'Problems', Content: deferred(async () => (await import('./Gallery')).Gallery) },
  share: { title: 'Share', Content: deferred(async () => (await import('./Share')).Share) },
  export: { title: 'Export', Content: deferred(async () => (await import('./Export')).Export) },
  lessons: {
    title: 'Lessons',
    Content: deferred(async () => (await import('../lessons/LessonList')).LessonList),
  },
  send: {
    title: 'Send the lesson',
    Content: deferred(async () => (await import('../author/SendLesson')).SendLesson),
  },
  keys: { title: 'Keys', Content: deferred(async () => (await import('./Keys')).Keys) },
};

/** One element for all, opened and closed natively, so that the browser returns the focus to where it was. */
export function Dialogs(): JSX.Element {
  const name: DialogName | null = useStore((state) => state.dialog);
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (name === null) dialog.current!.close();
    else if (!dialog.current!.open) dialog.current!.showModal();
  }, [name]);
  const shown = name && DIALOGS[name];
  return (
    <dialog
      ref={dialog}
      aria-label={shown?.title}
      data-dialog={name}
      onClose={() => openDialog(null)}
      onPointerDown={({ target }) => target === dialog.current && openDialog(null)}
    >
      {shown && (
        <div className="dialog-body">
          <div className="dialog-head">
            <h2>{shown.title}</h2>
            <IconButton icon="close" label="Close" onClick={() => openDialog(null)} />
          </div>
          <Deferred key={name}>
            <shown.Content />
          </Deferred>
        </div>
      )}
    </dialog>
  );
}
