import { afterEach, expect, test, vi } from 'vitest';
import { fromStored } from '../lessons/own/stored';
import { fixture } from '../testing/fixtures';
import { lessonDrafts, saveLessonDraft } from './lessonDrafts';

afterEach(() => vi.unstubAllGlobals());

test('a draft that version 1 stored opens whole, and saving it loses nothing', () => {
  const stored = JSON.parse(fixture('lessons/v1/storage.json').toString());
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored[key] ?? null,
    setItem: (key, text) => (stored[key] = text),
  });
  const drafts = lessonDrafts();
  const sequence = fromStored(JSON.parse(fixture('lessons/v1/lesson.json').toString()));
  expect(drafts).toEqual([{ id: '2841937210-77310254', sequence }]);
  expect(saveLessonDraft(drafts[0])).toBe(true);
  expect(lessonDrafts()).toEqual(drafts);
});
