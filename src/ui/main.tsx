import '../state/start';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { reopenDraft } from '../state/drafts';
import { runPins } from '../state/runPins';
import { keepRecentProblems } from '../state/recent';
import { useStore } from '../state/store';
import { afterFirstRun, firstRunEnded } from './afterFirstRun';
import { App } from './App';
import { listenForFiles } from './incomingFiles';
import { listenForKeys } from './keys';
import { LiveInteraction } from './LiveInteraction';
import { applySavedTheme } from './theme';
import './styles/index.css';

const stopWatching = useStore.subscribe(({ run }) => {
  if (!run?.verdict) return;
  stopWatching();
  firstRunEnded();
});

applySavedTheme();
runPins();
keepRecentProblems();
reopenDraft();
listenForKeys();
listenForFiles();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <LiveInteraction>
      <App />
    </LiveInteraction>
  </StrictMode>,
);

void afterFirstRun.then(async () => (await import('./offline')).workOffline());
