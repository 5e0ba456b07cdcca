import { type JSX, useState } from 'react';
import { type Draft, draftKey, drafts } from '../../state/drafts';
import { getState, setState, useStore } from '../../state/store';
import { Tabs } from '../controls/Tabs';
import { Generators } from './Generators';
import { GridEditor } from './GridEditor';
import { apply, editedName, useEdits } from './edits';
import { TextEditor } from './TextEditor';

type Mode = 'text' | 'grid' | 'generate';

function ownDraft(): Draft | undefined {
  const { scene, problem } = getState();
  // A dragged objective has overtaken the draft.
  return problem === scene.base ? drafts().find((draft) => draft.problem === draftKey(problem)) : undefined;
}

function modeOf(draft: Draft | undefined): Mode {
  return typeof draft?.content === 'object' ? 'grid' : 'text';
}

function rename(name: string): void {
  const { problem, readingWarnings } = getState();
  apply({ problem: { ...problem, name }, warnings: [...readingWarnings] });
}

export function Editor(): JSX.Element {
  const problem = useStore((state) => state.problem);
  const base = useStore(({ scene }) => scene.base);
  const { own, isUnsaved } = useEdits();
  // A new `serial` starts the open tab afresh, from `draft` or else from the problem.
  const [opening, setOpening] = useState(() => ({ serial: 0, problem, draft: ownDraft() }));
  const [mode, setMode] = useState(modeOf(opening.draft));
  const [unfinished, setUnfinished] = useState(() =>
    drafts().find((draft) => !draft.isValid && draft.problem !== draftKey(base)),
  );
  const reopen = (draft: Draft | undefined): void =>
    setOpening({ serial: opening.serial + 1, problem, draft });
  if (problem !== opening.problem) {
    if (problem === own) setOpening({ ...opening, problem });
    else reopen(ownDraft());
  }

  function restore(draft: Draft): void {
    reopen(draft);
    setMode(modeOf(draft));
    setUnfinished(undefined);
  }

  const content = opening.draft?.content;
  return (
    <section className="editor" aria-label="Editor">
      <div className="editor-head">
        <input
          type="text"
          aria-label="Name of the problem"
          placeholder="Name"
          maxLength={200}
          value={editedName(base)}
          onChange={({ target }) => rename(target.value)}
        />
        <button type="button" className="outlined" onClick={() => setState({ isEditing: false })}>
          Done
        </button>
      </div>
      {unfinished && (
        <p className="remark">
          You have an unfinished draft{unfinished.name && ` of “${unfinished.name}”`}.{' '}
          <button type="button" className="link" onClick={() => restore(unfinished)}>
            Restore the draft
          </button>
        </p>
      )}
      <Tabs<Mode>
        label="Ways to edit"
        tabs={[
          ['text', 'Type'],
          ['grid', 'Matrices'],
          ['generate', 'Generate'],
        ]}
        selected={mode}
        onSelect={(next) => {
          reopen(ownDraft());
          setMode(next);
        }}
      />
      <div key={opening.serial} className="editor-body" role="tabpanel" aria-label="Edit">
        {mode === 'text' && <TextEditor draft={typeof content === 'string' ? content : undefined} />}
        {mode === 'grid' && <GridEditor draft={typeof content === 'object' ? content : undefined} />}
        {mode === 'generate' && <Generators />}
      </div>
      {isUnsaved && (
        <p className="warning-note">
          This browser will not store the draft. The address still holds the last valid problem.
        </p>
      )}
    </section>
  );
}
