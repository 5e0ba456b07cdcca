import type { JSX, ReactNode } from 'react';
import { pinsOf } from '../../formats/link/scene';
import { useStore } from '../../state/store';
import { Player } from '../controls/Player';
import { type SettingPart, SettingsPanel } from '../controls/SettingsPanel';
import { Deferred, deferred } from '../Deferred';
import { Caption, ProblemCard } from '../ProblemCard';

const Editor = deferred(async () => (await import('../editor/Editor')).Editor);
const LessonCard = deferred(async () => (await import('../lessons/LessonCard')).LessonCard);
const LessonEditor = deferred(async () => (await import('../author/LessonEditor')).LessonEditor);
const PinTable = deferred(async () => (await import('../controls/PinTable')).PinTable);
const PinKey = deferred(async () => (await import('../controls/PinTable')).PinKey);

export type Topic = 'editor' | 'lesson' | 'writing' | 'problem';

export function useTopic(): Topic {
  return useStore(({ isEditing, isWriting, scene }) =>
    isEditing ? 'editor' : scene.lesson !== null ? 'lesson' : isWriting ? 'writing' : 'problem',
  );
}

export function useHasCaption(): boolean {
  return useStore(({ scene }) => Boolean(scene.title || scene.note));
}

const CARDS = { editor: Editor, lesson: LessonCard, writing: LessonEditor, problem: ProblemCard };

/** The words that go with the figures: the link's caption, and the card of the topic. */
export function Story({
  topic,
  hasCaption = true,
  children,
}: {
  topic: Topic | null;
  hasCaption?: boolean;
  children?: ReactNode;
}): JSX.Element {
  const Card = topic && CARDS[topic];
  return (
    <div className="story">
      {hasCaption && <Caption />}
      <Deferred>{Card && <Card />}</Deferred>
      {children}
    </div>
  );
}

/** The problem that a lesson is about. Each layout puts it where it costs the text and the figure least. */
export function LessonProblem(): JSX.Element {
  return (
    <div className="lesson-problem">
      <ProblemCard isBrief />
    </div>
  );
}

/** The settings, less those that a lesson's “Try it” has taken into its card. */
export function Settings({ parts, label }: { parts: SettingPart[]; label?: string }): JSX.Element {
  const taken = useStore(({ task }) => task?.controls);
  return <SettingsPanel label={label} parts={parts.filter((part) => !taken?.includes(part))} />;
}

/** The player, unless a “Try it” has taken it likewise. */
export function Playback(): JSX.Element | null {
  return useStore(({ task }) => task?.controls?.includes('player')) ? null : <Player />;
}

/** The pinned runs, if any: as a table, or in a line where the figures need the room. */
export function Pins({ isBrief = false }: { isBrief?: boolean }): JSX.Element {
  const hasPins = useStore(({ scene }) => pinsOf(scene).length > 0);
  return <Deferred>{hasPins && (isBrief ? <PinKey /> : <PinTable />)}</Deferred>;
}
