import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './e2e/chromium';

const PAGE_TESTS = /e2e[/\\][^/\\]+\.spec\.ts$/;

export default defineConfig({
  testDir: 'e2e',
  // Generous, because nothing here is a test of speed.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    actionTimeout: 60_000,
    launchOptions: chromiumOptions(),
  },
  projects: [
    // `npm test` runs this one, and .ci/run the rest.
    { name: 'page', testMatch: PAGE_TESTS, grepInvert: /@long/ },
    { name: 'long', testMatch: PAGE_TESTS, grep: /@long/ },
    // Every view, lesson step and gallery problem, at every size.
    { name: 'sweep', testMatch: 'sweep/**/*.spec.ts' },
    // The main flow in Firefox and WebKit; see docs/hosting.md.
    { name: 'engines', testMatch: 'engines/**/*.spec.ts' },
    // These need CSDP, readers of PDF and SVG, or other people's files; see docs/architecture.md.
    { name: 'external', testMatch: 'external/**/*.spec.ts' },
  ],
});
