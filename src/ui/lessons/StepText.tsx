import { type JSX, useMemo } from 'react';
import { readLink } from '../../formats/link';
import { pinsOf, problemOf } from '../../formats/link/scene';
import { sceneFacts } from '../../lessons/facts';
import type { LessonStep } from '../../lessons/lesson';
import { viewChannel } from '../../state/channels';
import { append, useJob } from '../useJob';
import { Paragraph } from './Paragraph';

const channel = viewChannel();

/** The text is about the step's own runs, so its numbers stay true while the reader tries other settings. */
export function StepText({ step: { link, title, text, task } }: { step: LessonStep }): JSX.Element {
  const request = useMemo(() => {
    const scene = readLink(link);
    return {
      scene,
      input: [scene.settings, ...pinsOf(scene)],
      subject: { problem: problemOf(scene), linearSolver: 'auto' as const },
    };
  }, [link]);
  const hasFacts = text.some((paragraph) => paragraph.includes('{{'));
  const result = useJob(channel, 'runs', hasFacts ? request : null, append);
  const factOf = sceneFacts(request.scene, (result?.request === request && result.value) || []);
  const heading = title || (task && 'Try it.');
  return (
    <>
      {heading && <h3>{heading}</h3>}
      {text.map((paragraph, i) => (
        <Paragraph key={i} text={paragraph} factOf={factOf} />
      ))}
    </>
  );
}
