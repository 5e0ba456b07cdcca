import { type JSX, useRef } from 'react';
import { linkTo } from '../state/address';
import { openFiles } from '../state/problems';
import { getState, openDialog, setState, useStore } from '../state/store';
import { copyText } from './clipboard';
import { Icon, IconButton } from './Icon';
import { togglePresenting } from './presenting';
import { problemTitle } from './ProblemCard';
import { toggleTheme } from './theme';

function share(): void {
  // Safari allows copying only in the click itself, so it cannot wait for the dialog to load.
  copyText(linkTo(getState().scene));
  openDialog('share');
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
        <span className="spacer" />
        <button type="button" onClick={() => openDialog('lessons')}>
          Lessons
        </button>
        <button type="button" className="wide-only" onClick={togglePresenting}>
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

export function EmbedLink(): JSX.Element {
  const link = useStore(({ scene }) => linkTo({ ...scene, embed: false }));
  return (
    <footer className="embed-link">
      <a href={link} target="_blank" rel="noreferrer">
        Open in Central Path
      </a>
    </footer>
  );
}
