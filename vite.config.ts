import { svelte } from '@sveltejs/vite-plugin-svelte';
import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';
import { notePackages, writeLicences } from './scripts/licences.ts';

const frameScript = readFileSync('src/runtimes/python/frame.js', 'utf8').replaceAll('\r', '');

/** No other origin is allowed, so code cannot leave the browser. Monaco needs inline styles. */
const SECURITY_POLICY = [
  "default-src 'self'",
  // Python's sandboxed frame inherits this policy, and needs its one script and its worker.
  `script-src 'self' 'wasm-unsafe-eval' 'sha256-${createHash('sha256').update(frameScript).digest('base64')}'`,
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: SECURITY_POLICY } },
  ],
};

/**
 * web-tree-sitter calls `eval` for grammars that embed JavaScript, which none does. A direct call keeps the
 * minifier from shortening any name in the worker.
 */
const indirectEval: Plugin = {
  name: 'indirect-eval',
  transform: {
    filter: { id: /web-tree-sitter\/tree-sitter\.js$/ },
    handler: (code) => ({ code: code.replaceAll('= eval(', '= globalThis.eval('), map: null }),
  },
};

/** Only the Guide shows a technique's explanation, caveat and example, and a worker is part of the first download. */
const withoutGuideText: Plugin = {
  name: 'without-guide-text',
  transform: {
    filter: { id: /engine\/techniques\/rules\/[\w-]+\.ts$/ },
    handler(code) {
      const exported = this.parse(code, { lang: 'ts' }).body.flatMap((node) =>
        node.type === 'ExportNamedDeclaration' && node.declaration?.type === 'VariableDeclaration'
          ? node.declaration.declarations
          : [],
      );
      const texts = exported
        .flatMap(({ init }) => (init?.type === 'ObjectExpression' ? init.properties : []))
        .flatMap((one) =>
          one.type === 'Property' && /^(explanation|notWhen|example):/.test(code.slice(one.start))
            ? one.value
            : [],
        );
      const rest = texts.reduceRight(
        (text, { start, end }) => `${text.slice(0, start)}''${text.slice(end)}`,
        code,
      );
      return { code: rest, map: null };
    },
  },
};

/** Pyodide's scripts are handed to the sandbox as text, so the development server must not rewrite them. */
const pyodideAsItIs: Plugin = {
  name: 'pyodide-as-it-is',
  configureServer: ({ middlewares }) =>
    void middlewares.use((request, response, next) => {
      const path = /node_modules\/pyodide\/pyodide(\.asm)?\.mjs/.exec(request.url ?? '')?.[0];
      if (path) response.end(readFileSync(path));
      else next();
    }),
};

/** The page registers the service worker itself, once it has shown a result. */
const serviceWorker = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'offline',
  filename: 'sw.ts',
  injectRegister: false,
  manifest: false,
  injectManifest: { globPatterns: ['**/*'], maximumFileSizeToCacheInBytes: 2 ** 25, rollupFormat: 'iife' },
});

/** Without a screen there is no browser to open. */
const hasScreen = process.platform !== 'linux' || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);

const page: ViteUserConfig = {
  root: 'src/ui',
  publicDir: '../../public',
  base: './',
  plugins: [
    svelte({ configFile: false }),
    securityPolicy,
    indirectEval,
    pyodideAsItIs,
    notePackages(),
    writeLicences(),
    serviceWorker,
  ],
  worker: { format: 'es', plugins: () => [indirectEval, withoutGuideText, notePackages()] },
  server: { open: hasScreen },
  preview: { open: false },
  // A package that is first met in a worker would make the development server reload the page.
  optimizeDeps: { entries: ['index.html', '../**/*.worker.ts'] },
  build: {
    outDir: '../../dist/page',
    emptyOutDir: true,
    target: 'es2023',
    assetsInlineLimit: 0,
    // Monaco is one large chunk, which is fetched after the first result.
    chunkSizeWarningLimit: 3_600,
    reportCompressedSize: false,
  },
  test: {
    root: '.',
    include: ['{src,grammars}/**/*.test.ts'],
    // Loading the engine and its grammars afresh for each file would take most of the run.
    isolate: false,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
};

/** The command shares `dist` with the page, so Vite cannot be left to empty it. */
const clearCommand: Plugin = {
  name: 'clear-command',
  renderStart: () => rmSync('dist/cli', { recursive: true, force: true }),
};

/** The command is bundled whole, and reads the very wasm files that the page is served with. */
const command: ViteUserConfig = {
  base: './',
  publicDir: false,
  plugins: [clearCommand, indirectEval],
  build: {
    outDir: 'dist',
    emptyOutDir: false,
    target: 'node20',
    minify: false,
    modulePreload: false,
    assetsInlineLimit: 0,
    rolldownOptions: {
      input: { untangle: 'src/cli/main.ts', engine: 'src/cli/engine.ts' },
      platform: 'node',
      external: [/^node:/, ...builtinModules],
      output: {
        entryFileNames: 'cli/[name].js',
        chunkFileNames: 'cli/[name]-[hash].js',
        assetFileNames: 'page/assets/[name]-[hash][extname]',
      },
    },
  },
};

export default defineConfig(({ mode }) => (mode === 'cli' ? command : page));
