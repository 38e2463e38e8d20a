// The return types through which `?` passes a failure on: `Option`, `Result`, and aliases of them.
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import { textOf } from '../../src/engine/outline/outline';
import { findAll, walkFlow } from '../../src/engine/outline/walk';
import { typeNamed, typeText } from '../../src/engine/semantics/declarations';
import { code, type Prose } from '../../src/engine/text/prose';
import { partsOfType } from '../shared/typing';

export interface Fallible {
  /** How it says that it has not failed. */
  success: string;
  /** The type with another value in it, where that can be written. */
  with(value: string): string | undefined;
  /** What putting another value in it rests on. */
  assumes?: Prose[];
}

const successOf = (base: string): string => (base === 'Option' ? 'Some' : 'Ok');

export function fallible({ host }: RunFlow, { outline, file }: Subject): Fallible | undefined {
  const type = typeText(outline, host.returnType) ?? '';
  if (/^(\w+::)*fmt::Result$/.test(type))
    return {
      success: 'Ok',
      with: (value) => (value === '()' ? type : `Result<${value}, ${type.replace(/Result$/, 'Error')}>`),
    };
  const {
    base,
    arguments: [first, ...rest],
  } = partsOfType(type);
  const holding = (value: string): string =>
    `${type.slice(0, type.indexOf('<'))}<${[value, ...rest].join(', ')}>`;
  const alias = typeNamed(file, base);
  const wrapped =
    alias && /\btype \w+<(\w+)[^>]*>\s*=\s*(?:\w+::)*(Result|Option)<\1[,>]/.exec(textOf(file, alias))?.[2];
  const standard = alias ? wrapped : /^(?:Option|Result)$/.exec(base)?.[0];
  if (first && standard) return { success: successOf(standard), with: holding };

  // Whatever the alias is called, a function that gives `Ok(())` returns a `Result` of nothing.
  const givesNothing = findAll(host.body, 'call', walkFlow).some(
    (call) =>
      textOf(outline, call) === 'Ok(())' &&
      (call === host.body.tail || (call.parent?.kind === 'exit' && call.parent.form === 'return')),
  );
  const isLikely = !alias && first !== undefined && !first.startsWith("'") && base.endsWith('Result');
  if (!givesNothing && !isLikely) return undefined;
  return {
    success: 'Ok',
    with: (value) => (givesNothing && value === '()' ? type : isLikely ? holding(value) : undefined),
    assumes: [`${code(`${base}<T>`)} is a \`Result\` that holds a \`T\``],
  };
}
