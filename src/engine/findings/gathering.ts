// Brings a calculation that is threaded between reads and writes together in one run.
import type { Code } from '../language/printer';
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { findAll } from '../outline/walk';
import { builderFor } from '../rewrite/builder';
import { Editor } from '../rewrite/editor';
import { commits, effectsIn, isInputOutput } from '../semantics/effects';
import { draftLocalName } from '../semantics/free-names';
import type { Edit } from '../text/edits';
import { wordsOf } from '../text/names';

export interface Gathering {
  edits: Edit[];
  /** Where the run stands among the statements of the body afterwards. */
  from: number;
  count: number;
  reorders: boolean;
}

function namesIn(nodes: Node[], wanted: 'written' | 'any'): Set<string> {
  const names = nodes.flatMap((node) => findAll(node, 'name'));
  return new Set(names.flatMap(({ access, text }) => (wanted === 'any' || access !== 'read' ? text : [])));
}

/** One sets a variable that the other uses, so they cannot change places. */
function areTied(one: Node[], other: Node[]): boolean {
  const sets = (a: Node[], b: Node[]): boolean =>
    [...namesIn(a, 'written')].some((name) => namesIn(b, 'any').has(name));
  return sets(one, other) || sets(other, one);
}

/** The run ends at the first step that cannot be reached without passing a statement that it depends on. */
export function gathered(subject: Subject, steps: Node[]): Gathering | undefined {
  const { outline, fn } = subject;
  const body = fn.body.statements;
  const from = body.findIndex((statement) => steps.includes(statement));
  const [before, core, after]: [Node[], Node[], Node[]] = [[], [], []];
  const fetchesIn = (node: Node): Node[] =>
    effectsIn(outline, node)
      .filter(isInputOutput)
      .map(({ node: call }) => (call.parent?.kind === 'suspend' ? call.parent : call));
  for (const statement of body.slice(from, body.findLastIndex((one) => steps.includes(one)) + 1)) {
    if (!steps.includes(statement)) {
      const onlyReads =
        !effectsIn(outline, statement).some(commits) && namesIn([statement], 'written').size > 0;
      (onlyReads && !areTied([statement], [...core, ...after]) ? before : after).push(statement);
    } else if (areTied([statement], after) || areTied(fetchesIn(statement), [...core, statement])) break;
    else core.push(statement);
  }
  if (!core.length) return undefined;

  const [editor, naming, make] = [new Editor(subject), new Editor(subject), builderFor(subject)];
  const reads = core.flatMap(fetchesIn).map((fetch) => {
    const words = wordsOf(findAll(fetch, 'call')[0]?.name ?? '');
    const name = draftLocalName(subject, [
      words.length > 1 ? words.slice(1) : ['fetched', ...words],
      ['fetched', ...words],
    ]);
    naming.overwrite(fetch, name);
    return make.declare(name, editor.copy(fetch));
  });
  const all = body.slice(from, from + before.length + core.length + after.length);
  const reorders = reads.length + before.length + after.length > 0;
  const moved = (statements: Node[]): Code[] =>
    statements.map((statement) => editor.copy([statement], naming));
  const edits = reorders
    ? editor.replace(all, [...moved(before), ...reads, ...moved(core), ...moved(after)]).finishDraft()
    : [];
  return edits && { edits, from: from + before.length + reads.length, count: core.length, reorders };
}
