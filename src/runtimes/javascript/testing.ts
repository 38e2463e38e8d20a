import type { Interpreter } from '../../engine/compare/interpreter';
import { createJavaScriptInterpreter } from './interpreter';

let started: Promise<Interpreter> | undefined;

/** One interpreter for all tests. */
export function javaScriptForTests(): Promise<Interpreter> {
  return (started ??= createJavaScriptInterpreter());
}
