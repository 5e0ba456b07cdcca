import type { JSX } from 'react';
import { pinsOf } from '../../formats/link/scene';
import { useStore } from '../../state/store';
import { Deferred, deferred } from '../Deferred';
import { Caption, ProblemCard } from '../ProblemCard';

const Editor = deferred(async () => (await import('../editor/Editor')).Editor);
const LessonCard = deferred(async () => (await import('../lessons/LessonCard')).LessonCard);
const PinTable = deferred(async () => (await import('../controls/PinTable')).PinTable);
const PinKey = deferred(async () => (await import('../controls/PinTable')).PinKey);

export type Topic = 'editor' | 'lesson' | 'problem';

export function useTopic(): Topic {
  return useStore(({ isEditing, scene }) =>
    isEditing ? 'editor' : scene.lesson === null ? 'problem' : 'lesson',
  );
}

export function useHasCaption(): boolean {
  return useStore(({ scene }) => Boolean(scene.title || scene.note));
}

const CARDS = { editor: Editor, lesson: LessonCard, problem: ProblemCard };

/** The words that go with the figures: the link's caption, and the card of the topic. */
export function Story({
  topic,
  hasCaption = true,
}: {
  topic: Topic | null;
  hasCaption?: boolean;
}): JSX.Element {
  const Card = topic && CARDS[topic];
  return (
    <div className="story">
      {hasCaption && <Caption />}
      <Deferred>{Card && <Card />}</Deferred>
    </div>
  );
}

/** The pinned runs, if any: as a table, or in a line where the figures need the room. */
export function Pins({ isBrief = false }: { isBrief?: boolean }): JSX.Element {
  const hasPins = useStore(({ scene }) => pinsOf(scene).length > 0);
  return <Deferred>{hasPins && (isBrief ? <PinKey /> : <PinTable />)}</Deferred>;
}
