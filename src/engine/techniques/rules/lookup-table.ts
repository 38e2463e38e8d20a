import type { Lookup } from '../../language/idioms/tables';
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import { isRefusal, type Refusal, type Rewrite, type Technique } from '../../language/technique';
import type { Branch, Node, Switch } from '../../outline/nodes';
import { keyedLadderAt, type KeyedLadder } from '../../patterns/keyed-ladders';
import { endsInExit } from '../../patterns/ladders';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { stepOver, type Outcome } from '../../rewrite/step';
import { draftTable, FEWEST_ROWS } from '../../rewrite/tables/draft';
import { namedTable, replaceLadder, usingEntry } from '../../rewrite/tables/entries';
import { declareTable } from '../../rewrite/tables/home';
import { presetOf, type Preset } from '../../rewrite/tables/preset';
import {
  assumingUnshared,
  commentsOfRungs,
  isKeptUntilUsed,
  otherwiseOf,
  templateOf,
  type Template,
} from '../../rewrite/tables/template';
import { lineOf, quoted } from '../../rewrite/wording';
import { assumingDistinct } from '../../semantics/fixed-names';
import { semanticsOf } from '../../semantics/semantics';
import { sole } from '../../text/collections';
import { code } from '../../text/prose';
import { spanOver } from '../../text/span';

export const lookupTable: Technique<'lookup-table'> = {
  id: 'lookup-table',
  title: 'Use a lookup table',
  confidence: 'suggest',
  explanation:
    'Arms that differ only in a value are data written as control flow: the reader has to check each to learn that none does anything else. A table says so at a glance, and a new entry is one line that cannot bring a new branch with it.',
  notWhen:
    'Making a value has effects or a cost, callers change the values, or the compiler checks the arms for missing cases.',
  example: {
    language: 'python',
    before: `def postage(zone):
    if zone == "local":
        return 2
    elif zone == "national":
        return 4
    elif zone == "europe":
        return 9
    elif zone == "world":
        return 15
    else:
        return 0
`,
    after: `POSTAGE_BY_ZONE = {
    "local": 2,
    "national": 4,
    "europe": 9,
    "world": 15,
}


def postage(zone):
    return POSTAGE_BY_ZONE.get(zone, 0)
`,
  },
  runs: 'once',
  stage: 'remove',
  remedies: ['duplication', 'magic-value'],
  propose,
};

function propose(subject: Subject): Rewrite | Refusal | undefined {
  if (subject.metrics.cyclomatic < FEWEST_ROWS) return undefined;
  const complete = subject.language.printer.tables && stepOver(subject, ['branch', 'switch'], consider);
  return complete && !isRefusal(complete) ? complete : draftTable(subject);
}

function consider(subject: Subject, node: Branch | Switch): Outcome {
  const ladder = keyedLadderAt(subject, node);
  if (!ladder || ladder.rungs.length < FEWEST_ROWS - 1) return undefined;
  const { key, labels } = ladder.tests;
  // With many keys to an arm, a table would say each value over and over.
  const template =
    labels.length <= (ladder.rungs.length < FEWEST_ROWS ? 2 : 3) * ladder.rungs.length
      ? templateOf(subject, ladder)
      : undefined;
  if (!template || (template.places.length === 1 && !isKeptUntilUsed(subject, key, template)))
    return undefined;
  // An `else` that is one more of the kind counts as a row.
  const isElseRow =
    ladder.otherwise?.part?.kind === 'else' && template.fallback && template.places.length === 1;
  if (ladder.rungs.length < FEWEST_ROWS && !isElseRow) return undefined;
  const purity = semanticsOf(subject).assumptionsForPurity(key);
  const distinct = assumingDistinct(subject, labels);
  if (!purity || !distinct) return undefined;

  const preset = presetOf(subject, ladder, template);
  const made =
    rewritten(subject, ladder, template, preset, preset ? preset.fallback : template.fallback) ??
    rewritten(subject, ladder, template, undefined, undefined);
  if (!made) return undefined;
  const { editor, lookup, first } = made;
  const cells = [...labels, ...template.places.flat()];
  const assumes = declareTable(subject, editor, first, lookup, cells);
  if (!assumes) return undefined;
  return editor.offer(
    `The ${ladder.rungs.length} arms on ${quoted(subject, key)} (${lineOf(subject, node)}) differ only in their values, so they become the table ${code(lookup.name)} and one lookup.`,
    {
      span: spanOver(ladder.statements),
      isAlone: true,
      assumes: [...purity, ...distinct, ...assumes, ...assumingUnshared(template, lookup.name)],
    },
  );
}

/** A `fallback` for any other key becomes part of the lookup. */
function rewritten(
  subject: Subject,
  ladder: KeyedLadder,
  template: Template,
  preset: Preset | undefined,
  fallback: Node[] | undefined,
): { editor: Editor; lookup: Lookup; first: Node } | undefined {
  const comments = commentsOfRungs(subject, ladder);
  const table = namedTable(subject, ladder.tests.key, template, fallback);
  const rows = ladder.rungs.flatMap(({ test }, at) =>
    test.labels.map((_, place) => ({
      cells: template.places.flatMap((values) => values[at] ?? []),
      comments: place ? [] : (comments.ofRows[at] ?? []),
    })),
  );
  const lookup =
    table && subject.language.printer.tables?.lookup({ ...table, rows, tests: ladder.tests }, subject);
  const entry = fallback ? lookup?.orElse?.(fallback) : lookup?.entry;
  if (!table || !lookup || !entry || (preset && !fallback && !lookup.missing)) return undefined;

  const editor = new Editor(subject);
  const use = usingEntry(subject, editor, template, table.columns, entry, preset);
  const guarded = use && (fallback ? use : whereFound(subject, editor, ladder, lookup, use));
  const first = guarded && replaceLadder(subject, editor, ladder, preset, guarded, comments);
  if (!first) return undefined;
  return editor.fits() || !fallback ? { editor, lookup, first } : undefined;
}

function whereFound(
  subject: Subject,
  editor: Editor,
  ladder: KeyedLadder,
  { found, missing, unlessFound }: Lookup,
  use: Code[],
): Code[] {
  const make = builderFor(subject);
  const otherwise = otherwiseOf(editor, ladder);
  if (otherwise && missing && endsInExit(ladder.otherwise)) {
    const line = sole(ladder.otherwise?.statements ?? [])?.kind === 'exit' ? sole(otherwise) : undefined;
    return [(line && unlessFound?.(line)) ?? make.if([{ test: missing, body: otherwise }]), ...use];
  }
  const isLastWord = endsInExit(ladder.rungs[0]) && sole(ladder.otherwise?.statements ?? [])?.kind === 'exit';
  const arms = [{ test: found, body: use }];
  return otherwise && isLastWord ? [make.if(arms), ...otherwise] : [make.if(arms, otherwise)];
}
