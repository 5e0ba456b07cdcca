import { type JSX, useRef } from 'react';
import { DEFAULT_SCENE } from '../../formats/link/scene';
import { linkTo } from '../../state/address';
import { openFiles } from '../../state/problems';
import { getState, openDialog, setState, useStore } from '../../state/store';
import { copyText } from '../clipboard';
import { Icon, IconButton } from '../Icon';
import { togglePresenting } from '../presenting';
import { problemTitle } from '../ProblemCard';
import { toggleTheme } from '../theme';
import { Settings } from './parts';

function share(): void {
  // Safari allows copying only in the click itself, so it cannot wait for the dialog to load.
  copyText(linkTo(getState().scene));
  openDialog('share');
}

/** What this is, and where to begin. It goes with the opening example, and gives way to anything else. */
function Welcome(): JSX.Element {
  const isOpening = useStore(
    ({ scene, isEditing, isWriting, isPresenting }) =>
      scene.base === DEFAULT_SCENE.base &&
      scene.lesson === null &&
      !scene.title &&
      !isEditing &&
      !isWriting &&
      !isPresenting,
  );
  return (
    <p className="welcome">
      {isOpening && (
        <>
          Watch an interior-point method solve a semidefinite program.{' '}
          <a href="#v=1&lesson=from-lp">Take the first lesson</a>
        </>
      )}
    </p>
  );
}

/** The settings that have no slider on the stage. */
function StageSettings(): JSX.Element {
  return (
    <>
      <button type="button" popoverTarget="stage-settings">
        Method
      </button>
      <div id="stage-settings" popover="auto" className="popover">
        <Settings label="More settings" parts={['certified', 'eps', 'method']} />
      </div>
    </>
  );
}

export function Header(): JSX.Element {
  const title = useStore(({ scene }) => problemTitle(scene.base));
  const isEditing = useStore((state) => state.isEditing);
  const isPresenting = useStore((state) => state.isPresenting);
  const picker = useRef<HTMLInputElement>(null);
  return (
    <header className="header">
      <h1>Central Path</h1>
      <button
        type="button"
        className="problem-picker"
        aria-haspopup="dialog"
        aria-label={`Problem: ${title}`}
        onClick={() => openDialog('gallery')}
      >
        <span>{title}</span>
        <Icon name="chevron" />
      </button>
      <nav aria-label="Actions">
        <button type="button" className="preparation" onClick={() => picker.current?.click()}>
          Open
        </button>
        <button
          type="button"
          className="preparation"
          aria-pressed={isEditing}
          onClick={() => setState({ isEditing: !isEditing })}
        >
          Edit
        </button>
        {isPresenting && <StageSettings />}
      </nav>
      <Welcome />
      <nav aria-label="Teaching">
        <button type="button" onClick={() => openDialog('lessons')}>
          Lessons
        </button>
        <button type="button" onClick={togglePresenting}>
          {isPresenting ? 'Stop presenting' : 'Present'}
        </button>
        <button type="button" className="preparation" onClick={() => openDialog('export')}>
          Export
        </button>
        <button type="button" className="primary" onClick={share}>
          Share
        </button>
      </nav>
      <IconButton icon="theme" label="Switch between light and dark" onClick={toggleTheme} />
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        aria-label="Problem or start file"
        onChange={({ target }) => void openFiles([...(target.files ?? [])]).then(() => (target.value = ''))}
      />
    </header>
  );
}
