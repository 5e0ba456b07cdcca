import { appendFileSync, readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig, mergeConfig, type Plugin, type ViteUserConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };
import { assemblyScript } from './tools/assemblyScript.ts';
import { earlySolver } from './tools/earlySolver.ts';
import { leaveOut } from './tools/leaveOut.ts';
import { serviceWorker } from './tools/serviceWorker.ts';

const SINGLE_FILE = 'centralpath.html';
const BROWSERS = ['chrome123', 'firefox128', 'safari17.5'];
/** jsPDF loads these to turn HTML and SVG into bitmaps, which we never ask of it. */
const UNUSED_BY_JSPDF = ['html2canvas', 'dompurify', 'canvg'];

/** Vite's list of licences misses what is only in a worker or a style sheet. */
const UNLISTED = ['ml-matrix', 'three', '@fontsource/stix-two-text', '@fontsource/stix-two-math'];

const remainingLicences: Plugin = {
  name: 'remaining-licences',
  writeBundle({ dir }) {
    for (const name of UNLISTED)
      appendFileSync(
        `${dir}/licences.md`,
        `\n## ${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`,
      );
  },
};

function page(): ViteUserConfig {
  return {
    // Relative, so that the page works from any sub-path.
    base: './',
    plugins: [react(), earlySolver(), remainingLicences, serviceWorker(SINGLE_FILE)],
    build: {
      outDir: 'dist/page',
      target: BROWSERS,
      license: { fileName: 'licences.md' },
      chunkSizeWarningLimit: 700,
    },
    test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
  };
}

/** Inlines the icon, and takes a name of its own beside index.html. */
const asOneFile: Plugin = {
  name: 'as-one-file',
  enforce: 'post',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) =>
      html.replace('/icon.svg', `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`),
  },
  generateBundle(_options, bundle) {
    const html = bundle['index.html'];
    if (html.type === 'asset') this.emitFile({ type: 'asset', fileName: SINGLE_FILE, source: html.source });
    delete bundle['index.html'];
  },
};

/** The same page with everything inside it, workers included, since file:// allows no fetching. */
function singleFile(): ViteUserConfig {
  return {
    plugins: [react(), viteSingleFile(), asOneFile],
    publicDir: false,
    resolve: { alias: [{ find: /\?worker$/, replacement: '?worker&inline' }] },
    build: { outDir: 'dist/page', target: BROWSERS, emptyOutDir: false },
  };
}

/**
 * The command line and the library, which share their code. Other packages go inside, so that the installed one has
 * no dependencies, and in their forms for browsers, so that the library runs anywhere.
 */
function commandLine(): ViteUserConfig {
  return {
    define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
    publicDir: false,
    ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'], conditions: ['browser', 'module'] } },
    build: {
      ssr: true,
      outDir: 'dist',
      emptyOutDir: false,
      license: { fileName: 'licences.md' },
      rolldownOptions: {
        input: { cli: 'src/cli/main.ts', library: 'src/library/index.ts' },
        output: { chunkFileNames: 'shared/[name].js' },
        preserveEntrySignatures: 'strict',
      },
    },
  };
}

function benchmark(): ViteUserConfig {
  return {
    publicDir: false,
    ssr: { noExternal: ['jsonc-parser'], resolve: { mainFields: ['module', 'main'] } },
    build: {
      ssr: 'src/bench/main.ts',
      outDir: 'node_modules/.cache/bench',
      rolldownOptions: { output: { entryFileNames: 'main.mjs', chunkFileNames: '[name].mjs' } },
    },
  };
}

const MODES: Record<string, () => ViteUserConfig> = {
  single: singleFile,
  cli: commandLine,
  bench: benchmark,
};

export default defineConfig(({ mode }) =>
  mergeConfig((MODES[mode] ?? page)(), {
    plugins: [assemblyScript(), leaveOut(UNUSED_BY_JSPDF)],
    // We use only its convex hull, and its own bundle cannot be cut down to that.
    resolve: { alias: [{ find: /^three$/, replacement: 'three/src/Three.Core.js' }] },
    worker: { plugins: () => [assemblyScript()] },
  }),
);
