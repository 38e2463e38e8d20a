import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Binding, Name, Node } from '../../outline/nodes';
import { commentsAbove, commentsIn } from '../../outline/tokens';
import { ancestors, bare, someNode } from '../../outline/walk';
import { printed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { endOfComments } from '../../rewrite/flow/block-text';
import { stepOver, type Outcome } from '../../rewrite/step';
import { isNested } from '../../rewrite/unnesting';
import { lineOf } from '../../rewrite/wording';
import { statementsAfter } from '../../semantics/exits';
import { isOneOf, sole } from '../../text/collections';
import { code } from '../../text/prose';
import { contains } from '../../text/span';
import { isUseOf, storeAt, type Store } from '../dead-code/stores';
import { canFollowReturn, convertsAlike, wordReturning } from '../flags/returns';

export const dropTemporary: Technique<'drop-temporary'> = {
  id: 'drop-temporary',
  title: 'Say it in one statement',
  confidence: 'suggest',
  explanation:
    'A variable that is declared in one place and given its value in another, or set only to be returned on the next line, spreads one thought over two statements. The reader has to look for what else happens to it, and nothing does.',
  notWhen:
    "The name explains a value that the function's own name does not, or storing the value converts it to another type.",
  example: {
    language: 'javascript',
    before: `function greet(name) {
  let greeting;
  greeting = 'Hello, ' + name;
  console.log(greeting);
}
`,
    after: `function greet(name) {
  let greeting = 'Hello, ' + name;
  console.log(greeting);
}
`,
  },
  runs: 'repeated',
  stage: 'remove',
  tidies: true,
  propose: (subject, { isTidying = false }) =>
    stepOver(subject, ['assignment', 'binding'], (_, node) => {
      const store = storeAt(subject, node.kind === 'binding' ? node.parent : node);
      if (store?.operator !== '=') return undefined;
      if (store.value) return returnedAtOnce(subject, store, store.value, isTidying);
      return node.kind === 'binding' ? joinedWithValue(subject, store, node) : undefined;
    }),
};

const GAIN = { of: 'clarity', points: 0.1 } as const;

/** `x = value; return x`. */
function returnedAtOnce(subject: Subject, store: Store, value: Node, isTidying: boolean): Outcome {
  const { statement, name, variable } = store;
  const [next] = statementsAfter(statement);
  const read = next?.kind === 'exit' ? sole(next.values) : next;
  const word = read?.kind === 'name' && isUseOf(store, read) && wordReturning(subject, read);
  if (!next || !read || !word || !canFollowReturn(value) || value.end !== name.parent?.end) return undefined;
  const { declaration, references } = variable;
  const isFirst = declaration === name;
  // A name that its author chose for the value stays, unless the value has to be taken apart.
  const choice = bare(value);
  if (isFirst && !isTidying && !(choice.kind === 'ternary' && isNested(choice))) return undefined;
  const others = references.filter((use) => use !== name && use !== read);
  const { isStatic } = subject.language.types;
  // The declaration would go from under its other uses, or be left unused.
  if (isFirst ? others.length : isStatic && !others.some(({ access }) => access === 'read')) return undefined;
  if (!isOneOf(declaration.parent?.kind, 'binding', 'assignment') || isSeenOnTheWayOut(store))
    return undefined;
  // What a last expression borrows is let go after the variables of its block.
  if (isStatic && next.kind !== 'exit' && someNode(value, ({ kind }) => kind === 'call')) return undefined;
  const initial = declaration.parent?.kind === 'binding' ? declaration.parent.values[0] : undefined;
  if (!convertsAlike(subject, { declaration, initial, settings: [{ value }] })) return undefined;
  if (isRemarkedOn(subject, next)) return undefined;

  return new Editor(subject)
    .replaceBefore(value, statement, next.kind === 'exit' || isStatic ? printed`${word} ` : '')
    .erase(next, 'above')
    .offer(
      `${code(name.text)} is set on ${lineOf(subject, name)} only to be returned by the next statement.`,
      {
        gain: GAIN,
        isAlone: true,
      },
    );
}

/** A `finally` runs after the `return`. */
function isSeenOnTheWayOut({ statement, variable }: Store): boolean {
  return [...ancestors(statement)].some(
    (above) =>
      above.kind === 'try' && (above.finalizer !== undefined || !contains(above.body, variable.declaration)),
  );
}

function isRemarkedOn({ outline }: Subject, statement: Node): boolean {
  const line = { start: statement.start, end: endOfComments(outline, statement.end) };
  return commentsAbove(outline, statement).length + commentsIn(outline, line).length > 0;
}

/** `let x; … x = value`. */
function joinedWithValue(subject: Subject, { statement, name, variable }: Store, binding: Binding): Outcome {
  const { flow, types } = subject.language;
  const [first, second, ...later] = variable.references;
  const store = second?.parent?.kind === 'assignment' ? storeAt(subject, second.parent) : undefined;
  const value = store?.operator === '=' && store.name === second ? store.value : undefined;
  if (!flow.declaresWithoutValue || first !== name || !store || !value) return undefined;
  if (store.statement.parent !== statement.parent || later.some((use) => contains(value, use)))
    return undefined;
  // Without a written type, it takes that of each value in turn.
  const isSetAgain = later.some(({ access }: Name) => access !== 'read');
  if ((types.isStatic && !binding.type && isSetAgain) || isRemarkedOn(subject, statement)) return undefined;
  const editor = new Editor(subject);
  const header = editor.copy({ start: statement.start, end: binding.end });
  // With a value it could be a constant, or the mark that it has none would be wrong.
  if (/\bfinal\b|[!\n]/.test(header.text)) return undefined;
  editor.erase(statement, 'below').overwrite(store.name, header);
  const summary = `${code(name.text)} is declared on ${lineOf(subject, name)} and first set on ${lineOf(subject, value)}; one statement does both.`;
  return editor.fits() ? editor.offer(summary, { gain: GAIN, isAlone: true }) : undefined;
}
