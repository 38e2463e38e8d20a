// Replaces all copies of a run with calls to one helper, which is made from the first of them.
import type { Cut, Helper, Slot } from '../../language/extraction';
import type { Refusal, Rewrite } from '../../language/technique';
import type { Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { codeLineCount, commentsIn } from '../../outline/tokens';
import type { CloneGroup } from '../../patterns/clones';
import { localNames, type NameIdeas } from '../../semantics/free-names';
import { spanOfRun } from '../../semantics/run-flow';
import type { Edit } from '../../text/edits';
import { atLines, code, counted, listOf } from '../../text/prose';
import { contains, type Span } from '../../text/span';
import { cutOf } from './cut';
import { orphans, written, type Extraction, type Extractor } from './extract';
import { callEdit, headingOf, helperEdit } from './move';
import { ideasForCopies } from './name-ideas';
import { argumentsIn, commonWords, rolesIn, wordsForArgument, type Argument, type Role } from './variation';
import { casedWordsOf } from './words';
import { workOf } from './work';

/** Each copy is checked against the whole function. */
const MOST_COPIES = 100;

export function shareOneHelper(extractor: Extractor, group: CloneGroup): Rewrite | Refusal {
  const { subject, facet } = extractor;
  const sites = group.copies.map(spanOfRun);
  if (sites.length > MOST_COPIES)
    return {
      reason: `${counted(sites.length, 'copy', 'copies')} call for a loop over a table, not for a helper.`,
      sites,
    };
  const unlike = {
    reason: 'The copies look alike, but their variables are not used alike around them.',
    sites,
  };
  const cuts: Cut[] = [];
  for (const run of group.copies) {
    const cut = cutOf(subject, facet, run);
    if ('reason' in cut) return { reason: `The repeated block cannot stand alone. ${cut.reason}`, sites };
    cuts.push(cut);
  }
  const roles = rolesIn(cuts);
  const [model] = cuts;
  if (!roles || !model) return unlike;
  const passed = argumentsIn(group, cuts, roles, facet);
  if ('reason' in passed) return passed;

  const names = new Vocabulary(model);
  const replaced = passed.flatMap(({ places }) => places[0] ?? []);
  const isKept = (name: Span): boolean => !replaced.some((place) => contains(place, name));
  const kept = roles.filter(({ mentions }) => mentions.some(isKept));
  const roleNames = new Map(kept.map((role) => [role, names.forRole(role, model)]));
  const parameters = passed.map((argument) => ({
    ...argument,
    name: names.fresh(wordsForArgument(argument, subject.outline)),
  }));
  const aligned = cuts.map((cut, copy) => alignedCut(cut, copy, roleNames, parameters));
  const name = aligned[0]
    ? extractor.settleName(aligned[0], [...ideasForCopies(aligned), nameByFieldSet(model, replaced)])
    : unlike;
  if (typeof name !== 'string') return name;
  const extractions: Extraction[] = [];
  for (const cut of aligned) extractions.push(written({ ...cut, name }, facet, extractions, cuts.length));
  if (new Set(extractions.map(shapeOf)).size > 1) return unlike;

  const renames: Edit[] = [
    ...[...roleNames].flatMap(([{ mentions }, text]) =>
      mentions.filter((at) => at.text !== text && isKept(at)).map((at) => replacing(at, text)),
    ),
    ...parameters.flatMap(({ places, name: text }) =>
      (places[0] ?? []).map((place) => replacing(place, text)),
    ),
  ];
  const rewrite = rewriteOf(extractions, renames);
  const assumes = [...passed, ...extractions.map(({ writing }) => writing)].flatMap(
    (one) => one.assumes ?? [],
  );
  return rewrite ? { ...rewrite, assumes: [...new Set(assumes)] } : unlike;
}

/** Copies that only set fields of what is passed are named for the first of those. */
function nameByFieldSet(cut: Cut, passed: Node[]): string[] {
  const { changes, acts } = workOf(cut);
  const fields = changes.flatMap((target) =>
    target.kind === 'member' && passed.includes(target.object) ? target.name : [],
  );
  const isAll =
    fields.length === changes.length && !acts.length && !cut.results.length && cut.ending === 'falls';
  return isAll && fields[0] ? ['update', ...casedWordsOf(fields[0])] : [];
}

function replacing({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

/** Hands out names for the helper's variables that mean nothing else in the function. */
class Vocabulary {
  private readonly firstFree: (ideas: NameIdeas) => string;

  constructor({ subject, flow }: Cut) {
    this.firstFree = localNames(subject, flow);
  }

  /** A variable that is the helper's own affair keeps the first copy's name. */
  forRole({ variables }: Role, cut: Cut): string {
    const names = variables.map(({ name }) => name);
    const [first = ''] = names;
    if (names.every((name) => name === first)) return first;
    const common = commonWords(names);
    const isOutput = cut.results.some(({ variable }) => variable === variables[0]);
    const isInput = cut.parameters.some(({ variable }) => variable === variables[0]);
    if (common.length) return this.fresh(common);
    if (!isInput && !isOutput) return first;
    const isPlural = names.every((name) => /[^s]s$/.test(name));
    return this.fresh([isInput ? (isPlural ? 'items' : 'value') : 'result']);
  }

  fresh(words: string[]): string {
    const said = words.length ? words : ['value'];
    return this.firstFree([said, ['other', ...said], ['third', ...said]]);
  }
}

/** A copy's cut, with its slots under the helper's names and in the first copy's order. */
function alignedCut(
  cut: Cut,
  copy: number,
  roleNames: Map<Role, string>,
  parameters: (Argument & { name: string })[],
): Cut {
  const renamed = (slots: Slot[]): Slot[] =>
    [...roleNames].flatMap(([{ variables }, name]) =>
      slots.filter(({ variable }) => variable === variables[copy]).map((slot) => ({ ...slot, name })),
    );
  const literals = parameters.map(({ name, type, values }) => ({ name, type, outer: values[copy] ?? '' }));
  return {
    ...cut,
    parameters: [...renamed(cut.parameters), ...literals],
    results: renamed(cut.results),
    locals: renamed(cut.locals),
  };
}

/** Equal for two copies exactly when one helper serves both. */
function shapeOf({ helper, writing }: Extraction): string {
  const skips = helper.skips.map((skip) => helper.flow.exits.indexOf(skip));
  const edits = writing.edits?.map(({ text }) => text);
  return JSON.stringify([
    helper.ending,
    helper.returnsValue,
    helper.question?.leavesOn,
    helper.question?.exits.map((exit) => helper.flow.exits.indexOf(exit)),
    writing.opening,
    writing.closing,
    writing.skip,
    skips,
    edits,
  ]);
}

function rewriteOf(extractions: Extraction[], renames: Edit[]): Rewrite | undefined {
  const [first] = extractions;
  if (!first) return undefined;
  const { outline } = first.helper.subject;
  const helpers = extractions.map(({ helper }) => helper);
  const commentsOf = (helper: Helper): Span[] => {
    const lineEnd = outline.lines.endOf(outline.lines.lineAt(helper.flow.end));
    return [...headingOf(helper).carried, ...commentsIn(outline, { start: helper.flow.start, end: lineEnd })];
  };
  const inHelper = new Set(commentsOf(first.helper).map((comment) => textOf(outline, comment)));
  const calls = extractions.map(({ helper, writing }) => {
    const unique = commentsOf(helper).filter((comment) => !inHelper.has(textOf(outline, comment)));
    return callEdit(helper, writing.call, headingOf(helper).carried, unique);
  });
  const sites = helpers.map(({ flow }) => spanOfRun(flow.run));
  const todo = [...new Set([...extractions.flatMap(({ doubts }) => doubts), ...orphans(helpers)])];
  const taken = first.helper.parameters.map(({ name }) => code(name));
  const lines = atLines(sites.map(({ start }) => outline.lines.lineAt(start)));
  return {
    exact: !todo.length,
    edits: [...calls, helperEdit(first.helper, first.writing, [], renames)],
    sites,
    moved: sites,
    summary: `${counted(sites.length, 'copy', 'copies')} of one block (from ${lines}) become calls to ${code(first.helper.name)}${taken.length ? `, which takes ${listOf(taken)}` : ''}.`,
    gain: { of: 'repetition', points: (codeLineCount(outline, first.helper.flow) * (sites.length - 1)) / 4 },
    todo,
    brakes: first.brakes,
  };
}
