// Values that nothing reads, and variables that only pass a value on to the next line.
import type { Subject } from '../../language/subject';
import { loneArm } from '../../outline/branches';
import type { Assignment, Binding, Name, Node } from '../../outline/nodes';
import { constantValueOf, isComparison } from '../../outline/operators';
import { textOf } from '../../outline/outline';
import { bare, enclosing, findAll, someNode, statementAround, walk } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { canGo, isInTry } from '../../rewrite/flow/removal';
import type { Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { callOn } from '../../semantics/call-paths';
import { isReturnOfValue, isValueUsed, statementsAfter } from '../../semantics/exits';
import { livenessOf, ownerOf } from '../../semantics/liveness';
import { semanticsOf } from '../../semantics/semantics';
import { sole } from '../../text/collections';
import { wordSet, wordsOf } from '../../text/names';
import type { Prose } from '../../text/prose';
import { contains } from '../../text/span';
import { isUseOf, storeAt, type Store } from './stores';

export function unreadValue(subject: Subject, node: Assignment | Binding): Outcome {
  const store = storeAt(subject, node);
  if (!store) return undefined;
  return unreadVariable(subject, store) ?? overwritten(subject, store) ?? returnedAtOnce(subject, store);
}

/** What must hold for the value to be left out. A lookup, a conversion or a division may be there to fail. */
function assumptionsToSkip(subject: Subject, value: Node | undefined): Prose[] | undefined {
  const semantics = semanticsOf(subject);
  if (!value) return [];
  if (someNode(value, ({ kind }) => kind === 'function' || kind === 'type', walk)) return undefined;
  if (!semantics.mayFail(value)) return [];
  const isRisky = (node: Node): boolean =>
    (node.kind === 'index' && !node.children.slice(1).every((key) => isLoopVariable(subject, key))) ||
    node.kind === 'other' ||
    node.kind === 'comprehension' ||
    (node.kind === 'call' && !subject.language.spellings.length.test(node.name)) ||
    (node.kind === 'binary' &&
      !node.relation &&
      !['+', '-', '*'].includes(node.operator) &&
      !constantValueOf(node.right));
  if (!semantics.isPure(value) || isInTry(value) || someNode(value, isRisky)) return undefined;
  return [`working out ${quoted(subject, value)} never fails`];
}

function isLoopVariable(subject: Subject, node: Node): boolean {
  const declaration = node.kind === 'name' && semanticsOf(subject).variableOf(node)?.declaration;
  const loop = declaration && enclosing(declaration, 'loop');
  return Boolean(loop && declaration.start < loop.body.start);
}

/** `seen.append(item)`, as a statement. */
function additionTo(first: Store, use: Name): Store | undefined {
  const call = callOn(use);
  const statement = call?.parent?.kind === 'statement' ? call.parent : call;
  const block = statement?.parent;
  const value = call && ['append', 'push'].includes(call.name) ? sole(call.arguments) : undefined;
  const isOwnList = first.value?.kind === 'collection' && first.value.form === 'list';
  if (!value || !statement || !isOwnList || block?.kind !== 'block' || block.tail === statement)
    return undefined;
  const isSetOnce = first.variable.references.every((one) => one === first.name || one.access === 'read');
  return isSetOnce ? { ...first, statement, value, declares: false } : undefined;
}

/** `if size > largest: largest = size`, taken as one statement that works out the test. */
function guardedStore(subject: Subject, { variable }: Store, use: Name): Store | undefined {
  const statement = statementAround(use);
  const arm = loneArm(statement);
  const store = arm && !arm.init && storeAt(subject, sole(arm.body.statements));
  if (!store || store.variable !== variable || store.operator !== '=' || isValueUsed(statement))
    return undefined;
  // The value has been worked out already, as a side of the comparison.
  const test = bare(arm.condition);
  const isCompared = test.children.some(
    (side) => store.value && semanticsOf(subject).isSameCode(side, store.value),
  );
  return isComparison(test) && isCompared ? { ...store, statement, value: test } : undefined;
}

/** It is read, if at all, only to work out its own next value. */
function unreadVariable(subject: Subject, first: Store): Outcome {
  const { name, variable } = first;
  if (name !== variable.declaration || name.text.startsWith('_')) return undefined;
  const stores: Store[] = [];
  for (const use of variable.references) {
    if (stores.some(({ statement }) => contains(statement, use))) continue;
    const store =
      use.access === 'read'
        ? (additionTo(first, use) ?? guardedStore(subject, first, use))
        : storeAt(subject, use.parent);
    if (!store) return undefined;
    stores.push(store);
  }
  const statements = stores.map(({ statement }) => statement);
  const semantics = semanticsOf(subject);
  // `items += more` may add to a list that others hold.
  const isNumber = ['integer', 'number', 'string'].includes(semantics.typeOfVariable(variable).kind ?? '');
  const mayBeShared = !isNumber && stores.some(({ operator }) => operator !== '=');
  const assumes = stores.map(({ value }) => assumptionsToSkip(subject, value));
  const hasOwnEffect = (store: Store): boolean =>
    !['=', '+=', '-=', '*=', '++', '--', '.='].includes(store.operator) ||
    (store.declares && subject.language.effects.ownEffects?.(store.statement, subject) !== undefined);
  if (mayBeShared || stores.some(hasOwnEffect) || assumes.includes(undefined)) return undefined;
  if (isMentionedElsewhere(subject, first) || !canGo(subject, statements)) return undefined;
  const editor = new Editor(subject);
  for (const statement of statements) editor.remove(statement);
  const summary = `${quoted(subject, name)} (${lineOf(subject, name)}) is ${stores.length > 1 ? 'kept up to date' : 'set'}, but nothing reads it.`;
  return editor.offer(summary, { assumes: assumes.flatMap((some) => some ?? []) });
}

/** A comment or a template may refer to it in a way that the outline does not show. */
function isMentionedElsewhere({ outline, fn }: Subject, { name, variable }: Store): boolean {
  const words = textOf(outline, fn).split(/[^\p{L}\d_]+/u);
  const word = name.text.replace('$', '');
  return words.filter((one) => one === word).length !== variable.references.length;
}

/** Every path gives the variable another value before it is read. */
function overwritten(subject: Subject, store: Store): Outcome {
  const { statement, name, variable, value, operator, declares } = store;
  const owner = ownerOf(variable);
  const isReplaced = variable.references.some(
    ({ access, start }) => access === 'write' && start >= statement.end,
  );
  if (!value || operator !== '=' || !owner || !isReplaced || !isPlaceholder(value)) return undefined;
  // An annotation says what the later values are, and a null in mid-function may let go of something.
  const isAnnotated = name.parent?.kind === 'assignment' && name.parent.type;
  if (isAnnotated || (constantValueOf(value) === null && name !== variable.declaration)) return undefined;
  const liveness = livenessOf(subject.outline, owner);
  const { graph } = liveness;
  const isLiveAt = (point: number): boolean => (liveness.live(point) & liveness.bitOf(variable)) !== 0n;
  if (graph.next[graph.leave(statement)]?.some(isLiveAt) || isInTry(statement)) return undefined;

  const summary = `The value that ${quoted(subject, name)} gets on ${lineOf(subject, name)} is replaced before anything reads it.`;
  const editor = new Editor(subject);
  if (!declares) return canGo(subject, [statement]) ? editor.remove(statement).offer(summary) : undefined;
  const next = storeAt(subject, statementsAfter(statement)[0]);
  const hasOwnType =
    !subject.language.types.isStatic || (name.parent?.kind === 'binding' && name.parent.type);
  if (next?.variable !== variable || next.operator !== '=' || !next.value || !hasOwnType) return undefined;
  if (findAll(next.value, 'name', walk).some((use) => use.text === name.text)) return undefined;
  return editor
    .replaceExpression(value, builderFor(subject).of(next.value))
    .erase(next.statement, 'above')
    .offer(summary);
}

function isPlaceholder(value: Node): boolean {
  const node = bare(value);
  return constantValueOf(node) !== undefined || (node.kind === 'collection' && !node.children.length);
}

const SAYS_NOTHING = wordSet(
  'result results res ret retval rv r return output out value val answer ans temp tmp',
);

/** `result = x; return result`. A name that explains the value stays. */
function returnedAtOnce(subject: Subject, store: Store): Outcome {
  const { outline, language } = subject;
  const { statement, name, variable, value, operator } = store;
  const [exit] = statementsAfter(statement);
  const owner = ownerOf(variable);
  if (!value || operator !== '=' || exit?.kind !== 'exit' || !isReturnOfValue(exit) || !owner)
    return undefined;
  if (!isUseOf(store, sole(exit.values)) || !wordsOf(name.text).every((word) => SAYS_NOTHING.has(word)))
    return undefined;
  // The last of a row of like steps would look different from the others.
  if (someNode(value, (node) => isUseOf(store, node))) return undefined;
  const declarer = variable.declaration.parent;
  const type = declarer && 'type' in declarer ? declarer.type : undefined;
  const [declared, returned] = [type, owner.returnType].map((node) => node && textOf(outline, node));
  const takesItsName = ['function', 'type', 'assignment', 'suspend'].includes(bare(value).kind);
  const hasOwnEffect = store.declares && language.effects.ownEffects?.(statement, subject);
  if (takesItsName || hasOwnEffect || isInTry(statement)) return undefined;
  if (!language.flow.returnsAsItAssigns?.(declared, returned) || !canGo(subject, [name, exit]))
    return undefined;
  return new Editor(subject)
    .replace([statement, exit], [builderFor(subject).return(builderFor(subject).of(value))])
    .offer(
      `${quoted(subject, name)} (${lineOf(subject, name)}) only carries a value to the \`return\` on the next line.`,
    );
}
