// What one version declares, and what its syntax means.
import type { Role, RunningFacet } from '../../language/running';
import type { FunctionNode, Literal, Node, TypeDeclaration } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { bare } from '../../outline/walk';
import { functionsNamed } from '../../semantics/calls';
import type { Value } from '../values';

/** A field that the body of a class declares. */
export interface Field {
  name: string;
  type?: Node;
  value?: Node;
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', 0: '\0', '\n': '' };

export class View {
  constructor(
    readonly outline: Outline,
    readonly facet: RunningFacet,
  ) {}

  text(node: Node): string {
    return textOf(this.outline, node);
  }

  roleOf(node: Node): Role | undefined {
    return node.kind === 'other' ? this.facet.roles[node.syntax] : undefined;
  }

  typeNamed(name: string | undefined): TypeDeclaration | undefined {
    return this.outline.contents.types.find((type) => type.name === name);
  }

  /** The type and its bases in view. */
  lineageOf(name: string): TypeDeclaration[] {
    const names = new Set([name]);
    for (const known of names) for (const base of this.typeNamed(known)?.bases ?? []) names.add(base);
    return [...names].flatMap((known) => this.typeNamed(known) ?? []);
  }

  /** The owner is empty for methods that were pasted without their class. */
  methodOf(owner: string, name: string): FunctionNode | undefined {
    const named = functionsNamed(this.outline, name).filter(isMethod);
    const owners = [owner, ...this.lineageOf(owner).map((type) => type.name)];
    return owners.flatMap((each) => named.filter((fn) => (fn.owner ?? '') === each))[0];
  }

  constructorOf(owner: string): FunctionNode | undefined {
    return this.lineageOf(owner)
      .flatMap(({ members }) => members)
      .find((member): member is FunctionNode => member.kind === 'function' && member.form === 'constructor');
  }

  isGetter(fn: FunctionNode): boolean {
    return (
      fn.form === 'accessor' || fn.annotations.some((span) => /property$/.test(textOf(this.outline, span)))
    );
  }

  fieldsOf({ members }: TypeDeclaration): Field[] {
    return members
      .flatMap((member) => (member.kind === 'declaration' ? member.bindings : [bare(member)]))
      .flatMap((node) => {
        const target = node.kind === 'binding' ? node.target : node.kind === 'assignment' && node.targets[0];
        if (!target || (node.kind !== 'binding' && node.kind !== 'assignment')) return [];
        return { name: textOf(this.outline, target), type: node.type, value: node.values[0] };
      });
  }

  /** Empty for a type that is no enum. */
  variantsOf(type: TypeDeclaration): string[] {
    const isEnum = type.bases.some((base) => this.facet.enumBases?.test(base));
    return isEnum ? this.fieldsOf(type).map(({ name }) => name) : type.variants;
  }

  /** A string's interpolations are left out. */
  valueOf(node: Literal): Value | undefined {
    const written = this.text(node);
    if (node.form === 'null') return { kind: written === this.facet.notation.null ? 'null' : 'missing' };
    if (node.form === 'boolean') return { kind: 'boolean', value: node.value === true };
    if (node.form === 'number') {
      const value = Number(written.replaceAll('_', ''));
      const isFloat = written.includes('.') && Number.isInteger(value) && !this.facet.hasOpenRecords;
      return Number.isFinite(value) ? { kind: 'number', value, ...(isFloat && { isFloat }) } : undefined;
    }
    if (node.form === 'regex') return { kind: 'text', value: written.slice(1, written.lastIndexOf('/')) };
    const [, prefix = '', , body] = /^(\w*)("""|'''|["'`])(.*)\2$/s.exec(written) ?? [];
    if (body === undefined || node.children.length > 0) return undefined;
    const value = /r/i.test(prefix) ? body : unescaped(body);
    return { kind: 'text', value, ...(/b/i.test(prefix) && { isBytes: true }) };
  }
}

export function isMethod(fn: FunctionNode): boolean {
  return (
    fn.owner !== undefined ||
    fn.parameters[0]?.isSelf === true ||
    fn.form === 'method' ||
    fn.form === 'accessor'
  );
}

function unescaped(text: string): string {
  return text.replace(
    /\\(?:x([\da-f]{2})|u([\da-f]{4})|([ntr0\n\\'"`]))/gi,
    (whole, x?: string, u?: string, plain?: string) =>
      plain
        ? (ESCAPES[plain] ?? (/\w/.test(plain) ? whole : plain))
        : String.fromCharCode(parseInt(x ?? u ?? '', 16)),
  );
}
