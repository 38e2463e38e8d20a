import type { Repeat } from '../../language/idioms/repeats';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Block, Name, Node } from '../../outline/nodes';
import { commentsIn } from '../../outline/tokens';
import { someNode, walk } from '../../outline/walk';
import { isConstant } from '../../patterns/comparisons';
import { copiesIn, FEWEST_COPIES, type Copies } from '../../patterns/copies';
import { takesAnyValue, type Spot } from '../../patterns/differences';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { endOfComments, hasControlFlow } from '../../rewrite/flow/block-text';
import { firstChange, stepOver, type Outcome } from '../../rewrite/step';
import { variationOf } from '../../rewrite/tables/loop-variables';
import { plural } from '../../rewrite/tables/names';
import { filled } from '../../rewrite/tables/template';
import { lineOf } from '../../rewrite/wording';
import { isAliased } from '../../semantics/aliases';
import { declarationOf } from '../../semantics/declarations';
import { isCallee } from '../../semantics/evaluation';
import { alwaysExits, isValueUsed, looseJumpsIn } from '../../semantics/exits';
import { isFixedName, staysFixed } from '../../semantics/fixed-names';
import { newLocalName } from '../../semantics/free-names';
import { isLocal } from '../../semantics/scopes';
import { semanticsOf } from '../../semantics/semantics';
import { wordsOf } from '../../text/names';
import { code, listOf } from '../../text/prose';
import { contains, spanOver } from '../../text/span';

export const copiesToLoop: Technique<'copies-to-loop'> = {
  id: 'copies-to-loop',
  title: 'Loop over the values',
  confidence: 'suggest',
  explanation:
    'When one step is pasted for each of several values, a reader has to compare the copies to learn that only the value changes, and a fix has to be made in each. A loop shows the step once, and the values as a list.',
  notWhen:
    'Each copy is one short line, the copies differ in more than two things, or they are about to drift apart.',
  example: {
    language: 'python',
    before: `def check(form, missing):
    if not form.get("name"):
        missing.append("name")
    if not form.get("street"):
        missing.append("street")
    if not form.get("town"):
        missing.append("town")
`,
    after: `def check(form, missing):
    for key in ("name", "street", "town"):
        if not form.get(key):
            missing.append(key)
`,
  },
  runs: 'repeated',
  stage: 'join',
  propose: (subject) => subject.language.printer.repeats && stepOver(subject, ['block'], consider),
};

/** A list of so many characters stays on its line, however long the lines of the step are. */
const SHORT_LIST = 50;

function consider(subject: Subject, block: Block): Outcome {
  return firstChange(copiesIn(subject, block), (copies) =>
    isWorthIt(copies) && canRepeat(subject, copies) ? looped(subject, copies) : undefined,
  );
}

/** Plain lines in a row read as a list already. So do a test's assertions, and a ladder's arms. */
function isWorthIt({ steps, places }: Copies): boolean {
  const [step] = steps;
  const isLabel = ([hole]: Spot): boolean =>
    isConstant(hole) && hole.parent?.kind === 'binary' && /^[=!<>]/.test(hole.parent.relation ?? '');
  const asserts = (node: Node): boolean =>
    node.kind === 'call' && /^(?:assert|expect|should|verify)/i.test(node.name);
  if ((places[0] && isLabel(places[0])) || step.some((statement) => someNode(statement, asserts)))
    return false;
  return hasControlFlow(step) || (places.length > 1 && steps.length > FEWEST_COPIES);
}

function canRepeat(subject: Subject, { steps, places }: Copies): boolean {
  const [step] = steps;
  const statements = steps.flat();
  const { isStatic } = subject.language.types;
  // A compiler does not know that the loop runs, and so that its variables are set.
  const setsForGood = (node: Node): boolean =>
    node.kind === 'name' && node.access === 'write' && !isSetAbove(subject, node, step);
  const bars = (node: Node): boolean =>
    ['function', 'type', 'label', 'import'].includes(node.kind) || (isStatic && setsForGood(node));
  if (step.some((one) => one.kind === 'declaration' || alwaysExits(one) || someNode(one, bars, walk)))
    return false;
  if (looseJumpsIn(step).length || statements.some(isValueUsed)) return false;
  return places.every((place) => place.every((node) => canVary(subject, node, statements)));
}

function isSetAbove(subject: Subject, name: Name, step: readonly Node[]): boolean {
  const declaration = declarationOf(subject, name);
  const isOwn = declaration && contains(spanOver(step), declaration);
  return declaration?.kind === 'parameter' || Boolean(isOwn) || Boolean(declaration?.values.length);
}

/** The list reads all of its values before the first step runs. */
function canVary(subject: Subject, node: Node, statements: readonly Node[]): boolean {
  const { parent } = node;
  // A private name is no string.
  if (node.kind === 'member' && !isConstant(node)) return !isCallee(node) && !/^(?:#|__)/.test(node.name);
  if (node.kind !== 'name')
    return takesAnyValue(subject, node) && (node.kind !== 'member' || staysFixed(subject, node));
  const semantics = semanticsOf(subject);
  const variable = semantics.variableOf(node);
  const isObject = (parent?.kind === 'member' || parent?.kind === 'index') && parent.object === node;
  const isReceiver = parent?.kind === 'call' && parent.receiver === node;
  const isTested = parent?.kind === 'arm' || parent?.kind === 'loop';
  if (
    !variable ||
    semantics.mayFail(node) ||
    !(isObject || isReceiver || isTested || takesAnyValue(subject, node))
  )
    return false;
  const copies = spanOver(statements);
  const isShared = !isLocal(node, subject.outline) || isAliased(subject.outline, variable, 'written');
  const isSet = (use: Name): boolean =>
    use.access !== 'read' && (contains(copies, use) || (isShared && use !== variable.declaration));
  const isOpenField =
    variable.scope.kind === 'type' &&
    declarationOf(subject, node)?.kind === 'binding' &&
    !isFixedName(subject, node);
  return !variable.references.some(isSet) && !isOpenField && !(isLocal(node, subject.outline) && isShared);
}

function looped(subject: Subject, { steps, places }: Copies): Outcome {
  const { outline, language } = subject;
  const { repeats } = language.printer;
  const statements = steps.flat();
  const span = spanOver(statements);
  const variation = variationOf(subject, places);
  // A comment among the copies tells them apart.
  const isCommented =
    commentsIn(outline, { start: span.start, end: endOfComments(outline, span.end) }).length > 0;
  if (!repeats || !variation || isCommented) return undefined;
  const { variables, fillings } = variation;
  // Each row of pairs would take the line that its copy did, and say less.
  if (variables.length > 1 && outline.lines.heightOf(spanOver(steps[0])) === 1 && !hasControlFlow(steps[0]))
    return undefined;
  const repeat: Repeat = {
    columns: variables,
    rows: steps.map((_, at) => variables.flatMap(({ items }) => items[at] ?? [])),
    holes: fillings.map(([hole]) => hole),
    step: steps[0],
  };
  const make = builderFor(subject);
  const written = (isApart: boolean, isTall: boolean): Editor | undefined => {
    const list = repeats.list(repeat, isTall, subject);
    if (!list) return undefined;
    const editor = new Editor(subject);
    const body = filled(subject, editor, steps[0], fillings);
    const words =
      variables.length > 1
        ? [hasControlFlow(steps[0]) ? 'checks' : 'entries']
        : plural(wordsOf(variables[0].name));
    const name = newLocalName(subject, [words, ['all', ...words]]);
    const loop = make.compound([
      { header: repeats.header(repeat, isApart ? make.name(name) : list, subject), body },
    ]);
    return editor.replace(statements, isApart ? [make.declare(name, list), loop] : [loop]);
  };
  const layouts = variables.length > 1 ? [] : [written(false, false), written(true, false)];
  const isShort = (repeats.list(repeat, false, subject)?.text.length ?? Infinity) <= SHORT_LIST;
  const editor =
    layouts.find((one) => one?.fits()) ?? (isShort ? layouts[1] : undefined) ?? written(true, true);
  const names = listOf(variables.map(({ name }) => code(name)));
  return editor?.offer(
    `One step is written out ${steps.length} times (${lineOf(subject, span)}), with only other values, so it becomes a loop over ${names}.`,
    { span, isAlone: true, gain: { of: 'repetition', points: steps.length / 4 } },
  );
}
