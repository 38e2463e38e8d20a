import { textOf } from '../../outline/outline';
import { keyOf } from '../../outline/units';
import { bareName, placeIn, sameDispatchElsewhere } from '../../patterns/indexes';
import { lineOf, named, type Place, type Site } from '../../patterns/site';
import { dispatchesIn, hidesMethods, isOnOwnTag, type TypeDispatch } from '../../patterns/type-dispatch';
import type { Project } from '../../project/project';
import { endingWith, saying, wordsOf } from '../../text/names';
import { code } from '../../text/prose';
import type { DraftRequest } from '../model';
import type { Diagnostic, FindingRule } from '../rule';

export const closedToExtension: FindingRule = {
  id: 'closed-to-extension',
  title: 'Closed to extension',
  explanation:
    'When several functions switch on the same types, adding a type means finding and editing every one of them, and nothing says which were missed. One switch whose arms each calculate from fields of their own is the start of that.',
  remedy: 'Use polymorphism: each type carries its own arm of every switch, as a method.',
  notWhen:
    'The set of types is fixed and it is the operations that grow, as with a syntax tree, or the compiler checks each switch.',
  example: {
    language: 'javascript',
    code: `function fee(pay) {
  if (pay instanceof Card) return 0.3;
  if (pay instanceof Cash) return 0;
  if (pay instanceof Voucher) return 0.1;
}
function label(pay) {
  if (pay instanceof Card) return pay.brand;
  if (pay instanceof Cash) return 'cash';
  if (pay instanceof Voucher) return pay.code;
}
function refundable(pay) {
  if (pay instanceof Card) return true;
  if (pay instanceof Cash) return true;
  if (pay instanceof Voucher) return false;
}`,
  },
  weight: 5,
  isPattern: true,
  inFunction: (site) =>
    dispatchesIn(site.outline, site.fn, 2).flatMap((dispatch) =>
      isFixedSet(site, dispatch) ? [] : (repeated(site, dispatch) ?? alone(site, dispatch) ?? []),
    ),
};

function draftOf({ outline, fn, facet }: Site): DraftRequest | undefined {
  return facet.drafts && { path: outline.path, key: keyOf(outline, fn), technique: 'polymorphism' };
}

function repeated(site: Site, dispatch: TypeDispatch): Diagnostic | undefined {
  const { outline, fn, project } = site;
  // That the compiler checks each switch does not help a class which is several classes in one.
  if (dispatch.arms.length < 3 || (dispatch.isChecked && !isOnOwnTag(outline, dispatch))) return undefined;
  const related = sameDispatchElsewhere(site, dispatch).flatMap((other) => placeIn(project, other));
  if (!isRepeated(site, dispatch, related)) return undefined;
  const id = { path: outline.path, key: keyOf(outline, fn) };
  return {
    about: [id, ...related].map(({ path, key }) => `${path}:${key}`).sort()[0] ?? '',
    isShared: true,
    text: `${named([id.key, ...related.map(({ name }) => name)])} each choose among ${named(dispatch.labels)} by testing ${code(textOf(outline, dispatch.subject))}. A new one means editing ${related.length > 1 ? `all ${related.length + 1}` : 'both'}.`,
    lines: [lineOf(outline, dispatch.start)],
    related,
    size: related.length,
    isMinor: related.length < 2 || dispatch.isChecked || isClosedOnPurpose(project, dispatch),
    draft: draftOf(site),
  };
}

function alone(site: Site, dispatch: TypeDispatch): Diagnostic | undefined {
  const { outline, fn } = site;
  if (!hidesMethods(outline, dispatch)) return undefined;
  return {
    about: dispatch.labels.join(),
    text: `${code(fn.name)} chooses among ${named(dispatch.labels)} by testing ${code(textOf(outline, dispatch.subject))}, and calculates from different fields for each. A new one means another arm here.`,
    lines: [lineOf(outline, dispatch.start)],
    isMinor: true,
    draft: draftOf(site),
  };
}

const isSyntaxLabel = endingWith(
  'node|expr|expression|stmt|statement|decl|lit|val|^(?:array|pointer|slice|struct|func|const|var|ident)',
);
const isSyntax = saying('nodes?|tokens?');
const MOST_VARIANTS = 12;
/** Two switches over a longer list are more likely two tables for one standard. */
const MOST_IN_A_PAIR = 6;

/** Namesakes and twins, such as `intSum` and `longSum`, are one operation. Two operations tell only side by side. */
function isRepeated({ outline, fn }: Site, { labels }: TypeDispatch, related: Place[]): boolean {
  const names = [fn.name, ...related.map(({ key }) => bareName(key))];
  const operations = new Set(names.map(wordsOf).map((words) => words.slice(words.length > 2 ? 1 : 0).join()));
  const isClosePair = labels.length <= MOST_IN_A_PAIR && related.every(({ path }) => path === outline.path);
  return operations.size > (isClosePair ? 1 : 2);
}

/** An enum says so, and a switch on types is how it is said where there are no sum types. */
function isClosedOnPurpose(project: Project, { first, labels }: TypeDispatch): boolean {
  const isOnTypes = first.kind === 'switch' && first.form === 'type';
  return isOnTypes || labels.every((label) => project.enumsWith(label).length);
}

/** A syntax tree, a long standard list, or the types of a library: nobody here will add to those. */
function isFixedSet(site: Site, dispatch: TypeDispatch): boolean {
  const { subject, labels } = dispatch;
  const isStandard = isSyntax(textOf(site.outline, subject)) || labels.some(isSyntaxLabel);
  return isStandard || labels.length > MOST_VARIANTS || isFromLibrary(site, dispatch);
}

function isFromLibrary({ outline, project }: Site, dispatch: TypeDispatch): boolean {
  const { labels } = dispatch;
  const [first = ''] = labels;
  const written = textOf(outline, dispatch);
  const isForeign = ({ name, source }: { name: string; source: string }): boolean => {
    const label = name === '*' || written.includes(`${name}.${first}`) ? first : name;
    return labels.includes(label) && !source.startsWith('.') && !project.derive(declaredNames).has(label);
  };
  return project.facts.size > 1 && project.facts.get(outline.path)?.imports.some(isForeign) === true;
}

function declaredNames({ facts }: Project): Set<string> {
  return new Set(
    [...facts.values()].flatMap(({ names, design }) => [
      ...names,
      ...(design?.classes.map(({ name }) => name) ?? []),
    ]),
  );
}
