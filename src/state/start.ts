import { syncWithAddress } from './address';
import { runOnEveryChange } from './runner';

// Imported before React's renderer, so that the worker solves while that is still being set up.
syncWithAddress();
runOnEveryChange();
