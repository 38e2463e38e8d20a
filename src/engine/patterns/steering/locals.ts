// Finds the locals that are only ever given whole values by plain statements, and that nothing else can see.
import type { Subject } from '../../language/subject';
import type { Block, Name, Node } from '../../outline/nodes';
import { remembered } from '../../outline/outline';
import { enclosing, findAll, walk } from '../../outline/walk';
import { isAliased } from '../../semantics/aliases';
import { valueGivenTo } from '../../semantics/assigned-values';
import { ownerOf } from '../../semantics/liveness';
import { scopesOf } from '../../semantics/scopes';
import { groupedBy } from '../../text/collections';
import { contains } from '../../text/span';

/** A statement that does nothing but give one name a value. */
export interface Setting {
  statement: Node;
  block: Block;
  name: Name;
  value: Node;
}

export interface PlainLocal {
  declaration: Name;
  /** The block that holds every mention of it. */
  home: Block;
  /** The statement of `home` that declares it or gives it its first value. */
  opening?: Node;
  initial?: Node;
  /** All but the opening. */
  settings: Setting[];
  reads: Name[];
}

/** The statement that declares or assigns this name and no other. */
function statementFor(name: Name): Node | undefined {
  const { parent } = name;
  const isAlone =
    parent?.kind === 'binding'
      ? parent.target.start === name.start && parent.target.end === name.end && !parent.otherwise
      : parent?.kind === 'assignment' && parent.operator === '=' && parent.targets.length === 1;
  const wrapper = isAlone ? parent?.parent : undefined;
  if (wrapper?.kind === 'block') return parent;
  const isSimple =
    wrapper?.kind === 'declaration' ? wrapper.bindings.length === 1 : wrapper?.kind === 'statement';
  return isSimple && wrapper?.parent?.kind === 'block' ? wrapper : undefined;
}

export function settingOf({ outline }: Pick<Subject, 'outline'>, name: Name): Setting | undefined {
  const statement = statementFor(name);
  const [block, value] = [statement?.parent, valueGivenTo(name, outline)];
  return statement && value && block?.kind === 'block' ? { statement, block, name, value } : undefined;
}

const namesByText = remembered(({ fn }: Subject) =>
  groupedBy(findAll(fn.body, 'name', walk), ({ text }) => text),
);

/** Every name in the function that is spelt so. */
export function namesakesIn(subject: Subject, text: string): Name[] {
  return namesByText(subject).get(text) ?? [];
}

/** The local that this name declares, if it is set again and no other variable of the function has its name. */
export function plainLocalAt(subject: Subject, declaration: Name): PlainLocal | undefined {
  if (!declaration.reach || declaration.reach === 'outer') return undefined;
  const [first, ...later] = namesakesIn(subject, declaration.text);
  const writes = first === declaration ? later.filter(({ access }) => access !== 'read') : [];
  const statement = writes.length ? statementFor(declaration) : undefined;
  const settings = statement ? writes.flatMap((name) => settingOf(subject, name) ?? []) : [];
  if (statement?.parent?.kind !== 'block' || settings.length < writes.length) return undefined;

  const variable = scopesOf(subject.outline).variableOf(declaration);
  const fn = enclosing(declaration, 'function');
  if (!variable || !fn || variable.declaration !== declaration || ownerOf(variable) !== fn) return undefined;
  if (variable.references.length !== later.length + 1 || isAliased(subject.outline, variable, 'seen'))
    return undefined;

  const reads = later.filter(({ access }) => access === 'read');
  const [home, start] = [statement.parent, settingOf(subject, declaration)];
  if (later.every((name) => contains(home, name)))
    return { declaration, home, opening: statement, initial: start?.value, settings, reads };
  return start && { declaration, home: fn.body, settings: [start, ...settings], reads };
}

export function isMentionedIn({ settings, reads }: PlainLocal, code: Node): boolean {
  return reads.some((name) => contains(code, name)) || settings.some(({ name }) => contains(code, name));
}

/** Whether the names in some code would mean the same at another place. */
export function meansTheSameAt({ outline }: Subject, code: Node, place: Node): boolean {
  const scopes = scopesOf(outline);
  return findAll(code, 'name', walk).every((name) => {
    const variable = scopes.variableOf(name);
    return (variable && contains(code, variable.declaration)) || scopes.lookUp(name.text, place) === variable;
  });
}
