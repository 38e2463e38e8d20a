import type { FunctionNode } from '../../outline/nodes';
import { enclosing, walkOwn } from '../../outline/walk';
import { soleExpression } from '../../patterns/bodies';
import { lineOf, named, type FileSite } from '../../patterns/site';
import { callsIn } from '../../semantics/calls';
import { isSpecialMethod, verbOf } from '../../semantics/names';
import { fieldAt } from '../../semantics/state';
import { groupedBy, sumOver } from '../../text/collections';
import { saying, sayingOnly, startingWith } from '../../text/names';
import { code } from '../../text/prose';
import type { Diagnostic, FindingRule } from '../rule';

export const godClass: FindingRule = {
  id: 'god-class',
  title: 'God class',
  explanation:
    'A class with fifty methods, or whose methods fall into groups that share no fields, is several classes under one name. Everyone depends on all of it, and every change lands in the same file.',
  remedy: 'Split it by responsibility: each group of methods takes its fields with it.',
  notWhen:
    'It is a value with many operations, a facade or a visitor, where one method for each case is the point.',
  example: {
    language: 'python',
    code: `class Shop:
    def add(self, item): self.items.append(item); self.total += item.price
    def clear(self): self.items = []; self.total = 0
    def average(self): return self.total / len(self.items)

    def sign_in(self, user): self.user = user; self.token = user.token
    def sign_out(self): self.user = None; self.token = None
    def header(self): return f"{self.user}:{self.token}"`,
  },
  weight: 5,
  inFile: (site) =>
    [...groupedBy(site.outline.units, (fn) => (fn.form === 'constructor' ? undefined : fn.owner))].flatMap(
      ([owner, methods]) => tooMany(site, owner, methods) ?? separateGroups(site, owner, methods) ?? [],
    ),
};

interface Group {
  methods: FunctionNode[];
  fields: Set<string>;
}

const MOST_METHODS = 50;
/** With fewer, it is more often one thing with many operations, such as a collection or a builder. */
const MANY_FIELDS = 12;

/** With this many, the methods of one verb are a table of cases: `load_int`, `load_float`. */
const TABLE = 20;
const MOST_INTERFACES = 3;
/** These have a method for each part of a format. */
const followsAFormat = saying('parser|lexer|reader|writer|printer|renderer|formatter|encoder|decoder');
const accesses = startingWith('get|set|is|has');
const visits = startingWith('visit');
const isArithmetic = sayingOnly('mul|multiply');
const holdsSettings = saying('config|configuration|options|settings');

/** Accessors do no work, and overrides and visits answer to some other type. */
function works({ outline }: FileSite, fn: FunctionNode): boolean {
  const { name, overrides, form, body } = fn;
  const isAccessor = form === 'accessor' || (accesses(name) && body.statements.length < 5);
  const only = soleExpression(fn)?.kind;
  const handsOut = only === 'name' || only === 'member';
  return (
    !overrides &&
    !isAccessor &&
    !handsOut &&
    !name.startsWith('(') &&
    !isSpecialMethod(outline, fn) &&
    !visits(name)
  );
}

function fieldsUsedBy(site: FileSite, fn: FunctionNode): Set<string> {
  const fields = new Set<string>();
  walkOwn(fn, (node) => {
    const field = fieldAt(site, node);
    if (field && field !== field.toUpperCase()) fields.add(field);
  });
  return fields;
}

/** A namespace of helpers, a value with its operations, or a type whose interfaces list its methods. */
function isCatalogue(methods: [FunctionNode, ...FunctionNode[]]): boolean {
  const type = enclosing(methods[0], 'type');
  return (
    methods.filter(({ isStatic }) => isStatic).length * 2 > methods.length ||
    methods.some(({ name }) => isArithmetic(name) || name.endsWith('*=')) ||
    type?.form === 'module' ||
    (type?.bases.length ?? 0) > MOST_INTERFACES
  );
}

/** Overloads are one idea, and so is a table of cases. */
function ideasAmong(names: Set<string>): number {
  const byVerb = groupedBy(names, (name) => (/\d$/.test(name) ? name : verbOf(name)));
  return sumOver([...byVerb.values()], ({ length }) => (length < TABLE ? length : 1));
}

function tooMany(
  site: FileSite,
  owner: string,
  methods: [FunctionNode, ...FunctionNode[]],
): Diagnostic | undefined {
  const own = new Set(methods.filter((fn) => works(site, fn)).map(({ name }) => name));
  if (ideasAmong(own) < MOST_METHODS || followsAFormat(owner) || isCatalogue(methods)) return undefined;
  const fields = new Set(methods.flatMap((fn) => [...fieldsUsedBy(site, fn)]));
  const state = fields.size > 1 ? ` and ${fields.size} fields` : '';
  const text = `${code(owner)} has ${own.size} working methods${state}, more than a reader can hold as one idea.`;
  return {
    about: owner,
    text,
    lines: [lineOf(site.outline, methods[0].nameStart)],
    size: own.size / 10,
    isMinor: fields.size < MANY_FIELDS,
  };
}

/** Methods belong together when they share a field, or one calls the other. */
function groupsOf(site: FileSite, methods: FunctionNode[]): Group[] {
  let groups: (Group & { ties: Set<string> })[] = [];
  for (const fn of methods) {
    const fields = fieldsUsedBy(site, fn);
    const called = (callsIn(site.outline).get(fn) ?? []).flatMap(({ target }) => target?.name ?? []);
    const ties = new Set([fn.name, ...fields, ...called]);
    const joined = groups.filter((group) => [...ties].some((tie) => group.ties.has(tie)));
    const merged = {
      methods: [...joined.flatMap((group) => group.methods), fn],
      fields: new Set([...joined.flatMap((group) => [...group.fields]), ...fields]),
      ties: new Set([...joined.flatMap((group) => [...group.ties]), ...ties]),
    };
    groups = [...groups.filter((group) => !joined.includes(group)), merged];
  }
  return groups;
}

/** Its methods in other files may tie the groups together. */
function goesOnElsewhere({ outline, project }: FileSite, owner: string): boolean {
  return [...project.facts].some(
    ([path, { functions }]) => path !== outline.path && functions.some((fn) => fn.owner === owner),
  );
}

function separateGroups(site: FileSite, owner: string, methods: FunctionNode[]): Diagnostic | undefined {
  // In a subclass, what ties the groups together may be inherited.
  const inherits = methods.some((fn) => {
    const type = enclosing(fn, 'type');
    return type?.form === 'module' || (type?.form === 'class' && type.bases.length);
  });
  if (inherits || methods.length < 6 || methods.length > 200) return undefined;
  const workersIn = (group: Group): number =>
    new Set(group.methods.filter((fn) => works(site, fn)).map(({ name }) => name)).size;
  const paired = groupsOf(
    site,
    methods.filter(({ isStatic }) => !isStatic),
  ).filter(
    (group) => group.methods.length * 5 >= methods.length && workersIn(group) > 1 && group.fields.size > 0,
  );
  // Pairs of methods tell only when there are three of them.
  const large = paired.length > 2 ? paired : paired.filter((group) => workersIn(group) > 2);
  // Two groups around a field each may be two views of one thing.
  const groups = large.filter(({ fields }) => fields.size > (large.length > 2 ? 0 : 1));
  const covered = sumOver(groups, (group) => group.methods.length);
  if (groups.length < 2 || covered < 0.75 * methods.length || goesOnElsewhere(site, owner)) return undefined;
  const described = groups.slice(0, 3).map(
    ({ methods: own, fields }) =>
      `${named(
        own.map(({ name }) => name),
        3,
      )} use ${named(fields, 3)}`,
  );
  const text = `The methods of ${code(owner)} fall into ${groups.length} groups that share no field: ${described.join('; ')}.`;
  return {
    about: owner,
    text,
    // Settings fall into groups by nature.
    isMinor: groups.filter((group) => workersIn(group) > 2).length < 3 || holdsSettings(owner),
    lines: groups.flatMap(({ methods: [first] }) => (first ? [lineOf(site.outline, first.nameStart)] : [])),
  };
}
