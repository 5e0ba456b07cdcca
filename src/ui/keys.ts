import { plotsOf, VIEWS } from '../formats/link/scene';
import { showFigure } from '../state/figures';
import { stepBy, togglePlay } from '../state/selection';
import { changeScene, getState, openDialog } from '../state/store';
import { togglePresenting } from './presenting';

export function isTyping(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.matches(
      'textarea, select, [contenteditable=true], input:not([type=range], [type=checkbox], [type=radio], [type=file])',
    )
  );
}

/** In a lesson a clicker turns its pages; otherwise it steps through the run. */
function turnPage(count: number): void {
  if (getState().scene.lesson === null) stepBy(count);
  else void import('./lessons/navigation').then(({ turnLessonPage }) => turnLessonPage(count));
}

function enlargeNext(): void {
  const { scene } = getState();
  const order = [null, scene.view, ...plotsOf(scene)];
  changeScene({ focus: order[(order.indexOf(scene.focus) + 1) % order.length] });
}

function leave(): void {
  if (getState().scene.focus) changeScene({ focus: null });
  else if (getState().isPresenting) togglePresenting();
}

const ACTIONS: Record<string, () => void> = {
  ' ': togglePlay,
  ArrowLeft: () => stepBy(-1),
  ArrowRight: () => stepBy(1),
  PageUp: () => turnPage(-1),
  PageDown: () => turnPage(1),
  Home: () => stepBy(-Infinity),
  End: () => stepBy(Infinity),
  f: enlargeNext,
  p: togglePresenting,
  '?': () => openDialog('keys'),
  Escape: leave,
  ...Object.fromEntries(VIEWS.map((view, i) => [String(i + 1), () => showFigure(view)])),
};

/** Whether the focused control has a use of its own for this key. */
function isTakenBy(target: EventTarget | null, key: string): boolean {
  // A clicker must step whatever was touched last.
  if (
    !(target instanceof Element) ||
    (key.startsWith('Page') && !target.matches('textarea, [contenteditable=true]'))
  )
    return false;
  if (isTyping(target)) return true;
  if (key === ' ') return target.matches('button, summary, a, input:not([type=range])');
  return /^(Arrow|Home|End)/.test(key) && target.matches('input, .table-scroll, .fitted');
}

export function listenForKeys(): void {
  addEventListener('keydown', (event) => {
    const { key, target } = event;
    const action = ACTIONS[key?.length === 1 ? key.toLowerCase() : key];
    const isModified = event.ctrlKey || event.metaKey || event.altKey;
    if (!action || isModified || event.defaultPrevented || getState().dialog || isTakenBy(target, key))
      return;
    if (key === 'Escape' && document.querySelector(':popover-open')) return;
    event.preventDefault();
    action();
  });
}
