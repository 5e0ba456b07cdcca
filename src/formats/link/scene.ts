import { fromUpperTriangle } from '../../linalg/packing';
import { DEFAULT_PROBLEM } from '../../gallery';
import type { Problem } from '../../sdp/problem';
import { type DirectionName, DIRECTIONS } from '../../solver/directions';
import { RULES } from '../../solver/rules';
import { DEFAULT_SETTINGS, type Settings } from '../../solver/settings';

export const VIEWS = ['path', 'step', 'map', 'eigenvalues', 'table', 'meaning'] as const;
export const PAPER_PLOTS = ['merit', 'distance', 'singular'] as const;
export const GAP_PLOTS = ['merit', 'gap', 'neighbourhood'] as const;
const BARRIER_PLOTS = ['merit', 'gap', 'decrement'] as const;
export const PLOTS = [...PAPER_PLOTS, 'gap', 'neighbourhood', 'decrement'] as const;
export const CONTROLS = ['problem', 'tau', 'mu0', 'eps', 'method', 'verdict', 'player'] as const;
export const LAYERS = ['levels', 'branches', 'dikin', 'neighbourhood'] as const;
export const PANES = ['picture', 'merit', 'proof', 'spectra', 'matrices', 'assumption'] as const;
export const MAX_PINS = 4;

export type ViewName = (typeof VIEWS)[number];
export type PlotName = (typeof PLOTS)[number];
export type FigureName = ViewName | PlotName;
export type PartName = FigureName | (typeof CONTROLS)[number];
export type PaneName = (typeof PANES)[number];
export type Layer = (typeof LAYERS)[number];

export function isView(name: FigureName): name is ViewName {
  return VIEWS.some((view) => view === name);
}

/** What is on the screen, apart from the problem and the runs. */
export interface Display {
  view: ViewName;
  /** The part of the view to show where there is no room for all of it; null is its first. */
  pane: PaneName | null;
  /** The selected iterate; null is the last. */
  k: number | null;
  /** Null opens on the side that can be drawn whole. */
  side: 'primal' | 'dual' | null;
  layers: readonly Layer[];
  /** The plots beside the view; none leaves them to the method. */
  plots: readonly PlotName[];
  follow: boolean;
  /** The centre and half-height of the Path view's window; null fits the set. */
  zoom: readonly number[] | null;
  /** Azimuth and elevation of the solid, in degrees. */
  turn: readonly number[] | null;
  /** Where the hyperplane that rounds a max-cut stands, in degrees from the horizontal. */
  hyperplane: number;
  /** The one figure that is enlarged. */
  focus: FigureName | null;
  lesson: string | null;
  lessonStep: number;
  embed: boolean;
  /** The parts of an embedded page. */
  show: readonly PartName[];
  title: string;
  note: string;
}

/** A dragged objective, in place of the problem's own: b, or the upper triangle of C. */
export interface Objective {
  b: readonly number[] | null;
  c: readonly number[] | null;
}

/** Everything that a link holds. */
export interface Scene extends Display, Objective {
  /** A gallery problem, known by identity, or someone's own. */
  base: Problem;
  settings: Settings;
  /** Runs that keep the settings they were pinned with. */
  pins: readonly Settings[];
  /** Directions that are run beside the current one, at whatever its settings are. */
  compared: readonly DirectionName[];
}

/** Part of version 1 of the link format. */
export const DEFAULT_SCENE: Scene = {
  base: DEFAULT_PROBLEM,
  b: null,
  c: null,
  settings: DEFAULT_SETTINGS,
  pins: [],
  compared: [],
  view: 'path',
  pane: null,
  k: null,
  side: null,
  layers: ['levels', 'branches'],
  plots: [],
  follow: false,
  zoom: null,
  turn: null,
  hyperplane: 0,
  focus: null,
  lesson: null,
  lessonStep: 1,
  embed: false,
  show: [...VIEWS, ...PAPER_PLOTS, 'tau', 'mu0', 'verdict', 'player'],
  title: '',
  note: '',
};

/** The settings of every run that is drawn over the current one: the compared directions, then the pins. */
export function pinsOf({
  settings,
  compared,
  pins,
}: Pick<Scene, 'settings' | 'compared' | 'pins'>): Settings[] {
  const others = compared.filter((direction) => direction !== settings.direction);
  return [
    ...others.slice(0, MAX_PINS - pins.length).map((direction) => ({ ...settings, direction })),
    ...pins,
  ];
}

/** The plots beside the view. There is room for three. */
export function plotsOf({ plots, settings }: Pick<Scene, 'plots' | 'settings'>): readonly PlotName[] {
  if (plots.length > 0) return plots.slice(0, PAPER_PLOTS.length);
  const [{ isPrimalDual, isSymmetrised }, { recentres, damps }] = [
    DIRECTIONS[settings.direction],
    RULES[settings.rule],
  ];
  if (!isPrimalDual && recentres) return BARRIER_PLOTS;
  return isSymmetrised || damps === 'all' ? GAP_PLOTS : PAPER_PLOTS;
}

export function toggled(layers: readonly Layer[], layer: Layer): Layer[] {
  return layers.includes(layer) ? layers.filter((other) => other !== layer) : [...layers, layer];
}

/** The problem that is solved. */
export function problemOf({ base, b, c }: Pick<Scene, 'base' | 'b' | 'c'>): Problem {
  if (!b && !c) return base;
  return { ...base, b: b ? Float64Array.from(b) : base.b, C: c ? fromUpperTriangle(base.shape, c) : base.C };
}
