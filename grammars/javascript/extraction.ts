// Extraction for JavaScript, and for TypeScript, which adds types through `Typing`.
import type { ExtractionFacet, Helper, Slot, Writing } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { remembered, textOf, type Outline } from '../../src/engine/outline/outline';
import { tokensIn } from '../../src/engine/outline/tokens';
import { ancestors, findAll, walk } from '../../src/engine/outline/walk';
import { bareCodeAfter, bareCodeBefore } from '../../src/engine/semantics/code-view';
import { declarerOf } from '../../src/engine/semantics/declarations';
import { isFresh, isReassigned, mentionsInside, mentionsOutside } from '../../src/engine/semantics/variables';
import { camelCase } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import {
  answerToGoOn,
  asking,
  namesOf,
  needsClosingReturn,
  outersOf,
  ownDeclarations,
  returning,
  when,
  wrapped,
} from '../shared/extraction';
import { doubtsAbout } from './extraction-doubts';
import { doubtsAboutPaste, homeOf, lexicalNodes, type ClassTies, type Home } from './home';

const WIDTH = 100;

/** What TypeScript adds to a helper. Each piece of text comes with its own punctuation. */
export interface Typing extends ClassTies {
  generics: { declared: string; passed: string };
  thisParameter: string[];
  annotation(slot: Slot): string;
  /** `shape` is how the results are returned. */
  returnAnnotation(shape: 'value' | 'record', isAsync: boolean): string;
  isAsync: boolean;
  modifier: string;
  doubts(home: Home): Prose[];
}

function untyped({ isAsync }: Helper): Typing {
  const generics = { declared: '', passed: '' };
  const nothing = (): string => '';
  return {
    generics,
    needsClass: false,
    keepsShape: 'anywhere',
    thisParameter: [],
    annotation: nothing,
    returnAnnotation: nothing,
    isAsync,
    modifier: '',
    doubts: () => [],
  };
}

function obstacle(flow: RunFlow, { outline, fn }: Subject): Prose | undefined {
  const own = lexicalNodes(flow);
  if (!fn.parent && touchesExport(flow, outline))
    return 'What is exported has to be declared and set at the top of the file.';
  const isOfTheCall = (node: Node): boolean =>
    node.kind === 'name'
      ? node.text === 'arguments'
      : node.syntax === 'meta_property' && textOf(outline, node) === 'new.target';
  if (own.some(isOfTheCall)) return '`arguments` and `new.target` would mean those of the helper.';
  const calls = own.filter((node) => node.kind === 'call');
  if (calls.some(({ callee }) => callee?.kind === 'self')) return '`super()` has to stay in the constructor.';
  const hook = calls.find(
    ({ name, receiver }) => /^use[A-Z]/.test(name) && (!receiver || textOf(outline, receiver) === 'React'),
  );
  if (hook) return `${code(hook.name)} is a hook, which only a component or another hook may call.`;
  if (
    flow.run.some(
      ({ syntax, start }) =>
        syntax === 'using_declaration' || /^(await )?using \w/.test(bareCodeAfter(outline, start)),
    )
  )
    return 'A `using` declaration would dispose of its resource when the helper returns, sooner than it does now.';
  return hasOpenScope(fn)
    ? `${code(fn.name)} uses \`eval\` or \`with\`, so any name may mean any variable.`
    : undefined;
}

function touchesExport({ run, host, definiteWrites, conditionalWrites }: RunFlow, outline: Outline): boolean {
  const set = [...definiteWrites, ...conditionalWrites].flatMap(({ references }) => references);
  const isExport = ({ start }: Node): boolean =>
    /\bexport(?: default)?$/.test(bareCodeBefore(outline, start)) ||
    /^export\b/.test(outline.text.slice(start, start + 7));
  return host.body.statements.some(
    (statement) => [...run, ...set].some((node) => contains(statement, node)) && isExport(statement),
  );
}

const hasOpenScope = remembered(
  (fn: Node): boolean =>
    findAll(fn, 'region', walk).length > 0 ||
    findAll(fn, 'call', walk).some(({ name, receiver }) => name === 'eval' && !receiver),
);

export function isPassable(node: Node): boolean {
  const { parent } = node;
  if (node.kind === 'literal' && node.form === 'regex') return false;
  if (parent?.syntax.startsWith('jsx_') && parent.syntax !== 'jsx_expression') return false;
  if (/^(pair|pair_pattern|method_definition)$/.test(parent?.syntax ?? '') && parent?.children[0] === node)
    return false;
  if (parent?.kind === 'call' && (/^(require|)$/.test(parent.name) || parent.callee?.end === node.start))
    return false;
  return ![...ancestors(node)].some(({ syntax }) => syntax.endsWith('_type'));
}

/** `super` is no value, and `arguments` would be another. */
function isFormOfItsOwn(node: Node): boolean {
  return node.syntax === 'super' || (node.kind === 'name' && node.text === 'arguments');
}

/** An async function would wait for a promise that it returns by itself. */
function mayBePromise({ variable }: Slot, flow: RunFlow): boolean {
  const values = mentionsInside(flow, variable).flatMap(({ parent, access }) =>
    access === 'read' || access === 'update'
      ? []
      : parent?.kind === 'binding' || parent?.kind === 'assignment'
        ? parent.values
        : [parent],
  );
  const isSettled = (value: Node | undefined): boolean =>
    ['suspend', 'literal', 'binary', 'not'].includes(value?.kind ?? '') || value?.syntax === 'array';
  const declarer = variable && declarerOf(variable);
  const initial = declarer?.kind === 'binding' ? declarer.values : [declarer];
  return ![...values, ...initial].every(isSettled);
}

export function javascriptWriting(helper: Helper, typing: Typing): Writing {
  const { subject, flow, results } = helper;
  const home = homeOf(helper, typing);
  const end = subject.language.printer.terminator(subject.file);
  const isRecord = results.length > 1 || (typing.isAsync && results.some((slot) => mayBePromise(slot, flow)));
  const value = isRecord ? `{ ${namesOf(results).join(', ')} }` : (answerToGoOn(helper) ?? results[0]?.name);
  const skip = `return${value ? ` ${value}` : ''}${end}`;
  const call = callOf(helper, home, typing);
  const statements =
    helper.ending === 'returns' ? returning(helper, call) : assigning(helper, call, isRecord, typing);
  const leftBehind = helper.leftBehind.map(
    (slot) => `${keywordFor([slot], 'let', flow)} ${slot.outer}${typing.annotation(slot)}`,
  );
  const own = ownDeclarations(helper, (slot) => [isVar(slot) ? 'var ' : 'let ', typing.annotation(slot)]);
  return {
    beside: home.beside,
    side: 'after',
    gap: 1,
    opening: [
      ...signatureOf(helper, home, typing, isRecord ? 'record' : 'value'),
      ...own.lines.map((line) => `\t${line}${end}`),
    ],
    closing: [...when(needsClosingReturn(helper), `\t${skip}`), '}'],
    skip,
    edits: own.edits,
    call: helper.question
      ? [...asking(helper, call), ...terminated(leftBehind, end, helper)]
      : terminated([...statements, ...leftBehind], end, helper),
    assumes: home.assumes,
    brakes: when(home.passesThis, 'The helper would have to be called with `.call(this)`: make it a method.'),
    doubts: [
      ...home.doubts,
      ...doubtsAboutPaste(helper),
      ...doubtsAbout({ ...helper, isAsync: typing.isAsync }, home),
      ...typing.doubts(home),
    ],
  };
}

function signatureOf(
  { subject, name, parameters }: Helper,
  home: Home,
  typing: Typing,
  shape: 'value' | 'record',
): string[] {
  const head = [
    ...when(home.through && typing.modifier, typing.modifier),
    ...when(home.isStatic, 'static'),
    ...when(typing.isAsync, 'async'),
    ...when(!home.through, 'function'),
    name + typing.generics.declared,
  ];
  const declared = [
    ...when(home.passesThis, ...typing.thisParameter),
    ...parameters.map((slot) => slot.name + typing.annotation(slot)),
  ];
  const room = WIDTH - subject.outline.lines.indentAt(home.beside.start).length;
  return wrapped(head.join(' '), declared, `${typing.returnAnnotation(shape, typing.isAsync)} {`, room);
}

function callOf(
  { name, parameters }: Helper,
  { through, passesThis }: Home,
  { generics, isAsync }: Typing,
): string {
  const callee = [...when(through, through ?? ''), name].join('.') + (passesThis ? '.call' : generics.passed);
  return `${isAsync ? 'await ' : ''}${callee}(${[...when(passesThis, 'this'), ...outersOf(parameters)].join(', ')})`;
}

const isVar = ({ variable }: Slot): boolean => variable?.declaration.reach === 'function';

/** A `var` stays one, unless a `let` in the place of the run reaches all its uses. */
function keywordFor(slots: Slot[], otherwise: string, flow: RunFlow): string {
  const isSeenElsewhere = ({ variable }: Slot): boolean =>
    flow.run[0].parent !== flow.host.body ||
    mentionsOutside(flow, variable).some(({ reach }) => reach) ||
    (variable !== undefined && flow.inputs.includes(variable) && !flow.unset.includes(variable));
  const mixes = slots.some((slot) => !isVar(slot));
  return slots.some((slot) => isVar(slot) && (!mixes || isSeenElsewhere(slot))) ? 'var' : otherwise;
}

function assigning({ flow, results }: Helper, call: string, isRecord: boolean, typing: Typing): string[] {
  if (!results.length) return [call];
  const fields = results.map(({ name, outer }) => (name === outer ? name : `${name}: ${outer}`));
  const target = isRecord ? `{ ${fields.join(', ')} }` : outersOf(results).join();
  const fresh = results.filter((slot) => isFresh(flow, slot));
  const isAlike = fresh.every(isVar) || keywordFor(fresh, 'let', flow) === 'let';
  if (fresh.length === results.length && isAlike) {
    const changes = fresh.some(({ variable }) => isReassigned(variable, mentionsOutside(flow, variable)));
    return [`${keywordFor(fresh, changes ? 'let' : 'const', flow)} ${target} = ${call}`];
  }
  const declarations = fresh.map(
    (slot) => `${keywordFor([slot], 'let', flow)} ${slot.outer}${typing.annotation(slot)}`,
  );
  return [...declarations, isRecord ? `(${target} = ${call})` : `${target} = ${call}`];
}

/** Without semicolons, a line that opens with a bracket would continue the one before. */
function terminated(statements: string[], end: string, { subject: { outline }, flow }: Helper): string[] {
  const [next] = tokensIn(outline, { start: flow.end, end: flow.end + 2000 });
  const before = tokensIn(outline, { start: Math.max(0, flow.start - 2000), end: flow.start }).at(-1);
  const continues = next !== undefined && /^[([`+\-/*<]/.test(textOf(outline, next));
  const isClosed = end !== '' && before !== undefined && /^[;{:]$/.test(textOf(outline, before));
  const followsBlock =
    end !== '' &&
    flow.run[0].parent?.children.some(
      (node) => node.end === before?.end && node.kind !== 'statement' && node.kind !== 'declaration',
    );
  return statements.map((statement, at) => {
    const guard = statement.startsWith('(') && (at ? !end : !isClosed && !followsBlock) ? ';' : '';
    return guard + statement + (continues && at === statements.length - 1 ? ';' : end);
  });
}

export const javascriptExtraction: ExtractionFacet = {
  functionName: camelCase,
  mostResults: 3,
  takesScripts: true,
  hasDefaultValues: true,
  typeOf: () => undefined,
  argumentFor: (node) => (isPassable(node) ? { type: undefined } : undefined),
  pathArgumentFor: (node) => (isPassable(node) && !isFormOfItsOwn(node) ? { type: undefined } : undefined),
  obstacle,
  write: (helper) => javascriptWriting(helper, untyped(helper)),
};
