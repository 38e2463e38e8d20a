// What the workspace-wide design rules need of each file. It is made on every keystroke, in one walk.
import type { DesignFacet } from '../language/design';
import { languageOf } from '../language/language';
import type { FunctionNode, Name, Node, TypeDeclaration } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { isTestCode, keyOf } from '../outline/units';
import { enclosing, unitAround, walk } from '../outline/walk';
import type { ClassFacts, DesignFacts } from '../project/facts';
import { changeAt } from '../semantics/changes';
import { declaredGlobals } from './globals/declared';
import { dispatchesAt } from './type-dispatch';

export function designFactsOf(outline: Outline): DesignFacts | undefined {
  const facet = languageOf(outline).design;
  if (!facet) return undefined;
  const classes: ClassFacts[] = [];
  const dispatches: DesignFacts['dispatches'] = [];
  const tracker = new NameTracker(outline, facet);
  walk(outline.root.body, (node) => {
    if (node.kind === 'name') tracker.meet(node);
    else if (node.kind === 'function') tracker.enter(node);
    else if (node.kind === 'type' && node.form === 'class' && node.name)
      classes.push(classFacts(outline, node));
    else if (node.kind === 'switch' || node.kind === 'block')
      dispatches.push(...dispatchFacts(outline, node));
    return node.kind !== 'import';
  });
  return {
    classes,
    globals: declaredGlobals(outline, facet, tracker.claimed),
    changed: [...tracker.changed],
    signatures: outline.units.flatMap((fn) => signatureOf(outline, fn)),
    dispatches,
    loads: loadsOf(outline, facet, tracker.used),
  };
}

/** Tells free names from local ones without working out scopes: a name declared anywhere in a function is local to all of it. */
class NameTracker {
  readonly changed = new Set<string>();
  readonly used = new Set<string>();
  /** Names that a function calls global, which makes them so even with no declaration. */
  readonly claimed: Name[] = [];
  private readonly locals = new Set<string>();
  private readonly outer = new Set<string>();
  private outermost: FunctionNode | undefined;

  constructor(
    private readonly outline: Outline,
    private readonly facet: DesignFacet,
  ) {}

  enter(fn: FunctionNode): void {
    if (this.outermost && fn.start < this.outermost.end) return;
    this.outermost = fn;
    this.locals.clear();
    this.outer.clear();
  }

  private claim(name: Name): void {
    this.outer.add(name.text);
    if (enclosing(name, 'function') === this.outermost) this.claimed.push(name);
  }

  meet(name: Name): void {
    const { text, reach, parent } = name;
    const fn = this.outermost && name.start < this.outermost.end ? this.outermost : undefined;
    if (reach === 'outer') this.claim(name);
    else if (fn && reach && !this.outer.has(text)) this.locals.add(text);
    if (fn && this.locals.has(text)) return;
    this.used.add(text);
    if (!fn || !changeAt(name) || isSetUp(this.facet, fn) || isTestCode(this.outline, fn)) return;
    this.changed.add(text);
    if (parent?.kind === 'member' && changeAt(parent)) this.changed.add(`${text}.${parent.name}`);
  }
}

/** What is set only while the program loads is read-only from then on. */
export function isSetUp(facet: DesignFacet, fn: FunctionNode): boolean {
  return !fn.parent || fn.name === facet.importHook || (fn.isStatic && fn.name.startsWith('('));
}

function classFacts(outline: Outline, { name, bases, members, start }: TypeDeclaration): ClassFacts {
  const methods = members.filter((member) => member.kind === 'function');
  return {
    name,
    bases: bases.map((base) => base.replace(/[<[(].*/s, '').trim()),
    line: outline.lines.lineAt(start),
    methods: methods.filter(hasBehaviour).length,
  };
}

/** Not so a constructor that only hands on, nor a method that only documents or throws. */
function hasBehaviour({ form, docstring, body }: FunctionNode): boolean {
  const [first, second] = body.statements.slice(docstring ? 1 : 0);
  if (second || form === 'constructor') return second !== undefined;
  return first ? first.kind !== 'exit' || first.form !== 'throw' : !docstring;
}

function dispatchFacts(outline: Outline, node: Node): DesignFacts['dispatches'] {
  return dispatchesAt(outline, node).flatMap(({ labels }) => {
    const fn = unitAround(node);
    return fn ? { key: keyOf(outline, fn), labels } : [];
  });
}

function signatureOf(outline: Outline, fn: FunctionNode): DesignFacts['signatures'] {
  if (fn.parameters.length < 3 || fn.overrides || fn.form === 'closure') return [];
  const parameters = fn.parameters.flatMap(({ names, isSelf }) => (isSelf || names.length > 1 ? [] : names));
  const optional = fn.parameters.flatMap(({ names, defaultValue }) => (defaultValue ? names : []));
  const texts = (names: Name[]): string[] => names.map(({ text }) => text);
  return parameters.length < 3
    ? []
    : [{ key: keyOf(outline, fn), parameters: texts(parameters), optional: texts(optional) }];
}

/** An import whose names are never used as values brings in only types, and loads nothing. */
function loadsOf(outline: Outline, facet: DesignFacet, used: Set<string>): DesignFacts['loads'] {
  const isUsed = ({ name }: { name: string }): boolean => name === '' || name === '*' || used.has(name);
  return outline.root.body.statements
    .filter((statement) => statement.kind !== 'import' || statement.imported.some(isUsed))
    .flatMap((statement) =>
      (facet.modulesLoadedBy?.(statement, outline) ?? []).map((candidates) => ({
        candidates,
        line: outline.lines.lineAt(statement.start),
      })),
    );
}
