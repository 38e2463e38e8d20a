// Parameters and options that callers need not be asked about.
import type { Subject } from '../../language/subject';
import type { Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { commentsAbove } from '../../outline/tokens';
import { ancestors } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { borrowed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { callsIn } from '../../semantics/calls';
import { scopesOf } from '../../semantics/scopes';
import { usesOf } from '../../semantics/state';
import { largestGroup } from '../../text/collections';
import { insertAt, type Edit } from '../../text/edits';
import { fingerprint } from '../../text/fingerprint';
import { endingWith } from '../../text/names';
import { folderOf } from '../../text/paths';
import { code, counted, type Prose } from '../../text/prose';
import { placeOf } from '../callers';
import { changeOf, inFile, type Draft } from '../drafting';
import { ALL_CALLERS, Interview } from '../interview';
import type { Proposal } from '../model';
import { isKnobName } from '../vocabulary';
import { knobsSetBy, type Knob, type Setting } from './settings';
import { FEWEST_CALLS, parametersOf, type InterfaceUsage } from './usage';

const isPosition = endingWith('index|offset');
const MANY_KNOBS = 4;
/** The share of calls that must agree on a value for it to make a good default. */
const USUAL = 0.75;

interface Surplus {
  knob: Knob;
  remedy: 'compute' | 'default' | 'decide';
  value: string;
  /** The calls that agree. */
  alike: Setting[];
}

export function knobsOf(usage: InterfaceUsage): Proposal[] {
  const { subject, callers } = usage;
  const { outline, fn } = subject;
  const isRecursive = callsIn(outline)
    .get(fn)
    ?.some(({ target }) => target === fn);
  if (callers.seen.length < FEWEST_CALLS || callers.unread || fn.overrides || isRecursive) return [];
  const knobs = knobsSetBy(callers.seen, subject);
  if (knobs.length < MANY_KNOBS) return [];
  return knobs
    .filter((knob) => !isPacked(knob, subject) && !isPublished(knob, usage) && !isInput(knob, knobs, subject))
    .flatMap((knob) => surplusOf(usage, knob) ?? [])
    .filter((surplus) => surplus.knob.isOption || editsInCallee(usage, surplus))
    .map((surplus) => proposalFor(usage, surplus));
}

/** It is shifted or masked into a result: a field of the data, and no choice about the work. */
function isPacked({ parameter }: Knob, { outline }: Subject): boolean {
  const uses = parameter.names.slice(0, 1).flatMap((name) => usesOf(outline, name));
  const isShift = (node: Node): boolean => node.kind === 'binary' && /^(?:<<|>>>?)$/.test(node.operator);
  return uses.some((use) => [...ancestors(use)].some(isShift));
}

/** Knobs come last. What stands before a varying argument of a public function, or says where to start, is its input. */
function isInput(knob: Knob, knobs: Knob[], { fn }: Subject): boolean {
  const varies = ({ settings }: Knob): boolean => settings.some(({ value }) => value === undefined);
  const isAmongInputs = fn.isPublic && !knob.isOption && knobs.slice(knobs.indexOf(knob) + 1).some(varies);
  return isPosition(knob.name) || (isAmongInputs && !isKnobName(knob.name));
}

/** A public function offers it on purpose: no call here has ever set it, or it is documented for other packages. */
function isPublished(
  { name, settings }: Knob,
  { subject: { outline, fn }, callers }: InterfaceUsage,
): boolean {
  if (!fn.isPublic) return false;
  if (settings.every(({ argument }) => !argument)) return true;
  const manual = [fn.docstring ?? [], commentsAbove(outline, fn.extent)]
    .flat()
    .map((span) => textOf(outline, span));
  const isUsedAbroad = callers.seen.some(
    (caller) => folderOf(caller.outline.path) !== folderOf(outline.path),
  );
  return callers.blindSpot !== undefined && isUsedAbroad && manual.join(' ').split(/\W+/).includes(name);
}

function surplusOf(usage: InterfaceUsage, knob: Knob): Surplus | undefined {
  const { seen, blindSpot } = usage.callers;
  const constants = knob.settings.filter(({ value }) => value !== undefined);
  const alike = largestGroup(constants, ({ value }) => value);
  const [first] = alike;
  if (first?.value === undefined || (blindSpot && mayVaryElsewhere(knob, first))) return undefined;
  const { value, isComputed } = first;
  if (alike.length === seen.length) return { knob, value, alike, remedy: isComputed ? 'compute' : 'decide' };
  const isUsual = alike.filter(canBeLeftOut).length >= Math.max(FEWEST_CALLS, USUAL * seen.length);
  return isUsual && !isComputed && suitsDefault(usage, knob, first)
    ? { knob, value, alike, remedy: 'default' }
    : undefined;
}

/** A positional argument holds the place of those after it. */
function canBeLeftOut({ caller, argument }: Setting): boolean {
  return argument?.node !== argument?.value || caller.call.arguments.at(-1) === argument?.node;
}

/** Callers out of view may well turn an optional knob, or have something to pass where these have nothing. */
function mayVaryElsewhere({ parameter, isOption }: Knob, { constant }: Setting): boolean {
  return constant === 0 || constant === null || (!isOption && parameter.defaultValue !== undefined);
}

/** Only the last required parameter can take a default, and a flag reads no better with one. */
function suitsDefault(
  { subject }: InterfaceUsage,
  { parameter, isOption }: Knob,
  { constant }: Setting,
): boolean {
  const isLast = parametersOf(subject).findLast(({ defaultValue }) => !defaultValue) === parameter;
  return (
    subject.language.printer.withDefault !== undefined && isLast && !isOption && typeof constant !== 'boolean'
  );
}

function adviceFor({ knob, remedy, value }: Surplus, name: Prose): Prose {
  if (remedy === 'compute') return `${name} can work it out as ${code(value)}.`;
  if (remedy === 'default') return `Make ${code(value)} the default, and only the others need say anything.`;
  return `No caller has a choice to make: ${name} can decide ${code(knob.name)} itself.`;
}

function proposalFor(usage: InterfaceUsage, surplus: Surplus): Proposal {
  const { subject, callers, answers } = usage;
  const { knob, remedy, value, alike } = surplus;
  const id = fingerprint(`knob ${knob.name} ${remedy}`);
  const interview = new Interview(id, answers);
  // A default breaks no caller, seen or not.
  const holds = remedy === 'default' || !callers.blindSpot || interview.ask(...ALL_CALLERS);
  const calls = `${alike.length === callers.seen.length ? 'All' : `${alike.length} of`} ${counted(callers.seen.length, 'call')} in view`;
  const sets = alike.some(({ argument }) => argument) ? 'set' : 'leave';
  const draft = holds ? draftFor(usage, surplus) : undefined;
  return {
    id,
    technique: 'surplus-knob',
    observation: `${calls} ${sets} ${code(knob.name)} ${sets === 'set' ? 'to' : 'at'} ${code(value)}.`,
    evidence: alike.map(({ caller }) => placeOf(caller.outline, caller.call)),
    requirements: [],
    gate: holds === undefined ? 'OPEN' : holds ? 'PASS' : 'FAIL',
    reasoning:
      holds === false
        ? 'You say that other callers set it differently, so it stays.'
        : adviceFor(surplus, code(subject.fn.name)),
    question: interview.pending,
    answered: interview.answered,
    wantsAttention: holds !== false,
    ...(draft && changeOf(subject, 'surplus-knob', draft)),
  };
}

function editsInCallee({ subject }: InterfaceUsage, { knob, remedy, value }: Surplus): Edit[] | undefined {
  const { outline, fn } = subject;
  const { parameter, name } = knob;
  if (knob.isOption) return optionEdits(subject, knob, value);
  const editor = new Editor(subject);
  if (remedy === 'default') {
    const text = subject.language.printer.withDefault?.(borrowed(outline, parameter), value);
    return text ? editor.overwrite(parameter, text).edits : undefined;
  }
  // Parameters that share one written type, as in `a, b int`, cannot be taken out by deleting text.
  const sharesType = fn.parameters.some(
    (other) => other !== parameter && parameter.type && other.type === parameter.type,
  );
  const type = parameter.type && textOf(outline, parameter.type).replace(/^:\s*/, '');
  editor.insertAtTop([builderFor(subject).declare(name, { text: value }, { type })]);
  return sharesType ? undefined : editor.removeItems(fn.parameters, [parameter]).finishDraft();
}

/** Puts the value wherever the function reads `options.name`, or gives it to the destructured name. */
function optionEdits(subject: Subject, { parameter, name }: Knob, value: string): Edit[] | undefined {
  const own = parameter.names.find(({ text }) => text === name);
  if (own && parameter.names.length > 1) {
    const isBare = /^\s*[,}]/.test(subject.outline.text.slice(own.end, parameter.end));
    return isBare ? [insertAt(own.end, ` = ${value}`)] : undefined;
  }
  const [whole] = parameter.names;
  const reads = ((whole && scopesOf(subject.outline).variableOf(whole)?.references) ?? []).flatMap(
    ({ parent }) => (parent?.kind === 'member' && parent.name === name ? parent : []),
  );
  return reads.length ? new Editor(subject).overwrite(reads, value).edits : undefined;
}

function draftFor(usage: InterfaceUsage, surplus: Surplus): Draft | undefined {
  const { knob, remedy, value, alike } = surplus;
  const { fn } = usage.subject;
  const edits = editsInCallee(usage, surplus);
  const relieved = remedy === 'default' ? alike.filter(canBeLeftOut) : alike;
  const inCallers = relieved.flatMap(({ caller, argument }) => {
    const items = knob.isOption ? argument?.node.parent?.children : caller.call.arguments;
    const editor = new Editor(usage.subject, caller.outline);
    return argument && items ? inFile(caller.outline, editor.removeItems(items, [argument.node]).edits) : [];
  });
  const titles = { compute: 'Compute the value', default: 'Give it a default', decide: 'Make the decision' };
  return (
    edits && {
      title: titles[remedy],
      summary: `The interface changes: ${code(fn.name)} supplies ${code(value)} for ${code(knob.name)} itself, and ${counted(inCallers.length, 'call')} no longer pass it.`,
      edits,
      inCallers,
      sites: [knob.parameter],
      todo: [`Update the documentation, types and tests that mention ${code(knob.name)}.`],
      callersRelieved: inCallers.length,
    }
  );
}
