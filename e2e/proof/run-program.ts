// Compiles and runs a program of one file.
import { exec } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { missingToolchains, TOOLCHAINS } from '../../scripts/toolchains.js';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: [],
  skipLibCheck: true,
  jsx: ts.JsxEmit.React,
  jsxFactory: 'h',
};

// `tsc` would spend seconds reading its library again for each program.
const libraryFiles = new Map<string, ts.SourceFile | undefined>();

function compileTypeScript(file: string, text: string): string {
  const disk = ts.createCompilerHost(OPTIONS);
  const getSourceFile: ts.CompilerHost['getSourceFile'] = (name, version) => {
    if (name === file) return ts.createSourceFile(name, text, version);
    if (!libraryFiles.has(name)) libraryFiles.set(name, disk.getSourceFile(name, version));
    return libraryFiles.get(name);
  };
  const program = ts.createProgram([file], OPTIONS, { ...disk, getSourceFile });
  const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
  if (errors.length) throw new Error(ts.formatDiagnostics(errors, disk));
  return ts.transpileModule(text, { fileName: file, compilerOptions: OPTIONS }).outputText;
}

/** What the program prints. Throws if it does not compile, or fails. */
export async function outputOf(file: string, text: string): Promise<string> {
  if (/\.tsx?$/.test(file)) return outputOf(`${file}.js`, compileTypeScript(file, text));
  const cwd = mkdtempSync(join(tmpdir(), 'untangle-program-'));
  try {
    writeFileSync(join(cwd, file), text);
    const { run } = TOOLCHAINS[extname(file) as keyof typeof TOOLCHAINS];
    return (await promisify(exec)(run.replace('FILE', file), { cwd, timeout: 120_000 })).stdout;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

let missing: string[] | undefined;

/** CI sets UNTANGLE_TOOLCHAINS to `required`, so that a missing toolchain fails its programs instead. */
export function shouldRun(file: string): boolean {
  if (process.env.UNTANGLE_TOOLCHAINS === 'required') return true;
  missing ??= missingToolchains();
  return !missing.includes(extname(file));
}
