import { DEFAULT_SCENE } from '../formats/link/scene';
import type { Reading } from '../formats/reading';
import { galleryEntryOf } from '../gallery';
import { messageOf } from '../sdp/inputError';
import { checkFileSize } from '../sdp/limits';
import type { Problem } from '../sdp/problem';
import { DEFAULT_SETTINGS, type Settings } from '../solver/settings';
import { suggestedMu0 } from '../solver/suggestedMu0';
import type { Upload } from '../worker/views.worker';
import { viewChannel } from './channels';
import { changeScene, changeSettings, getState, setState, showAlert } from './store';

const NO_GIVEN_START = { x0: null, y0: null, z0: null };

/** The settings, less a given start, which fits only the problem that it was made for. */
function portable(settings: Settings): Settings {
  return { ...settings, ...NO_GIVEN_START, start: settings.start === 'point' ? 'centre' : settings.start };
}

/** The μ₀ that a problem opens with. Gallery problems have the default, as their notes assume. */
function openingMu0(problem: Problem): number {
  return galleryEntryOf(problem) ? DEFAULT_SETTINGS.mu0 : suggestedMu0(problem);
}

function show(
  { problem, warnings }: Reading,
  changes: Partial<typeof DEFAULT_SCENE>,
  gesture: string | null,
): void {
  changeScene({ base: problem, b: null, c: null, k: null, zoom: null, ...changes }, gesture);
  setState({ readingWarnings: warnings, alert: null, isPlaying: false });
}

/** Gallery problems start from the defaults. Imported ones take long steps. A lesson ends, unless at a “Try it”. */
export function openProblem(reading: Reading, start: Partial<Settings> = {}): void {
  const rule = galleryEntryOf(reading.problem) ? 'fixed' : 'long';
  setState({ isEditing: false, dialog: null });
  show(
    reading,
    {
      settings: { ...DEFAULT_SETTINGS, rule, mu0: openingMu0(reading.problem), ...start },
      pins: [],
      compared: [],
      pane: null,
      side: null,
      turn: null,
      follow: false,
      title: '',
      note: '',
      ...(getState().task ? {} : { lesson: null, lessonStep: 1 }),
    },
    null,
  );
}

/** An edit keeps the settings and the view, so that only what was edited changes. μ₀ follows the data until it is chosen. */
export function editProblem(reading: Reading): void {
  const { base, settings, pins } = getState().scene;
  const mu0 = settings.mu0 === openingMu0(base) ? openingMu0(reading.problem) : settings.mu0;
  show(reading, { settings: { ...portable(settings), mu0 }, pins: pins.map(portable) }, 'edit');
}

export function chooseStart(start: Settings['start']): void {
  changeSettings({ ...NO_GIVEN_START, start });
}

const reader = viewChannel();

/** What is no problem may be a lesson, whose reader is fetched only then. */
async function openLessonOrRefuse(uploads: Upload[], refusal: string): Promise<void> {
  const lessons = await import('./lessonFiles').catch(() => null);
  if (!lessons?.openLessonFile(uploads)) showAlert(refusal);
}

/** Whatever goes wrong, the current problem stays. */
export function openUploads(uploads: Upload[]): void {
  setState({ reading: uploads[0].name || 'the pasted text' });
  reader.start('read', { uploads, current: getState().problem }, null, {
    update(opened) {
      setState({ reading: null, alert: null });
      const reading = opened?.findLast((item) => 'problem' in item);
      const last = opened?.at(-1);
      const start = last && 'start' in last ? last.start : {};
      if (reading) openProblem(reading, start);
      else changeSettings(start);
    },
    fail(message, isBadInput) {
      setState({ reading: null });
      if (isBadInput) void openLessonOrRefuse(uploads, message);
      else showAlert(`The file could not be read: ${message}.`);
    },
  });
}

export async function openFiles(files: File[]): Promise<void> {
  const uploads: Upload[] = [];
  for (const file of files) {
    try {
      checkFileSize(file.size);
      uploads.push({ name: file.name, content: new Uint8Array(await file.arrayBuffer()) });
    } catch (error) {
      return showAlert(`${file.name} was not opened: ${messageOf(error)}`);
    }
  }
  if (uploads.length > 0) openUploads(uploads);
}
