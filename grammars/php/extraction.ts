import type { ExtractionFacet, Helper } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { constantValueOf } from '../../src/engine/outline/operators';
import type { Variable } from '../../src/engine/outline/variable';
import { ancestors, findAll, walk } from '../../src/engine/outline/walk';
import { declarerOf, typeText } from '../../src/engine/semantics/declarations';
import { isReassigned } from '../../src/engine/semantics/variables';
import { camelCase, snakeCase } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import { outersOf, plainExtraction, when } from '../shared/extraction';
import { objectToMovingHiddenCode } from '../shared/hidden-code';
import { checksOn, globalsOf, SEES_LOCALS } from './extraction-doubts';

/** Functions of the language that a helper could come to be named as. Case does not count. */
const BUILT_IN =
  /^(?:get_(?:class|headers|browser|resources)|parse_(?:url|str)|count_chars|show_source|strip_tags|filter_(?:input|list)|is_[a-z]+|checkdate|get(?:date|env|type|text|hostname|imagesize)|set(?:cookie|type|locale)|read(?:file|dir|line|link)|(?:open|close)(?:log|dir)|scandir|addslashes)$/i;

function obstacle(flow: RunFlow, subject: Subject): Prose | undefined {
  const call = flow.nodes.find((node) => node.kind === 'call' && SEES_LOCALS.test(node.name));
  if (call?.kind === 'call')
    return `${code(call.name)} works on the variables of the function that calls it.`;
  return objectToMovingHiddenCode(flow, subject);
}

/** A method that was pasted without its class shows by its modifiers, or by `$this` and `self::`. */
function isMethod({ fn }: Subject): boolean {
  return fn.form === 'function' ? findAll(fn, 'self').length > 0 : fn.form !== 'closure';
}

function functionName(words: string[], subject: Subject): string {
  if (isMethod(subject)) return camelCase(words);
  const spellings = [camelCase(words), snakeCase(words)];
  if (!/[a-z][A-Z]/.test(subject.fn.name)) spellings.reverse();
  return spellings.find((name) => !BUILT_IN.test(name)) ?? '';
}

/** A declared type converts what it is given, so only a parameter that keeps its value keeps its type. */
function typeOf(variable: Variable, { outline }: Subject): string | undefined {
  const declarer = declarerOf(variable);
  if (declarer?.kind !== 'parameter' || declarer.isRest || isReassigned(variable)) return undefined;
  const mayBeNull = declarer.defaultValue && (constantValueOf(declarer.defaultValue) ?? null) === null;
  return mayBeNull ? undefined : typeText(outline, declarer.type);
}

function argumentFor(node: Node): { type: undefined } | undefined {
  const isConstantPlace = [...ancestors(node)].some(({ kind }) => kind === 'parameter');
  return isConstantPlace || node.parent?.kind === 'member' ? undefined : { type: undefined };
}

function globalLines({ subject, flow }: Helper): string[] {
  const used = flow.run.flatMap((statement) => findAll(statement, 'name', walk)).map(({ text }) => text);
  const names = globalsOf(subject.fn).filter((name) => name.end <= flow.start && used.includes(name.text));
  return when(names.length, `\tglobal ${names.map(({ text }) => text).join(', ')};`);
}

const plain = plainExtraction(
  {
    functionName,
    typeOf,
    argumentFor,
    obstacle,
    signature({ name, parameters, subject }, returned) {
      const { fn, outline } = subject;
      const list = parameters.map(subject.language.printer.parameter).join(', ');
      const result = returned ? returned.type : fn.returnType && 'void';
      const words = [
        ...when(isMethod(subject) && fn.form !== 'function', 'private'),
        ...when(fn.isStatic, 'static'),
        'function',
      ];
      const head = `${words.join(' ')} ${name}(${list})${result ? `: ${result}` : ''}`;
      return outline.lines.opensLine(fn.body.start) ? [head, '{'] : [`${head} {`];
    },
    call({ name, parameters, subject }) {
      const receiver = subject.fn.isStatic ? 'self::' : '$this->';
      return `${isMethod(subject) ? receiver : ''}${name}(${outersOf(parameters).join(', ')})`;
    },
  },
  checksOn,
);

export const phpExtraction: ExtractionFacet = {
  ...plain,
  write(helper) {
    // A variable needs no declaration.
    const writing = plain.write({ ...helper, locals: [], leftBehind: [] });
    return { ...writing, opening: [...writing.opening, ...globalLines(helper)] };
  },
};
