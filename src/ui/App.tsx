import { type JSX, useEffect } from 'react';
import { pinsOf } from '../formats/link/scene';
import { useStore } from '../state/store';
import { Dialogs } from './dialogs/Dialogs';
import { pageLayout } from './layouts/choose';
import { Column } from './layouts/Column';
import { Desk } from './layouts/Desk';
import { Embed } from './layouts/Embed';
import { Header } from './layouts/Header';
import { useRoom } from './layouts/room';
import { Stage } from './layouts/Stage';
import { Notices } from './Notices';
import { problemTitle } from './ProblemCard';

export function App(): JSX.Element {
  const use = useStore(({ isPresenting, scene }) => (isPresenting ? 'stage' : scene.embed ? 'embed' : null));
  const byRoom = useRoom(pageLayout);
  const layout = use ?? byRoom;
  const isSettled = useStore(
    ({ run, isOutdated, pinned, scene }) =>
      run?.isDone && !isOutdated && pinned.length === pinsOf(scene).length,
  );
  const title = useStore(({ scene }) => scene.title || problemTitle(scene.base));
  useEffect(() => {
    document.title = `${title} · Central Path`;
  }, [title]);
  return (
    <div className="app" data-layout={layout} data-settled={isSettled || undefined}>
      {layout !== 'embed' && <Header />}
      <Notices />
      {layout === 'stage' && <Stage />}
      {layout === 'embed' && <Embed />}
      {layout === 'column' && <Column />}
      {(layout === 'desk' || layout === 'split') && <Desk isSplit={layout === 'split'} />}
      <Dialogs />
    </div>
  );
}
