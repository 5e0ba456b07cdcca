import { type Diagnostics, type Iterate, stepFrom } from '../../../analysis/iterate';
import type { RejectedTrial } from '../../../analysis/trace';
import { authorSide, ownValue } from '../../../sdp/origin';
import { isPaperMethod } from '../../../solver/settings';
import type { ShownRun } from '../../figure/shownRun';

export interface Column {
  title: string;
  /** In ems, with its padding. */
  width: number;
  isNote?: boolean;
  text(iterate: Iterate, measured: Diagnostics | undefined): string;
  /** A rejected trial has only the first few figures. */
  trialText?(trial: RejectedTrial): string;
}

const PADDING = 0.8;

/** Figures are all equally wide, and signs a little wider. */
export function widthOf(text: string): number {
  return 0.5 * text.length + 0.2 * (text.split('−').length - 1) + PADDING;
}

function short(value: number | null | undefined): string {
  return value?.toExponential(2).replace('e+', 'e').replaceAll('-', '−') ?? '–';
}

function shared(title: string, field: 'mu' | 'meritBefore' | 'merit'): Column {
  const text = (row: Iterate | RejectedTrial): string => short(row[field]);
  return { title, width: widthOf('0.00e−10'), text, trialText: text };
}

function figure(
  title: string,
  valueOf: (iterate: Iterate, measured?: Diagnostics) => number | null | undefined,
): Column {
  return {
    title,
    width: widthOf('0.00e−10'),
    text: (iterate, measured) => short(valueOf(iterate, measured)),
  };
}

function signed(title: string, valueOf: (iterate: Iterate) => number): Column {
  return { ...figure(title, valueOf), width: widthOf('−0.00e−10') };
}

function noteOf({ isOutside, halved, isCentred }: Iterate, mustHalve: boolean): string {
  if (mustHalve && halved === false) return isOutside ? 'outside, not halved' : 'not halved';
  if (isOutside) return 'outside the cone';
  return isCentred ? 'centred' : '';
}

export function columnsOf({ problem, iterates, settings }: ShownRun): Column[] {
  const note = (iterate: Iterate): string => noteOf(iterate, isPaperMethod(settings));
  const decrement = figure('decrement', ({ k }) => stepFrom(iterates, k)?.decrement);
  const hasDecrement = iterates.at(-1)?.decrement !== undefined;
  const objective = ({ primalObjective, dualObjective }: Iterate): string => {
    const value = ownValue(problem, authorSide(problem) === 'primal' ? primalObjective : dualObjective);
    return Number.isFinite(value) ? value.toPrecision(10).replace('e+', 'e').replaceAll('-', '−') : '–';
  };
  const notes: Column = { title: 'note', width: 8.6, isNote: true, text: note };
  return [
    shared('μ', 'mu'),
    ...(hasDecrement ? [decrement, notes] : [shared('before', 'meritBefore')]),
    shared('merit', 'merit'),
    figure('distance', (_, measured) => measured?.distance),
    {
      title: 'objective',
      width: Math.max(...iterates.map((iterate) => widthOf(objective(iterate)))),
      text: objective,
    },
    ...(!hasDecrement && iterates.some(note) ? [notes] : []),
    figure('σ_min', (_, measured) => measured?.sigmaMin),
    figure('σ_max', (_, measured) => measured?.sigmaMax),
    signed('λ_min X', ({ lambdaMinX }) => lambdaMinX),
    signed('λ_min Z', ({ lambdaMinZ }) => lambdaMinZ),
    signed('gap', ({ primalObjective, dualObjective }) => primalObjective - dualObjective),
  ];
}

/** The columns in order, as many to a page as fit whole in `width` ems. */
export function pagesOf(columns: Column[], width: number): Column[][] {
  const pages: Column[][] = [];
  let used = 0;
  for (const column of columns) {
    if (pages.length === 0 || used + column.width > width) {
      pages.push([]);
      used = 0;
    }
    pages.at(-1)!.push(column);
    used += column.width;
  }
  return pages;
}
