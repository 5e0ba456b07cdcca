import * as v from 'valibot';
import { load, save } from '../state/storage';

/** Without a saved choice the page follows the system. */
export function applySavedTheme(): void {
  const theme = load('theme', v.picklist(['light', 'dark']));
  if (theme) document.documentElement.dataset.theme = theme;
}

export function toggleTheme(): void {
  const current =
    document.documentElement.dataset.theme ??
    (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  save('theme', current === 'dark' ? 'light' : 'dark');
  applySavedTheme();
}
