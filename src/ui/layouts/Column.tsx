import type { JSX } from 'react';
import { PLOTS } from '../../formats/link/scene';
import { usePlots } from '../../state/figures';
import { useStore } from '../../state/store';
import { Verdict } from '../controls/Verdict';
import { useViews } from '../useViews';
import { MainPanel, PlotStack, useMainFigure } from './panels';
import { LessonProblem, Pins, Playback, Settings, Story, useTopic } from './parts';
import { useMainInSight } from './useMainInSight';

/** A phone: the picture, τ and the verdict on the first screen, and the problem next. */
export function Column(): JSX.Element {
  const views = useViews();
  const topic = useTopic();
  const focus = useStore(({ scene }) => scene.focus);
  const plots = usePlots();
  const main = useMainFigure(views, PLOTS);
  useMainInSight(main);
  const isEditing = topic === 'editor';
  return (
    <main className="column" data-topic={topic} data-enlarged={focus ?? undefined}>
      <div className="opening">
        <Story topic={topic === 'problem' ? null : topic} />
        {isEditing && <Verdict />}
        <MainPanel offered={views} shown={main} />
        {topic === 'lesson' && <Pins isBrief />}
        {topic === 'lesson' && <LessonProblem />}
      </div>
      {!isEditing && <Settings parts={['tau']} />}
      {!isEditing && <Verdict />}
      <Playback />
      {topic !== 'lesson' && <Pins />}
      {topic === 'problem' && <Story topic={topic} hasCaption={false} />}
      {!isEditing && <Settings label="More settings" parts={['certified', 'mu0', 'eps', 'method']} />}
      <PlotStack names={plots.filter((name) => name !== main)} />
    </main>
  );
}
