import type { JSX } from 'react';
import { type FigureName, isView, PLOTS } from '../../formats/link/scene';
import { usePlots } from '../../state/figures';
import { useStore } from '../../state/store';
import { Verdict } from '../controls/Verdict';
import { useViews } from '../useViews';
import { hasTwoColumns } from './choose';
import { MainPanel, SidePanel, useMainFigure } from './panels';
import { LessonProblem, Pins, Playback, Settings, Story, useHasCaption, useTopic } from './parts';
import { useRoom } from './room';

/** The other views have several parts of their own, and take the whole stage. */
const LEAVES_ROOM: FigureName[] = ['path', 'map'];

/** The hall: one or two figures, one sentence, and the sliders. A lesson's text takes the second figure's place. */
export function Stage(): JSX.Element {
  const views = useViews();
  const isLesson = useTopic() === 'lesson';
  const hasCaption = useHasCaption();
  const isEnlarged = useStore(({ scene }) => scene.focus !== null);
  const isWide = useRoom(hasTwoColumns);
  const plots = usePlots();
  const offered = isWide ? views : [...views, ...plots];
  const main = useMainFigure(offered, PLOTS);
  const hasSide = isWide && !isLesson && !isEnlarged && LEAVES_ROOM.includes(main);
  return (
    <main className="board" data-wide={isWide || undefined}>
      <div className="board-body">
        {isLesson && <Story topic="lesson">{isWide && <LessonProblem />}</Story>}
        <div className="board-figures">
          <div className="board-panels">
            <MainPanel offered={offered} shown={main} />
            {hasSide && (
              <SidePanel offered={['problem', ...plots]} first={hasCaption ? 'problem' : plots[0]} />
            )}
          </div>
          {(hasSide || main === 'path' || !isView(main)) && <Pins isBrief />}
          {isLesson && !isWide && <LessonProblem />}
          <Verdict />
        </div>
      </div>
      <div className="board-controls">
        <Settings parts={['tau', 'mu0']} />
        <Playback />
      </div>
    </main>
  );
}
