// A code that one ladder sets and the next one reads: each arm of the second moves to where its code is set.
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Part } from '../../outline/branches';
import type { Branch, Case, Node, Switch } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { ancestors, findAll } from '../../outline/walk';
import { jumpsAlikeFrom } from '../../patterns/steering/fate';
import { knownFrom, outcomeOf, type Known } from '../../patterns/steering/known';
import { isMentionedIn, meansTheSameAt, type PlainLocal, type Setting } from '../../patterns/steering/locals';
import { Editor } from '../../rewrite/editor';
import { lengthOf } from '../../rewrite/flow/block-text';
import { declaredBy, namesIn } from '../../rewrite/flow/clashes';
import { alwaysExits, isValueUsed, statementsAfter } from '../../semantics/exits';
import { jumpsOutOf, runsOnOrBreaks, withoutBreak } from '../../semantics/jumps';
import { contains } from '../../text/span';

/** The statements of one arm or case. */
interface Reaction {
  part: Part | Case;
  statements: Node[];
}

/** An editor that has done away with every setting and every read. */
export function decoded(subject: Subject, local: PlainLocal): Editor | undefined {
  const { home, settings, reads, initial, declaration } = local;
  const holding = (node: Node | undefined): number =>
    home.statements.findIndex((one) => node && contains(one, node));
  const [at, first, last] = [holding(settings[0]?.name), holding(reads[0]), holding(reads.at(-1))];
  const setter = home.statements[at];
  if ((setter?.kind !== 'branch' && setter?.kind !== 'switch') || first <= at) return undefined;
  const [between, decoders] = [home.statements.slice(at + 1, first), home.statements.slice(first, last + 1)];
  const open = openEndsOf(setter, settings);
  if (!open || !settings.every(({ name }) => contains(setter, name)) || decoders.some(isValueUsed))
    return undefined;
  if (!between.every((statement) => canPrecede(local, statement, setter))) return undefined;

  const reactionsTo = (value: Node | undefined): Reaction[] | undefined => {
    const known =
      value && constantValueOf(value) !== undefined && knownFrom(subject, declaration.text, value);
    return known ? reactionsIn(subject, decoders, known) : undefined;
  };
  const byDefault = open.length ? reactionsTo(initial) : [];
  const bySetting = settings.map(({ value }) => reactionsTo(value));
  const all = [byDefault, ...bySetting].flatMap((reactions) => reactions ?? []);
  const isCopied = ({ part }: Reaction): boolean => all.filter((other) => other.part === part).length > 1;
  if (!byDefault || all.some((one) => isCopied(one) && lengthOf(subject.outline, one.statements) > 1))
    return undefined;
  if (all.some(({ statements }) => statements.some((statement) => isMentionedIn(local, statement))))
    return undefined;

  const editor = new Editor(subject);
  const codeOf = (reactions: Reaction[]): Code[] =>
    reactions.flatMap(({ part, statements }) =>
      part.kind === 'case' ? editor.copy(statements) : editor.copyBody(part),
    );
  for (const [index, { statement, block }] of settings.entries()) {
    const reactions = bySetting[index];
    if (!reactions?.every((one) => canMove(subject, one, { setter, statement, decoders }, reactions)))
      return undefined;
    if (reactions.length || block.statements.length > 1) editor.replace(statement, codeOf(reactions));
    else if (block.parent?.kind === 'else') editor.removeArm(block.parent);
    else return undefined;
  }
  if (byDefault.length) {
    const place = { setter, statement: setter, decoders };
    if (setter.kind !== 'branch' || open.some((end) => end !== setter)) return undefined;
    if (!byDefault.every((one) => canMove(subject, one, place, byDefault))) return undefined;
    editor.addElse(setter, codeOf(byDefault));
  }
  if (between.length) editor.insertBefore(setter, [editor.copy(between)]);
  for (const statement of [...between, ...decoders]) editor.erase(statement, 'above');
  return editor;
}

/** The ways through that set nothing. Undefined unless every setting is the last thing that its way does. */
function openEndsOf(node: Node, settings: readonly Setting[]): Node[] | undefined {
  const holdsOne = (code: Node): boolean => settings.some(({ name }) => contains(code, name));
  if (settings.some(({ statement }) => statement === node)) return [];
  if (!holdsOne(node)) return alwaysExits(node) ? [] : [node];
  const ofStatements = (statements: Node[], holder: Node): Node[] | undefined => {
    const last = statements.at(-1);
    if (statements.slice(0, -1).some(holdsOne)) return undefined;
    return last ? openEndsOf(last, settings) : [holder];
  };
  let ends: (Node[] | undefined)[] = [undefined];
  if (node.kind === 'branch') {
    const { arms, otherwise } = node;
    ends = [...arms, otherwise].map((part) => (part ? ofStatements(part.body.statements, part) : [node]));
  } else if (node.kind === 'switch') {
    const cases = node.cases.filter(({ body }) => !node.fallsThrough || body.statements.length);
    ends = cases.map((one) =>
      runsOnOrBreaks(node, one) ? undefined : ofStatements(withoutBreak(node, one), one),
    );
    if (!node.exhaustive && !node.cases.some(({ isDefault, guard }) => isDefault && !guard))
      ends.push([node]);
  }
  return ends.every((some) => some !== undefined) ? ends.flat() : undefined;
}

/** `text = null`, which the first ladder knows nothing of. */
function canPrecede(local: PlainLocal, statement: Node, setter: Node): boolean {
  const names = namesIn([statement]);
  const isPlain = statement.kind === 'declaration' || findAll(statement, 'assignment').length === 1;
  const used = new Set(namesIn([setter]).map(({ text }) => text));
  return (
    isPlain &&
    !findAll(statement, 'call').length &&
    !findAll(statement, 'block').length &&
    !findAll(setter, 'exit').length &&
    !isMentionedIn(local, statement) &&
    names.every(({ reach, text }) => reach !== undefined && !used.has(text))
  );
}

function reactionsIn(subject: Subject, decoders: readonly Node[], known: Known): Reaction[] | undefined {
  const reactions: Reaction[] = [];
  for (const decoder of decoders) {
    let chosen: Reaction[] | undefined;
    if (decoder.kind === 'branch') chosen = chosenArm(subject, decoder, known);
    else if (decoder.kind === 'switch') chosen = chosenCase(decoder, known);
    if (!chosen) return undefined;
    reactions.push(...chosen.filter(({ statements }) => statements.length));
    if (chosen.some(({ statements }) => statements.some((statement) => alwaysExits(statement)))) break;
  }
  return reactions;
}

function chosenArm(subject: Subject, { arms, otherwise }: Branch, known: Known): Reaction[] | undefined {
  for (const arm of arms) {
    const passed: Node[] = [];
    const outcome = outcomeOf(subject, arm.condition, known, passed);
    if (outcome === undefined || passed.length || arm.init) return undefined;
    if (outcome !== Boolean(arm.inverted)) return [{ part: arm, statements: arm.body.statements }];
  }
  return otherwise ? [{ part: otherwise, statements: otherwise.body.statements }] : [];
}

function chosenCase(node: Switch, { name, constant }: Known): Reaction[] | undefined {
  const isAlike = (label: Node): boolean => typeof constantValueOf(label) === typeof constant;
  const isPlain = (one: Case): boolean =>
    !one.guard &&
    (one.isDefault || one.labels.every(isAlike)) &&
    !one.body.tail &&
    (!one.body.statements.length || !runsOnOrBreaks(node, one));
  if (node.subject?.kind !== 'name' || node.subject.text !== name || node.init || !node.cases.every(isPlain))
    return undefined;
  const entry =
    node.cases.find(({ labels }) => labels.some((label) => constantValueOf(label) === constant)) ??
    node.cases.find(({ isDefault }) => isDefault);
  const part = node.cases.find(
    (one) => entry && one.start >= entry.start && (!node.fallsThrough || one.body.statements.length),
  );
  return part ? [{ part, statements: withoutBreak(node, part) }] : [];
}

interface Place {
  setter: Node;
  statement: Node;
  decoders: readonly Node[];
}

function canMove(
  subject: Subject,
  { part, statements }: Reaction,
  { setter, statement, decoders }: Place,
  all: Reaction[],
): boolean {
  const around = [...ancestors(statement)].filter((above) => contains(setter, above));
  const own = new Set(around.flatMap(declaredBy).map(({ text }) => text));
  const declared = statements.flatMap(declaredBy).map(({ text }) => text);
  const neighbours = namesIn([
    setter,
    ...all.filter((other) => other.part !== part).map((other) => other.part),
  ]);
  const holds = (body: Node): boolean =>
    body.kind === 'block' &&
    own.size > 0 &&
    setter.kind === 'branch' &&
    setter.parent?.kind === 'block' &&
    subject.language.flow.objectToLift?.(
      { branch: setter, body, host: setter.parent, following: [...statementsAfter(setter)] },
      subject,
    ) !== undefined;
  return (
    !around.some(holds) &&
    !namesIn(statements).some(({ text }) => own.has(text)) &&
    !neighbours.some(({ text }) => declared.includes(text)) &&
    !(declared.length && (setter.kind === 'switch' || part.kind === 'case')) &&
    !(part.body.tail && subject.language.printer.terminator(subject.outline)) &&
    meansTheSameAt(subject, part.body, decoders[0] ?? setter) &&
    statements.flatMap(jumpsOutOf).every((exit) => jumpsAlikeFrom(exit, statement))
  );
}
