import { readLink } from '../../formats/link';
import { encodeProblem } from '../../formats/link/data';
import { type FigureName, isView, type Scene } from '../../formats/link/scene';
import { InputError } from '../../sdp/inputError';
import { type OwnStep, type Sequence, stepLink } from './sequence';

/** A sequence in the editor, and which of its steps is open. */
export interface Page {
  sequence: Sequence;
  open: number | null;
}

export type Edit = (page: Page) => Page;

/** What must change in a scene for a figure to be in sight. */
export function showing({ view, focus }: Scene, watch: FigureName): Partial<Scene> {
  return {
    ...(isView(watch) && watch !== view && { view: watch, pane: null }),
    focus: focus && watch,
  };
}

function capture(scene: Scene, watch: FigureName): Pick<OwnStep, 'link' | 'watch'> {
  if (encodeProblem(scene.base) === null) throw new InputError('this problem is past the limit for a link.');
  return { link: stepLink({ ...scene, ...showing(scene, watch) }), watch };
}

function withSteps({ sequence }: Page, steps: readonly OwnStep[], open: number | null): Page {
  return { sequence: { ...sequence, steps }, open };
}

export function retitle(title: string): Edit {
  return (page) => ({ ...page, sequence: { ...page.sequence, title } });
}

/** After the open step, or else at the end. */
export function addScene(scene: Scene): Edit {
  return (page) => {
    const { steps } = page.sequence;
    const at = page.open === null ? steps.length : page.open + 1;
    const step = { title: '', text: '', ...capture(scene, scene.focus ?? scene.view) };
    return withSteps(page, steps.toSpliced(at, 0, step), at);
  };
}

export function changeStep(at: number, changes: Partial<OwnStep>): Edit {
  return (page) => {
    const { steps } = page.sequence;
    return withSteps(page, steps.with(at, { ...steps[at], ...changes }), page.open);
  };
}

/** A plot stays watched, and a view gives way to the one that is now open. */
export function replaceScene(at: number, scene: Scene): Edit {
  return (page) => {
    const { watch } = page.sequence.steps[at];
    return changeStep(at, capture(scene, scene.focus ?? (isView(watch) ? scene.view : watch)))(page);
  };
}

export function watchFigure(at: number, watch: FigureName): Edit {
  return (page) => changeStep(at, capture(readLink(page.sequence.steps[at].link), watch))(page);
}

export function swapSteps(a: number, b: number): Edit {
  return (page) => {
    const { steps } = page.sequence;
    const open = page.open === a ? b : page.open === b ? a : page.open;
    return withSteps(page, steps.with(a, steps[b]).with(b, steps[a]), open);
  };
}

export function removeStep(at: number): Edit {
  return (page) => {
    const open = page.open === null || page.open === at ? null : page.open - Number(page.open > at);
    return withSteps(page, page.sequence.steps.toSpliced(at, 1), open);
  };
}
