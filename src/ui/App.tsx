import { type JSX, useEffect } from 'react';
import { CONTROLS, pinsOf, PLOTS, VIEWS } from '../formats/link/scene';
import { useStore } from '../state/store';
import { Player } from './controls/Player';
import { ALL_SETTINGS, SettingsPanel } from './controls/SettingsPanel';
import { Verdict } from './controls/Verdict';
import { Deferred, deferred } from './Deferred';
import { Dialogs } from './dialogs/Dialogs';
import { EmbedLink, Header } from './Header';
import { Notices } from './Notices';
import { LivePlots } from './plots/LivePlots';
import { Caption, ProblemCard, problemTitle } from './ProblemCard';
import { useShown } from './useShown';
import { Views } from './Views';

const Editor = deferred(async () => (await import('./editor/Editor')).Editor);
const LessonCard = deferred(async () => (await import('./lessons/LessonCard')).LessonCard);
const PinTable = deferred(async () => (await import('./controls/PinTable')).PinTable);

export function App(): JSX.Element {
  const isEditing = useStore((state) => state.isEditing);
  const isEmbedded = useStore(({ scene }) => scene.embed);
  const isLesson = useStore(({ scene }) => scene.lesson !== null);
  const hasPins = useStore(({ scene }) => pinsOf(scene).length > 0);
  const focus = useStore(({ scene }) => scene.focus);
  const title = useStore(({ scene }) => scene.title || problemTitle(scene.base));
  const isShown = useShown();
  useEffect(() => {
    document.title = `${title} · Central Path`;
  }, [title]);

  const isPlotEnlarged = PLOTS.some((plot) => plot === focus);
  const hasSidebar = isLesson || CONTROLS.some((part) => part !== 'player' && isShown(part));
  const hasViews = VIEWS.some(isShown) && !isPlotEnlarged;
  const hasPlots = PLOTS.some(isShown) && (focus === null || isPlotEnlarged);
  return (
    <div className="app" data-embedded={isEmbedded || undefined}>
      {!isEmbedded && <Header />}
      <Notices />
      <main className="stage" data-side={isEditing ? 'editor' : isLesson ? 'lesson' : undefined}>
        {hasSidebar && (
          <div className="sidebar">
            <div className="sidebar-scroll">
              <div className="story">
                <Caption />
                <Deferred>
                  {isEditing ? <Editor /> : isLesson ? <LessonCard /> : isShown('problem') && <ProblemCard />}
                </Deferred>
              </div>
              {!isEditing && (
                <SettingsPanel
                  parts={ALL_SETTINGS.filter((part) => isShown(part === 'certified' ? 'tau' : part))}
                />
              )}
            </div>
            {isShown('verdict') && <Verdict />}
          </div>
        )}
        <div className="centre">
          {!hasSidebar && <Caption />}
          {hasViews ? <Views /> : hasPlots && <LivePlots />}
          <Deferred>{hasPins && <PinTable />}</Deferred>
          {isShown('player') && <Player />}
        </div>
        {hasViews && hasPlots && <LivePlots />}
      </main>
      {isEmbedded && <EmbedLink />}
      <Dialogs />
    </div>
  );
}
