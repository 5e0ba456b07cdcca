import { lessonHash } from '../../lessons/own/packed';
import { SINGLE_FILE } from '../offline/singleFile';

/** What the build put in the head. The rest was added while the page ran. */
const BUILT = 'meta, title, link[rel=icon], style[rel=stylesheet]';
const PROGRAM = 'script[type=module]:not([src])';
const OPEN_LESSON = `location.hash || history.replaceState(null, '', '${lessonHash('')}' + document.currentScript.dataset.lesson)`;

/** The name of the lesson that this page was saved with, if it was. */
export function lessonInPage(): string | undefined {
  return document.querySelector<HTMLElement>('script[data-lesson]')?.dataset.lesson;
}

async function singleFile(): Promise<Document> {
  // A page on a disk may not read its own file, but it holds all of it.
  if (import.meta.env.MODE === 'single') return document;
  const response = await fetch(SINGLE_FILE).catch(() => null);
  const page = new DOMParser().parseFromString(response?.ok ? await response.text() : '', 'text/html');
  if (!page.head.querySelector(PROGRAM))
    throw new Error(`${SINGLE_FILE} could not be fetched from this site.`);
  return page;
}

/** The whole program as one file that opens on a lesson. A packed lesson is base64url, so no text of it is markup. */
export async function pageWithLesson(id: string): Promise<string> {
  const page = await singleFile();
  const markup = (selector: string): string[] =>
    [...page.querySelectorAll(selector)].map(({ outerHTML }) => outerHTML);
  return [
    '<!doctype html><html lang="en"><head>',
    ...markup(`head > :is(${BUILT})`),
    `<script data-lesson="${id}">${OPEN_LESSON}</script>`,
    ...markup(`head > ${PROGRAM}`),
    '</head><body><div id="root"></div>',
    ...markup('body > noscript'),
    '</body></html>',
  ].join('\n');
}
