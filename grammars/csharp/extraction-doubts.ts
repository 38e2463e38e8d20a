// Where C#'s references, structs and rules of flow could tell a helper from the code that it was.
import type { Helper, Slot, Writing } from '../../src/engine/language/extraction';
import type { Name, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { ancestors, enclosing, findAll, someNode, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarerOf, typeNamed, typeText } from '../../src/engine/semantics/declarations';
import { statementsAfter } from '../../src/engine/semantics/exits';
import { lastOf } from '../../src/engine/semantics/run-flow';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { mentionsInside, outlivesRun } from '../../src/engine/semantics/variables';
import { isOneOf } from '../../src/engine/text/collections';
import { anyOf } from '../../src/engine/text/names';
import { code } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { crossingSlots, typesToFillIn, vocabularyOf, when, wordsOfCode } from '../shared/extraction';
import { partsOfType } from '../shared/typing';

/** Classes, interfaces, and structs that nothing can change. */
const SAFE_TO_COPY =
  anyOf(`I[A-Z]\\w+ object dynamic \\w*(Builder|Exception|Reader|Writer|Stream|Dictionary|List|Set) Queue Stack Random Func Action Task
  DateTime(Offset)? (Date|Time)Only TimeSpan Guid CancellationToken`);
const LOW_LEVEL = anyOf('checked unchecked unsafe fixed stackalloc goto (ReadOnly)?Span');

export function checksOn(helper: Helper): Pick<Writing, 'doubts' | 'assumes'> {
  const { subject, flow, parameters } = helper;
  const { outline, file, fn } = subject;
  const slots = crossingSlots(helper);
  const changed = parameters.filter((slot) => mayChangeCopy(slot, helper));
  const unseen = changed.filter(
    ({ type = '' }) => !type.startsWith('(') && !typeNamed(file, partsOfType(type).base),
  );
  const words = wordsOfCode(outline, fn);
  return {
    assumes: unseen.map(({ type = '' }) => `${code(type)} is a class, not a struct`),
    doubts: [
      ...typesToFillIn(slots),
      ...changed
        .filter((slot) => !unseen.includes(slot))
        .map(({ name }) => `${code(name)} is a struct, and the helper may change it: pass it by \`ref\`.`),
      ...slots
        .filter((slot) => isMoreThanAValue(slot, helper))
        .map(
          ({ name }) =>
            `${code(name)} is a reference, a constant or bound by a pattern: check how it is passed.`,
        ),
      ...when(
        [...words].some((word) => LOW_LEVEL.test(word)) ||
          /(?:=|\breturn) ?ref\b|\breadonly\b/.test(bareCodeOf(outline, fn)) ||
          file.text.includes('[Caller'),
        'Check that the code means the same outside this method: its context does not reach a helper.',
      ),
      ...when(
        flow.run.some(
          (statement) =>
            statement.kind !== 'region' && /^(?:await )?using\b/.test(textOf(outline, statement)),
        ),
        'A `using` declaration would dispose of its resource when the helper returns.',
      ),
      ...when(
        flow.nodes.some((node) => rethrowsFromOutside(node, helper)),
        'A bare `throw` has to stay in its `catch`.',
      ),
      ...when(flow.host.isGenerator && flow.exits.length, 'Only the iterator itself can `yield break`.'),
      ...when(leavesSectionOpen(helper), 'End the `case` with a `break`.'),
      ...when(
        helper.isAsync &&
          (!/^Task\b/.test(typeText(outline, fn.returnType) ?? '') ||
            words.has('ConfigureAwait') ||
            file.text.includes('AsyncLocal')),
        'Check the type of task that the helper returns, and the context in which its caller goes on.',
      ),
      ...when(flow.host !== fn && helper.returnsValue, 'Write the type that the lambda returns.'),
      ...when(
        namesTypeParameter(helper),
        'Give the helper the constraints on its type parameters, and name them in the call.',
      ),
      ...when(
        !/^(?:method|constructor)_declaration$/.test(fn.syntax) ||
          someNode(fn.body, ({ syntax }) => syntax === 'local_function_statement', walk),
        'Put the helper where it and its caller can see all that they use.',
      ),
      ...when(
        fn.form === 'constructor' && setsMember(helper),
        'Only the constructor itself can set what is `readonly` or has no setter.',
      ),
    ],
  };
}

export function namesTypeParameter(helper: Helper): boolean {
  const { outline, fn } = helper.subject;
  const vocabulary = vocabularyOf(helper, helper.returnsValue ? typeText(outline, fn.returnType) : undefined);
  const declared = fn.typeParameters ? [...wordsOfCode(outline, fn.typeParameters)] : [];
  return declared.some((word) => /\w/.test(word) && vocabulary.has(word));
}

/** A struct is copied, so what the helper does to it is lost. */
function mayChangeCopy({ type, variable }: Slot, { subject, flow, results }: Helper): boolean {
  if (!type || !variable || results.some((slot) => slot.variable === variable)) return false;
  const { base } = partsOfType(type.replace(/\?$/, ''));
  const declared = typeNamed(subject.file, base);
  const isStruct = declared && /\bstruct\b/.test(bareCodeOf(subject.file, declared).split('{')[0] ?? '');
  if (
    declared
      ? !isStruct
      : semanticsOf(subject).typeOfVariable(variable).kind || /^[a-z]+$/.test(base) || SAFE_TO_COPY.test(base)
  )
    return false;
  return outlivesRun(flow, variable) && mentionsInside(flow, variable).some(mayBeChanged);
}

function mayBeChanged(name: Name): boolean {
  let path: Node = name;
  while ((path.parent?.kind === 'member' || path.parent?.kind === 'index') && path.parent.object === path)
    path = path.parent;
  const { parent } = path;
  if (parent?.kind === 'call') return parent.callee === path || parent.receiver === path;
  return (
    parent?.syntax === 'argument' ||
    (enclosing(name, 'assignment')?.targets.some((target) => contains(target, name)) ?? false)
  );
}

function isMoreThanAValue({ variable }: Slot, { subject: { outline } }: Helper): boolean {
  if (!variable) return false;
  const declarer = declarerOf(variable);
  const header =
    declarer?.kind === 'binding'
      ? bareCodeOf(outline, { start: declarer.parent?.start ?? 0, end: declarer.start })
      : '';
  const isReference =
    declarer?.kind === 'parameter' && /\b(?:ref|out|in)\b/.test(bareCodeOf(outline, declarer));
  return (
    isReference ||
    /\b(?:const|ref)\b/.test(header) ||
    !isOneOf(declarer?.kind, 'binding', 'parameter', 'loop', 'handler')
  );
}

function rethrowsFromOutside(node: Node, { flow }: Helper): boolean {
  if (node.kind !== 'exit' || node.form !== 'throw' || node.values.length) return false;
  return ![...ancestors(node)].some((above) => above.kind === 'handler' && contains(flow, above));
}

/** No section of a `switch` may reach its end, so the jumps that saw to that have to stay. */
function leavesSectionOpen({ flow, ending, returnsValue, isLast, skips }: Helper): boolean {
  const section = enclosing(flow.run[0], 'case');
  if (!section || !contains(flow.host, section) || statementsAfter(lastOf(flow.run)).length) return false;
  return ending === 'returns'
    ? !returnsValue && isLast
    : !flow.completes || (skips.length > 0 && section.body.end === flow.end);
}

function setsMember({ flow }: Helper): boolean {
  const locals = new Set<Node>([...flow.mentions.values()].flat());
  const isOwn = (node: Node): boolean => node.kind === 'self' || (node.kind === 'name' && !locals.has(node));
  const lends = flow.nodes.some((node) => node.syntax === 'argument' && findAll(node, 'name').some(isOwn));
  return (
    lends ||
    flow.nodes.some(
      (node) => node.kind === 'assignment' && node.targets.some((target) => someNode(target, isOwn)),
    )
  );
}
