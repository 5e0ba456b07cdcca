import { galleryEntryOf, galleryProblem } from '../../gallery';
import { InputError } from '../../sdp/inputError';
import { LIMITS } from '../../sdp/limits';
import type { Problem } from '../../sdp/problem';
import { type DirectionName, DIRECTIONS } from '../../solver/directions';
import { DEFAULT_SETTINGS, type Settings } from '../../solver/settings';
import { quote } from '../../text/numbers';
import { decodeProblem, encodeProblem } from './data';
import {
  choiceField,
  choicesField,
  type Fields,
  flagField,
  formatFields,
  listField,
  numberField,
  parseFields,
  textField,
} from './fields';
import {
  CONTROLS,
  DEFAULT_SCENE,
  type Display,
  LAYERS,
  MAX_PINS,
  type Objective,
  PANES,
  PLOTS,
  type Scene,
  VIEWS,
} from './scene';
import { checkLength, checkStartFits, SETTING_FIELDS } from './settings';

const VERSION = 1;
export const MAX_TITLE = 200;
export const MAX_NOTE = 2000;
/** Mail and chat programs break or cut longer links. */
export const SAFE_LINK_LENGTH = 2000;

const SCENE_FIELDS: Fields<Objective & Display & Pick<Scene, 'compared'>> = {
  compared: choicesField('compare', Object.keys(DIRECTIONS) as DirectionName[]),
  b: listField('b'),
  c: listField('c'),
  k: numberField('k', { min: 0, max: 1e15 }, true),
  view: choiceField('view', VIEWS),
  pane: choiceField('pane', PANES),
  side: choiceField('side', ['primal', 'dual']),
  layers: choicesField('layers', LAYERS),
  plots: choicesField('plots', PLOTS),
  follow: flagField('follow'),
  zoom: listField('zoom', 3),
  turn: listField('turn', 2),
  hyperplane: numberField('hyperplane', { min: 0, max: 360 }),
  focus: choiceField('focus', [...VIEWS, ...PLOTS]),
  // A lesson of one's own is its own name.
  lesson: textField('lesson', LIMITS.linkBytes),
  lessonStep: numberField('lesson-step', { min: 1, max: 100 }, true),
  embed: flagField('embed'),
  show: choicesField('show', [...VIEWS, ...PLOTS, ...CONTROLS]),
  title: textField('title', MAX_TITLE),
  note: textField('note', MAX_NOTE),
};

function formatSettings(settings: Settings): [string, string][] {
  return formatFields(SETTING_FIELDS, settings, DEFAULT_SETTINGS);
}

/** Equal for settings that give the same run. */
export function settingsKey(settings: Settings): string {
  return (
    formatSettings(settings)
      .map((pair) => pair.join(':'))
      .join(';') || 'rule:fixed'
  );
}

/** The hash of a link, without its `#`. Defaults are left out. */
export function writeLink(scene: Scene): string {
  const pairs: string[][] = [
    ['v', String(VERSION)],
    ...(galleryEntryOf(scene.base) ? [['problem', scene.base.name]] : []),
    ...formatSettings(scene.settings),
    ...scene.pins.map((pin) => ['pin', settingsKey(pin)]),
    ...formatFields(SCENE_FIELDS, scene, DEFAULT_SCENE),
  ];
  // Last, so that a link that was cut short fails its checksum instead of quietly losing settings.
  if (!galleryEntryOf(scene.base)) pairs.push(['data', encodeProblem(scene.base) ?? TOO_LARGE]);
  return pairs.map(([key, text]) => `${key}=${escapeValue(text)}`).join('&');
}

const TOO_LARGE = 'too-large';

function escapeValue(text: string): string {
  // URLSearchParams also copes with half a surrogate pair, which encodeURIComponent throws on.
  const escaped = new URLSearchParams({ _: text }).toString().slice(2);
  return escaped.replace(/%(2C|3A|3B)(?!$)/g, decodeURIComponent).replace(/\.$/, '%2E');
}

/** Reads a whole address or only its hash. Unknown keys are ignored. */
export function readLink(link: string): Scene {
  const query = new URLSearchParams(link.slice(link.indexOf('#') + 1).trim());
  const version = query.get('v') ?? String(VERSION);
  if (/^\d+$/.test(version) && Number(version) > VERSION) {
    throw new InputError(
      `it has format version ${version}, from a newer Central Path; this one reads version ${VERSION}.`,
    );
  }
  if (version !== String(VERSION)) throw new InputError(`v must be ${VERSION}, not ${quote(version)}.`);

  const base = readProblem(query);
  const readSettings = (lookUp: (key: string) => string | null | undefined, prefix = ''): Settings => {
    const settings = { ...DEFAULT_SETTINGS, ...parseFields(SETTING_FIELDS, lookUp, prefix) };
    checkStartFits(settings, base);
    return settings;
  };
  const pins = query.getAll('pin').map((pin) => {
    const values = new Map(pin.split(';').map((pair) => pair.split(':') as [string, string]));
    return readSettings((key) => values.get(key), 'a pin’s ');
  });
  if (pins.length > MAX_PINS)
    throw new InputError(`it pins ${pins.length} runs, above the limit of ${MAX_PINS}.`);
  const lookUp = (key: string): string | null => query.get(key);
  const scene = {
    ...DEFAULT_SCENE,
    ...parseFields(SCENE_FIELDS, lookUp),
    base,
    settings: readSettings(lookUp),
    pins,
  };
  checkLength('b', scene.b, base.A.length);
  checkLength('c', scene.c, base.shape.dimension);
  if (scene.zoom && !(scene.zoom[2] > 0)) throw new InputError('the last number of zoom must be positive.');
  return scene;
}

function readProblem(query: URLSearchParams): Problem {
  const data = query.get('data');
  if (data === TOO_LARGE)
    throw new InputError('its problem was past the limit for a link. Open the file instead.');
  return data === null
    ? galleryProblem(query.get('problem') ?? DEFAULT_SCENE.base.name)
    : decodeProblem(data);
}
