import { svelte } from '@sveltejs/vite-plugin-svelte';
import { builtinModules } from 'node:module';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';

/** No other origin is allowed, so code cannot leave the browser. Monaco needs inline styles. */
const SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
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

const page: ViteUserConfig = {
  root: 'src/ui',
  publicDir: '../../public',
  base: './',
  plugins: [svelte({ configFile: false }), securityPolicy],
  worker: { format: 'es' },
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
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
};

/** The command is bundled whole, and reads the very wasm files that the page is served with. */
const command: ViteUserConfig = {
  base: './',
  publicDir: false,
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
