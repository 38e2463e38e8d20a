import { languageOf } from '../../language/language';
import type { AliasSyntax } from '../../language/naming';
import type { Subject } from '../../language/subject';
import type { Refusal, Rewrite, Technique } from '../../language/technique';
import type { Node } from '../../outline/nodes';
import { remembered, textOf, type Outline } from '../../outline/outline';
import { codeOf, commentsIn } from '../../outline/tokens';
import { isTestCode } from '../../outline/units';
import { ancestors, findAll, unitAround, walk } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { moduleItemAround } from '../../rewrite/placement';
import { bareCodeOf } from '../../semantics/code-view';
import { isFreeName } from '../../semantics/free-names';
import { appendTo } from '../../text/collections';
import { wordsOf } from '../../text/names';
import { atLines, code } from '../../text/prose';
import { contains } from '../../text/span';

const LEAST_LENGTH = 26;
const LEAST_USES = 3;

export const typeAlias: Technique<'type-alias'> = {
  id: 'type-alias',
  title: 'Name the type',
  confidence: 'auto-apply',
  explanation:
    'A long type that is spelled out again and again has to be read, and compared, each time. One alias says what the type is for, and leaves one place to change it.',
  notWhen:
    'The type stands only in bounds or tests, or mentions type parameters that an alias could not see.',
  example: {
    language: 'typescript',
    before: `function reverse(routes: Map<string, Array<[string, number]>>): Map<string, Array<[string, number]>> {
  const reversed: Map<string, Array<[string, number]>> = new Map();
  return fill(reversed, routes);
}
`,
    after: `type Routes = Map<string, Array<[string, number]>>;

function reverse(routes: Routes): Routes {
  const reversed: Routes = new Map();
  return fill(reversed, routes);
}
`,
  },
  runs: 'once',
  stage: 'name',
  remedies: ['duplication'],
  propose(subject) {
    const { outline, fn, language } = subject;
    const syntax = language.naming?.aliases;
    if (!syntax || isTestCode(outline, fn)) return undefined;
    const outcomes = repeatedTypes(outline)
      .filter((uses) => uses.some((use) => contains(fn, use) && unitAround(use) === fn))
      .flatMap((uses) => alias(subject, syntax, uses) ?? []);
    return outcomes.find((outcome) => 'exact' in outcome) ?? outcomes[0];
  },
};

/** The long types that stand three times or more in one module, longest first. */
const repeatedTypes = remembered((outline: Outline): Node[][] => {
  const groups = new Map<string, Node[]>();
  walk(outline.root, (node) => {
    if (outline.language.isTest?.(node, outline) || (node.kind === 'type' && node.form === 'alias'))
      return false;
    if (node.kind !== 'other' || node.end - node.start < LEAST_LENGTH) return true;
    if (!languageOf(outline).naming?.aliases?.isCandidate(node, outline) || commentsIn(outline, node).length)
      return true;
    const key = `${moduleItemAround(node)?.parent?.start} ${codeOf(outline, node)}`;
    appendTo(groups, key, node);
    return true;
  });
  const length = ([first]: Node[]): number => (first ? first.end - first.start : 0);
  return [...groups.values()]
    .filter((uses) => uses.length >= LEAST_USES)
    .sort((a, b) => length(b) - length(a));
});

function alias(subject: Subject, syntax: AliasSyntax, uses: Node[]): Rewrite | Refusal | undefined {
  const { outline } = subject;
  const type = uses.find((use) => outline.lines.heightOf(use) === 1);
  const [first] = uses;
  const printer = subject.language.printer.alias;
  if (!type || !first || !printer) return undefined;
  const written = textOf(outline, type);
  const standing = uses.map((use) =>
    mentionsLocalType(use, outline) ? 'no' : syntax.standsAlone(use, outline),
  );
  if (standing.includes('no')) {
    return {
      reason: `${code(written)} mentions something that only its own function or type can see, so a plain alias cannot stand for it.`,
      sites: uses,
    };
  }
  const name = namesFor(uses, written)
    .map((words) => printer.name(words))
    .find((candidate) => isFreeName(subject, candidate, 'declaration'));
  if (!name) return undefined;
  const declaration = builderFor(subject).statement({
    text: printer.declare({ name, type: written }, subject.file),
  });
  const edits = new Editor(subject).declareAbove(first, declaration).overwrite(uses, name).finish();
  if (!edits) return undefined;

  const exact = !standing.includes('unsure');
  return {
    exact,
    edits,
    sites: uses,
    summary: `${code(written)} is spelled out ${uses.length} times (${atLines(uses.map(({ start }) => outline.lines.lineAt(start)))}); ${code(name)} names it once.`,
    gain: { of: 'repetition', points: uses.length / 2 },
    todo: exact ? [] : [`If a type inside ${code(written)} borrows, give the alias a lifetime parameter.`],
  };
}

/** Type parameters and types declared inside a function are out of an alias's sight. */
function mentionsLocalType(use: Node, outline: Outline): boolean {
  const local = [...ancestors(use)].flatMap((above) => {
    const lists = above.children.filter(
      ({ start }) => above.parent && '<['.includes(outline.text.charAt(start)) && start <= use.start,
    );
    const types =
      above.kind === 'function' && above.parent ? findAll(above.body, 'type').map(({ name }) => name) : [];
    const receiver = above.kind === 'function' ? above.parameters.filter(({ isSelf }) => isSelf) : [];
    const parameters = [...lists.filter((list) => !contains(list, use)), ...receiver].flatMap((list) =>
      list.children.map((parameter) => bareCodeOf(outline, parameter)),
    );
    return [...types, ...parameters.flatMap(declaredBy)];
  });
  const mentioned = new Set(bareCodeOf(outline, use).match(/[\p{L}\d_$]+/gu));
  return local.some((name) => mentioned.has(name));
}

/** `K` of `K extends string`, `N` of `const N: usize`, `K` and `V` of `K, V any` and of a receiver's `Tree[K, V]`. */
function declaredBy(parameter: string): string[] {
  const list = /\[(.*)\]$/s.exec(parameter)?.[1] ?? '';
  return [...`${parameter},${list}`.matchAll(/(?:^|,)\s*(?:(?:const|in|out) )*([\p{L}\d_$]+)/gu)].flatMap(
    ([, name]) => name ?? [],
  );
}

/** From what holds the type most often; then with the kind of container added. */
function namesFor(uses: Node[], written: string): string[][] {
  const holders = uses.flatMap((use) => {
    const holder = [...ancestors(use)]
      .slice(0, 3)
      .find((above) => above.kind === 'parameter' || above.kind === 'binding');
    return holder && 'names' in holder ? (holder.names[0]?.text ?? []) : [];
  });
  const count = (name: string): number => holders.filter((other) => other === name).length;
  const best = holders.filter((name) => name.length > 2).sort((a, b) => count(b) - count(a))[0];
  const typeWords = written.match(/\p{L}+/gu) ?? [];
  const words = wordsOf(
    best ?? typeWords.findLast((word) => /^\p{Lu}/u.test(word)) ?? typeWords.at(-1) ?? '',
  );
  const container = written.startsWith('[')
    ? 'list'
    : (wordsOf(/^(?:\w+(?:::|\.))*(\w+)/.exec(written)?.[1] ?? '').at(-1) ?? 'type');
  return [...(best ? [words] : []), [...words, container]];
}
