import { fromRows } from '../linalg/packing';
import { createShape } from '../linalg/shape';
import { toSparse } from '../linalg/sparse';
import { InputError } from '../sdp/inputError';
import type { Origin, Problem } from '../sdp/problem';
import { quote } from '../text/numbers';
import blocks from './data/blocks.json';
import disc from './data/disc.json';
import dualityGap from './data/duality-gap.json';
import elliptope from './data/elliptope.json';
import infeasible from './data/infeasible.json';
import maxcutC5 from './data/maxcut-c5.json';
import notStrict from './data/not-strict.json';
import notUnique from './data/not-unique.json';
import oval from './data/oval.json';
import polygon from './data/polygon.json';
import quartic from './data/quartic.json';
import random10 from './data/random-10.json';
import random20 from './data/random-20.json';
import random6 from './data/random-6.json';
import thetaC5 from './data/theta-c5.json';
import unbounded from './data/unbounded.json';
import { TYPED_ENTRIES } from './typed';

export const GROUPS: Record<string, string> = {
  plane: 'Sets in the plane',
  graph: 'Sets in space, and from graphs',
  typed: 'As the textbook states them',
  larger: 'Larger',
  broken: 'When the assumptions fail',
};

export interface GalleryEntry {
  problem: Problem;
  title: string;
  /** A key of `GROUPS`. */
  group: string;
  /** In TeX. A typed problem is typeset from its text instead. */
  statement?: string;
  notice: string;
}

/** Each file is problem JSON with the four fields above added. Links name these problems, so their data must never change. */
const FILES = [
  oval,
  disc,
  polygon,
  quartic,
  elliptope,
  maxcutC5,
  thetaC5,
  blocks,
  random6,
  random10,
  random20,
  notStrict,
  notUnique,
  dualityGap,
  infeasible,
  unbounded,
];

const STANDARD_ENTRIES = FILES.map(({ name, blocks, C, A, b, title, group, statement, notice, ...rest }) => {
  const shape = createShape(blocks);
  const problem: Problem = {
    name,
    shape,
    C: fromRows(shape, C),
    A: A.map((rows) => toSparse(fromRows(shape, rows))),
    b: Float64Array.from(b),
    origin: 'origin' in rest ? (rest.origin as Origin) : { form: 'standard' },
  };
  return { problem, title, group, statement, notice };
});

export const GALLERY: readonly GalleryEntry[] = [...STANDARD_ENTRIES, ...TYPED_ENTRIES];

export const DEFAULT_PROBLEM = GALLERY[0].problem;

/** By identity, so that someone's own problem called “oval” stays their own. */
export function galleryEntryOf(problem: Problem): GalleryEntry | undefined {
  return GALLERY.find((entry) => entry.problem === problem);
}

export function galleryProblem(name: string): Problem {
  const entry = GALLERY.find(({ problem }) => problem.name === name);
  if (!entry) throw new InputError(`the gallery has no problem called ${quote(name)}.`);
  return entry.problem;
}
