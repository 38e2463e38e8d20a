import type { ConditionalIdioms } from '../../language/idioms/conditionals';
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Assignment, Binding, FunctionNode, Node, Ternary } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { ancestors, bare, enclosing, isSelf, someNode, statementAround, walk } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { printed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { stepOver, type Outcome } from '../../rewrite/step';
import { conditionalIn, conditionalsIn, isNested, Unnesting, valuesIn } from '../../rewrite/unnesting';
import { lineOf } from '../../rewrite/wording';
import { isValueUsed } from '../../semantics/exits';
import { draftLocalName } from '../../semantics/free-names';
import { semanticsOf } from '../../semantics/semantics';
import { isOneOf, sole } from '../../text/collections';
import { wordsOf } from '../../text/names';
import type { Prose } from '../../text/prose';

export const unnestTernaries: Technique<'unnest-ternaries'> = {
  id: 'unnest-ternaries',
  title: 'Unnest the conditionals',
  confidence: 'suggest',
  explanation:
    'In a conditional within a conditional, a reader has to pair each value with its test by counting signs, and keep every open test in mind. As early returns, or as a ladder, each test stands next to its value and is done with once it has been read.',
  notWhen:
    'The whole is a short idiom such as a comparison that gives -1, 0 or 1, or the arms are converted to a common type that matters.',
  example: {
    language: 'python',
    before: `def size_of(count):
    return "none" if count == 0 else "few" if count < 5 else "many"
`,
    after: `def size_of(count):
    if count == 0:
        return "none"
    if count < 5:
        return "few"
    return "many"
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose(subject) {
    const idioms = subject.language.printer.conditionals;
    return idioms && stepOver(subject, ['ternary'], (_, node) => consider(subject, idioms, node));
  },
};

/** Two tests in a line within so many characters are taken in at a glance. */
const LONGEST_IDIOM = 36;
const MOST_CONDITIONALS = 40;

interface Tree {
  subject: Subject;
  idioms: ConditionalIdioms;
  root: Ternary;
  /** The root with its parentheses. */
  whole: Node;
  values: Node[];
  write: Unnesting;
  editor: Editor;
  assumes: Prose[];
}

function consider(subject: Subject, idioms: ConditionalIdioms, root: Ternary): Outcome {
  if (!conditionalIn(root) || !isNested(root)) return undefined;
  let whole: Node = root;
  while (whole.parent?.kind === 'group') whole = whole.parent;
  if (whole.parent?.kind === 'ternary') return undefined;
  const all = conditionalsIn(root);
  const isIdiom = all.length === 2 && !conditionalIn(root.whenTrue) && root.end - root.start <= LONGEST_IDIOM;
  if (isIdiom || all.length > MOST_CONDITIONALS || all.some((one) => !comesApart(subject, idioms, one)))
    return undefined;
  const editor = new Editor(subject);
  const write = new Unnesting(subject, idioms);
  const tree: Tree = { subject, idioms, root, whole, values: valuesIn(root), write, editor, assumes: [] };
  const form = returned(tree) ?? assigned(tree) ?? named(tree);
  if (!form) return undefined;
  editor.refuseIfCommentIsLost('A comment among the conditionals would be parted from its arm.');
  const summary = `${all.length} conditionals stand within each other (${lineOf(subject, root)}); as ${form} they read from top to bottom.`;
  return editor.offer(summary, {
    span: statementAround(root),
    assumes: tree.assumes,
    isAlone: form === 'a ladder for a named value',
    gain: { of: 'clarity', points: (all.length - 1) / 2 },
  });
}

/** Whether its parts mean the same as statements' own. */
function comesApart(subject: Subject, idioms: ConditionalIdioms, node: Ternary): boolean {
  const { lines } = subject.outline;
  const isBracketed = (part: Node): boolean =>
    part.kind === 'group' ||
    part.kind === 'collection' ||
    (part.kind === 'call' && lines.heightOf(part.callee ?? part) === 1);
  return node.children.every((part) => {
    if (part.kind === 'ternary') return part !== node.condition;
    return !idioms.breaksOnlyInBrackets || lines.heightOf(part) === 1 || isBracketed(part);
  });
}

function convertsAlike({ subject, idioms, values }: Tree, written: string | undefined): boolean {
  const given = values.filter(({ kind }) => kind !== 'exit');
  return idioms.convertsAlike?.(given, written, subject) ?? true;
}

/** The function whose body is nothing but this expression, or ends in it. */
function givenBackBy({ parent }: Node, tail: Node): FunctionNode | undefined {
  return parent?.kind === 'block' && parent.tail === tail && parent.parent?.kind === 'function'
    ? parent.parent
    : undefined;
}

function returned(tree: Tree): string | undefined {
  const { subject, idioms, root, whole, write, editor } = tree;
  const make = builderFor(subject);
  const exit = whole.parent;
  const fn = enclosing(root, 'function');
  const deliver = (value: Code): Code => make.return(value);
  if (exit?.kind === 'exit') {
    const written = fn?.returnType && textOf(subject.outline, fn.returnType);
    if (exit.form !== 'return' || exit.values.length > 1 || !convertsAlike(tree, written)) return undefined;
    editor.replace(exit, write.guards(root, deliver), []);
    return 'early returns';
  }
  const owner = givenBackBy(whole, whole);
  if (owner && idioms.takesBlock?.(owner)) {
    editor.replaceBody(owner, write.guards(root, deliver));
    return 'early returns';
  }
  if (!owner || !editor.isInList(whole)) return undefined;
  const word = subject.language.flow.returnWord;
  if (!tree.values.every((value) => word?.(value, owner, subject) === 'return')) return undefined;
  editor.replace(
    whole,
    write.guards(root, deliver, (value) => value),
    [],
  );
  return 'early returns';
}

function assigned(tree: Tree): string | undefined {
  const { subject, root, whole, values, write, editor } = tree;
  const holder = whole.parent;
  // A function takes the name that it is assigned to.
  if (!holder || values.some(({ kind }) => kind === 'function' || kind === 'type')) return undefined;
  if (holder.kind === 'binding') return declared(tree, holder);
  if (holder.kind === 'assignment') return stored(tree, holder);
  const areActions = values.every(({ kind }) => kind === 'call' || kind === 'assignment');
  if (holder.kind !== 'statement' || !areActions || tree.idioms.convertsAlike || isValueUsed(holder))
    return undefined;
  editor.replace(holder, [write.ladder(root, (value) => builderFor(subject).statement(value))], []);
  return 'a ladder';
}

function mentions(root: Node, name: string): boolean {
  return someNode(
    root,
    (node) => (node.kind === 'name' && node.text === name) || (node.kind === 'call' && node.name === name),
    walk,
  );
}

function declared(tree: Tree, binding: Binding): string | undefined {
  const { subject, idioms, root, values, write, editor } = tree;
  const [make, semantics] = [builderFor(subject), semanticsOf(subject)];
  const { parent, target } = binding;
  const name = sole(binding.names);
  const variable = name && semantics.variableOf(name);
  if (!name || !variable || name.end - name.start !== target.end - target.start || mentions(root, name.text))
    return undefined;
  if (parent?.kind !== 'declaration' || parent.bindings.length > 1 || !editor.isInList(parent))
    return undefined;
  const empty = idioms.declareEmpty?.(binding, values, subject);
  if (!empty || !convertsAlike(tree, semantics.typeOfVariable(variable).written)) return undefined;
  const ladder = write.ladder(root, (value) => make.assign(make.name(name.text), value));
  editor.replace(parent, [make.statement(printed`${empty}`), ladder], []);
  return 'a ladder';
}

function stored(tree: Tree, { targets, operator, type, parent, values }: Assignment): string | undefined {
  const { subject, root, write, editor } = tree;
  const [make, semantics] = [builderFor(subject), semanticsOf(subject)];
  const target = sole(targets);
  if (!target || type || values.length > 1 || parent?.kind !== 'statement' || !editor.isInList(parent))
    return undefined;
  if (!/^[-+*.]?=$/.test(operator)) return undefined;
  const isFixed = target.kind === 'name' || (target.kind === 'member' && isSelf(target.object));
  const tests = conditionalsIn(root).map(({ condition }) => condition);
  // The target is now worked out after the tests.
  if (
    !(isFixed && operator === '=') &&
    ![...tests, ...(isFixed ? [] : target.children.slice(0, 1))].every((one) => semantics.isPure(one))
  )
    return undefined;
  if (!isFixed && target.kind !== 'member' && !semantics.isPure(target.children[1] ?? target))
    return undefined;
  const isFirstMention = target.kind === 'name' && semantics.variableOf(target)?.declaration === target;
  if (isFirstMention && mentions(root, target.text)) return undefined;
  const { written, kind } = semantics.typeOf(target);
  if (!convertsAlike(tree, operator === '=' || kind === 'number' ? written : undefined)) return undefined;
  editor.replace(parent, [write.ladder(root, (value) => make.assign(make.of(target), value, operator))], []);
  return 'a ladder';
}

/** In markup, the place that a value fills gives it a name. */
function named(tree: Tree): string | undefined {
  const { subject, root, whole, write, editor, values } = tree;
  const [make, semantics] = [builderFor(subject), semanticsOf(subject)];
  const { markup } = subject.language.printer;
  const slot = markup?.slotOf(whole, subject);
  const statement = statementAround(root);
  if (!markup || slot === undefined || slot === 'key' || values.some(({ kind }) => kind === 'function'))
    return undefined;
  // The type of a literal would be widened, and an attribute may not take the wider one.
  if (markup.propType && slot && slot !== 'className') return undefined;
  // A ladder is a long way to say a short choice of words.
  if (values.length < 4 && values.every(({ kind }) => kind === 'literal')) return undefined;
  const path = [whole, ...ancestors(whole)];
  const between = path.slice(1, path.indexOf(statement));
  const isAlwaysReached = between.every(({ kind }) => kind === 'other' || kind === 'group');
  const owner = givenBackBy(statement, statement);
  const isGiven = owner
    ? isOneOf(statement.kind, 'other', 'group')
    : statement.kind === 'exit' && editor.isInList(statement);
  if (!isAlwaysReached || !isGiven) return undefined;
  // It moves ahead of all that stands before it.
  const passed = between.flatMap(({ children }) => children.filter(({ end }) => end <= whole.start));
  const assumed = [...(passed.length ? [root] : []), ...passed].map((one) =>
    semantics.assumptionsForPurity(one),
  );
  const isHarmless =
    assumed.slice(1).every((one) => one) && (assumed[0] !== undefined || !passed.some(readsAnything));
  if (!isHarmless) return undefined;
  tree.assumes.push(...assumed.flatMap((one) => one ?? []));
  const isText = values.every((value) => bare(value).kind === 'literal');
  const ideas = slot ? [wordsOf(slot)] : isText ? [['label'], ['text']] : [['content'], ['body']];
  const name = draftLocalName(subject, ideas);
  if (/\d$/.test(name)) return undefined;
  const lead = [
    make.declare(name, undefined),
    write.ladder(root, (value) => make.assign(make.name(name), value)),
  ];
  const inPlace = new Editor(subject).overwrite(whole, name);
  if (owner) editor.replaceBody(owner, [...lead, make.return(editor.copy(statement, inPlace))]);
  else editor.replace(statement, [...lead, editor.copy(statement, inPlace)], []);
  return 'a ladder for a named value';
}

function readsAnything(node: Node): boolean {
  return someNode(node, ({ kind }) => kind === 'name' || kind === 'self');
}
