import { getState, setState } from '../state/store';

export function togglePresenting(): void {
  const isPresenting = !getState().isPresenting;
  setState({ isPresenting, isEditing: false });
  document.documentElement.classList.toggle('presenting', isPresenting);
  // Where full screen is refused, as on an iPhone, the large type alone still helps.
  if (isPresenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) void document.exitFullscreen();
}

document.addEventListener('fullscreenchange', () => {
  if (!document.fullscreenElement && getState().isPresenting) togglePresenting();
});
