import type { JSX } from 'react';
import { PLOTS } from '../../formats/link/scene';
import { usePlots } from '../../state/figures';
import { useStore } from '../../state/store';
import { ALL_SETTINGS } from '../controls/SettingsPanel';
import { Verdict } from '../controls/Verdict';
import { useViews } from '../useViews';
import { MainPanel, PlotStack, useMainFigure } from './panels';
import { LessonProblem, Pins, Playback, Settings, Story, useTopic } from './parts';
import { useMainInSight } from './useMainInSight';

/** Words and settings beside the view. The plots are a third column or, when `isSplit`, a row below. */
export function Desk({ isSplit }: { isSplit: boolean }): JSX.Element {
  const views = useViews();
  const topic = useTopic();
  const focus = useStore(({ scene }) => scene.focus);
  const plots = usePlots();
  // In their own column the plots are in sight already, so a lesson need not bring one forward.
  const main = useMainFigure(
    views,
    isSplit ? PLOTS : PLOTS.filter((name) => name === focus || !plots.includes(name)),
  );
  useMainInSight(main);
  const isTableBelow = isSplit && topic !== 'lesson';
  return (
    <main className="desk" data-topic={topic} data-enlarged={focus ?? undefined}>
      <div className="bench">
        <div className="sidebar">
          <div className="sidebar-scroll">
            <Story topic={topic}>{topic === 'lesson' && <LessonProblem />}</Story>
            {topic !== 'editor' && <Settings parts={ALL_SETTINGS} />}
          </div>
          <Verdict />
        </div>
        <div className="centre">
          <MainPanel offered={views} shown={main} />
          {!isTableBelow && <Pins isBrief={isSplit} />}
          <Playback />
        </div>
      </div>
      {isTableBelow && <Pins />}
      {(isSplit || focus === null) && <PlotStack names={plots.filter((name) => name !== main)} />}
    </main>
  );
}
