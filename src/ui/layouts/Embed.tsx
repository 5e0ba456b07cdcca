import type { JSX } from 'react';
import { DEFAULT_SCENE, PLOTS } from '../../formats/link/scene';
import { linkTo } from '../../state/address';
import { usePlots } from '../../state/figures';
import { useStore } from '../../state/store';
import { ALL_SETTINGS } from '../controls/SettingsPanel';
import { Verdict } from '../controls/Verdict';
import { useViews } from '../useViews';
import { hasTwoColumns, plotPlace } from './choose';
import { MainPanel, PlotStack, SidePanel, useMainFigure } from './panels';
import { LessonProblem, Pins, Playback, Settings, Story, useHasCaption, useTopic } from './parts';
import { useRoom } from './room';

/** What a column of text, and a row of controls under the figures, take from them, in rems. */
const STORY_WIDTH = 18;
const CONTROLS_HEIGHT = 7;

function EmbedLink(): JSX.Element {
  const link = useStore(({ scene }) => linkTo({ ...scene, embed: false }));
  return (
    <a className="embed-link" href={link} target="_blank" rel="noreferrer">
      Open in Central Path
    </a>
  );
}

/** A frame in a course page: the parts that its link chooses, as many at a time as it has room for. */
export function Embed(): JSX.Element {
  const available = useViews();
  const show = useStore(({ scene }) => scene.show);
  const isEnlarged = useStore(({ scene }) => scene.focus !== null);
  const isLesson = useTopic() === 'lesson';
  const hasCaption = useHasCaption();
  const topic = isLesson ? 'lesson' : show.includes('problem') ? 'problem' : null;
  const views = available.filter((name) => show.includes(name));
  const usual = usePlots();
  const isUnlisted = show === DEFAULT_SCENE.show;
  const plots = isUnlisted ? usual : PLOTS.filter((name) => show.includes(name));
  const hasFigures = views.length + plots.length > 0;
  const isWide = useRoom(hasTwoColumns) && topic !== null && hasFigures;
  const place = useRoom(({ width, height }) =>
    isLesson || isEnlarged
      ? 'in turn'
      : plotPlace(
          { width: width - (isWide ? STORY_WIDTH : 0), height: height - CONTROLS_HEIGHT },
          plots.length,
          views.length > 0,
        ),
  );
  const offered = place === 'in turn' && !isLesson ? [...views, ...plots] : views;
  const main = useMainFigure(offered, isLesson ? [...available, ...PLOTS] : isUnlisted ? PLOTS : []);
  const settings = ALL_SETTINGS.filter((part) => show.some((shown) => shown === part));
  return (
    <main className="board" data-wide={isWide || undefined}>
      <div className="board-body">
        {(topic || hasCaption) && <Story topic={topic}>{isLesson && isWide && <LessonProblem />}</Story>}
        <div className="board-figures">
          <div className="board-panels">
            {main && <MainPanel offered={offered} shown={main} />}
            {plots.length > 0 && place === 'beside' && <SidePanel offered={plots} first={plots[0]} />}
            {plots.length > 0 && place === 'stack' && <PlotStack names={plots} />}
          </div>
          <Pins isBrief />
          {isLesson && !isWide && <LessonProblem />}
          {show.includes('verdict') && <Verdict />}
        </div>
      </div>
      <div className="board-controls">
        <Settings parts={settings} />
        {show.includes('player') && <Playback />}
      </div>
      <EmbedLink />
    </main>
  );
}
