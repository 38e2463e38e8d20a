import { baseName } from '../../../engine/text/paths';
import type { SourceFile } from '../../../engine/text/source';
import type { Subject } from './subject';

/** What the harness fixes them at. */
const CLOCK = `  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2024-01-15T12:00:00Z") });\n`;
const CHANCE = `  let seed = 20240115;
  vi.spyOn(Math, "random").mockImplementation(() => (seed = (seed * 48271) % 2147483647) / 2147483647);\n`;

export const IMPORTS = `import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";`;

function extensionOf({ language }: SourceFile, hasJsx: boolean): string {
  return (language === 'javascript' ? 'js' : 'ts') + (hasJsx ? 'x' : '');
}

/**
 * The test's `load`. It imports a copy of the file, so that a function need not be exported, and so that ES modules,
 * CommonJS and globals are all mocked in one way.
 */
export function loaderFor(file: SourceFile, subject: Subject, needs: string[]): string {
  const name = baseName(file.path);
  const decorators = [...subject.outside].filter((word) => file.text.includes(`@${word}`));
  const start = [
    ...(subject.hasJsx ? ['/** @jsxRuntime classic */'] : []),
    ...(/\b(?:module\.exports|exports\.)/.test(file.text)
      ? ['const module = { exports: {} }, exports = module.exports;']
      : []),
    ...decorators.map((word) => `const ${word} = () => () => {};`),
  ];
  const getters = needs.map((word) => `get ${word}() { return ${word}; }`).join(', ');
  const leftOut = subject.leftOut.map((text) => `  ${JSON.stringify(text)},\n`).join('');
  const cut = 'for (const lines of LEFT_OUT) code = code.replace(`\\n${lines}\\n`, "\\n");';
  return `${leftOut && `// These lines need what is not in ${name}, or would start something, so \`load\` leaves them out.\nconst LEFT_OUT = [\n${leftOut}];\n\n`}/** Imports a fresh copy of ${name}, in which each of the mocks stands for the name that it has. */
async function load(mocks = {}) {
  const source = readFileSync(new URL(${JSON.stringify(`./${encodeURIComponent(name)}`)}, import.meta.url), "utf8");
  ${leftOut ? 'let' : 'const'} code = \`\\n\${source.replace(/^#!.*|\\r/g, "")}\\n\`;
${leftOut && `  ${cut}\n`}  const start = \`${start.map((line) => `${line} `).join('')}let { \${Object.keys(mocks)} } = globalThis.mocks;\`;
  const copy = fileURLToPath(new URL(\`./copy-\${crypto.randomUUID()}.${extensionOf(file, subject.hasJsx)}\`, import.meta.url));
  writeFileSync(copy, start + code + "export const underTest = { ${getters} };");
  vi.stubGlobal("mocks", mocks);
${/\bDate\b/.test(file.text) ? CLOCK : ''}${file.text.includes('Math.random') ? CHANCE : ''}  try {
    return (await import(/* @vite-ignore */ copy)).underTest;
  } finally {
    rmSync(copy);
  }
}`;
}
