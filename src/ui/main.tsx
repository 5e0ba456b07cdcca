import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { syncWithAddress } from '../state/address';
import { reopenDraft } from '../state/drafts';
import { keepRecentProblems } from '../state/recent';
import { runOnEveryChange } from '../state/runner';
import { afterFirstRun } from './afterFirstRun';
import { App } from './App';
import { listenForFiles } from './incomingFiles';
import { listenForKeys } from './keys';
import { applySavedTheme } from './theme';
import './styles/index.css';

applySavedTheme();
syncWithAddress();
runOnEveryChange();
keepRecentProblems();
reopenDraft();
listenForKeys();
listenForFiles();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);

void afterFirstRun.then(async () => (await import('./offline')).workOffline());
