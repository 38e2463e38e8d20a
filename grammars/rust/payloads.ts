// What the variants of an enum that the file declares hold.
import type { Outline } from '../../src/engine/outline/outline';
import { maskedTextOf } from '../../src/engine/semantics/code-view';
import { typeNamed } from '../../src/engine/semantics/declarations';
import { splitList } from '../shared/typing';

/** A pattern such as `Shape::Box { width, .. }` or `Shape::Dot(size)`. */
const VARIANT = /^(\w+)::(\w+)\s*[({](.*)[)}]$/s;

/** The fields of a variant, as written. Undefined where the enum has parameters or conditional parts. */
function fieldsOf(file: Outline, owner: string, variant: string): string[] | undefined {
  const declared = typeNamed(file, owner);
  if (!declared) return undefined;
  const text = maskedTextOf(file).slice(declared.start, declared.end);
  const [, body = ''] = /^[^{<]*\benum \w+\s*\{([^#'"]*)\}$/s.exec(text) ?? [];
  const written = splitList(body).find((part) => /^\w+/.exec(part)?.[0] === variant);
  const fields = /^\w+\s*[({](.*)[)}]$/s.exec(written ?? '')?.[1];
  return fields === undefined || /\bSelf\b/.test(fields) ? undefined : splitList(fields);
}

/** The type of each name that a flat pattern binds, as if it matched by value. */
export function payloadsOf(file: Outline, pattern: string): Map<string, string> | undefined {
  const [, owner = '', variant = '', inner = ''] = VARIANT.exec(pattern) ?? [];
  const fields = fieldsOf(file, owner, variant);
  const parts = splitList(inner).filter((part, at, all) => part && (part !== '..' || at < all.length - 1));
  if (!fields || !parts.every((part) => /^[\p{Ll}_]\w*$/u.test(part))) return undefined;
  const typeOf = (name: string, at: number): string | undefined =>
    pattern.endsWith('}')
      ? fields.find((field) => field.split(/\s*:/, 1)[0] === name)?.replace(/^\w+\s*:\s*/, '')
      : fields[at];
  const bound = parts.flatMap((name, at) => (name === '_' ? [] : [[name, typeOf(name, at) ?? ''] as const]));
  return bound.every(([, type]) => type) ? new Map(bound) : undefined;
}
