import { getState, setState } from '../state/store';

export function togglePresenting(): void {
  const isPresenting = !getState().isPresenting;
  document.documentElement.classList.toggle('presenting', isPresenting);
  setState({ isPresenting, isEditing: false });
  // Where full screen is refused, as on an iPhone, the large type alone still helps.
  if (isPresenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) void document.exitFullscreen();
}

document.addEventListener('fullscreenchange', () => {
  if (!document.fullscreenElement && getState().isPresenting) togglePresenting();
});
