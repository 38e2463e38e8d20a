// Runs a TypeScript file that needs Vite's imports, as the interpreters do. Usage: node scripts/with-vite.js FILE [ARGUMENT]...
import { resolve } from 'node:path';
import { runnerImport } from 'vite';

const [file] = process.argv.splice(2, 1);
await runnerImport(resolve(file));
