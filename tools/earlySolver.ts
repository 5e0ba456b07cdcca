import type { Plugin } from 'vite';

/**
 * Starts the solver's worker from index.html, so that it loads beside the page's script and not after it.
 * `state/channels.ts` takes it over. Wherever this fails, the page starts a worker of its own and reports the fault.
 */
export function earlySolver(): Plugin {
  return {
    name: 'early-solver',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler(html, { bundle }) {
        const file = Object.keys(bundle!).find((name) => /\/solver\.worker-.*\.js$/.test(name));
        if (!file) throw new Error('The build has no solver’s worker.');
        const start = `(self.earlySolver = new Worker('./${file}')).onerror = () => { delete self.earlySolver }`;
        // Before the style sheet, which a script would wait for.
        return html.replace('<script type="module"', `<script>try { ${start} } catch {}</script>\n    $&`);
      },
    },
  };
}
