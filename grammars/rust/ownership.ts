// What a type allows, and what a mention asks of a value: all that can be told without a borrow checker.
import type { Subject } from '../../src/engine/language/subject';
import type { Call, Node } from '../../src/engine/outline/nodes';
import { isTest } from '../../src/engine/outline/operators';
import { textOf } from '../../src/engine/outline/outline';
import { annotationsOf } from '../../src/engine/outline/units';
import { enclosing, findAll } from '../../src/engine/outline/walk';
import { functionNamed } from '../../src/engine/semantics/calls';
import { bareCodeOf, maskedTextOf } from '../../src/engine/semantics/code-view';
import { extensionsOf, typeNamed } from '../../src/engine/semantics/declarations';
import { partsOfType, splitList, type Type } from '../shared/typing';
import { CONTAINER, FORMATS, INERT, READS, SCALAR } from './library';
import { referent, typerOf } from './types';

export function isCopy(type: Type, subject: Subject): boolean {
  if (!type) return false;
  if (SCALAR.test(type) || /^&(?!('\w+ )?mut )/.test(type)) return true;
  if (type.startsWith('(')) return splitList(type.slice(1, -1)).every((part) => isCopy(part, subject));
  const { base, arguments: parts } = partsOfType(type);
  if (base === 'Option') return isCopy(parts[0], subject);
  const declared = typeNamed(subject.file, base);
  return (
    !parts.length &&
    declared !== undefined &&
    annotationsOf(subject.file, declared).some((text) => /^#\[derive\(.*\bCopy\b/s.test(text))
  );
}

/** Whether every type that it names passes the test, or is declared in the file from such types. */
function isMadeOf(
  type: Type,
  subject: Subject,
  accepts: (declared: Node) => boolean,
  seen: Set<string>,
): boolean {
  const names = type?.replace(/\w+::|'\w+|; .*?\]|\bmut\b/g, '').match(/\w+/g);
  return (names ?? ['?']).every((name) => {
    const declared = typeNamed(subject.file, name);
    if (!declared) return SCALAR.test(name) || CONTAINER.test(name) || INERT.test(name);
    if (seen.has(name)) return true;
    seen.add(name);
    const parts = findAll(declared, 'typeName').map(({ text }) => text);
    return accepts(declared) && isMadeOf(parts.join(), subject, accepts, seen);
  });
}

/** Nothing can tell when a value of this type is dropped. */
export function dropsQuietly(type: Type, subject: Subject): boolean {
  if (type?.startsWith('&') || isCopy(type, subject)) return true;
  const hasNoDrop = (declared: Node): boolean =>
    declared.kind === 'type' &&
    !extensionsOf(subject.file, declared.name).some(({ bases }) =>
      bases.some((base) => /\bDrop$/.test(base)),
    );
  return isMadeOf(type, subject, hasNoDrop, new Set());
}

/** A value of this type borrows from nothing. */
export function isSelfContained(type: Type, subject: Subject): boolean {
  if (!type || /&(?!'static)|'(?!static)|\b(impl|dyn)\b/.test(type)) return false;
  const names = type.replace(/\w+::|'\w+|; .*?\]/g, '').match(/\w+/g) ?? [];
  return names.every((name) => {
    const declared = typeNamed(subject.file, name);
    if (declared)
      return !declared.children.some(
        (part) => part.syntax === 'type_parameters' && bareCodeOf(subject.file, part).includes("'"),
      );
    return SCALAR.test(name) || CONTAINER.test(name) || INERT.test(name);
  });
}

/** `owned` covers all that may need the value itself, or that cannot be told. */
export type Need = 'shared' | 'mutable' | 'owned';

export function strongest(needs: Need[]): Need {
  return (['owned', 'mutable'] as const).find((need) => needs.includes(need)) ?? 'shared';
}

export function macroAround(node: Node): Call | undefined {
  const call = enclosing(node, 'call');
  return call?.form === 'macro' ? call : undefined;
}

/** What the expression around a variable, or around a field or element of it, does with it. */
export function needOf(mention: Node, subject: Subject): Need {
  const macro = macroAround(mention);
  if (macro) return needInMacro(mention, macro, subject);
  let place = mention;
  while (isProjection(place.parent, place) && !isCallee(place.parent)) place = place.parent;
  const { parent } = place;
  if (parent?.kind === 'member')
    return needOfMethod(parent.name, typerOf(subject).of(place), isElement(place), subject);
  if (parent?.kind === 'assignment' && parent.targets.includes(place)) return 'mutable';
  if (parent?.kind === 'unary' && parent.operator.startsWith('&'))
    return parent.operator === '&' ? 'shared' : 'mutable';
  return place !== mention && isOnlyLookedAt(place, subject) ? 'shared' : 'owned';
}

/** Whether a field or element is compared or copied, rather than moved or bound by reference. */
function isOnlyLookedAt(place: Node, subject: Subject): boolean {
  const { parent } = place;
  if (parent?.kind === 'binary' && isTest(parent)) return true;
  const isCopied = isCopy(typerOf(subject).of(place), subject);
  const isMatched = parent?.kind === 'switch' || parent?.kind === 'patternTest' || parent?.kind === 'binding';
  return isMatched
    ? isCopied && !/\bref mut\b/.test(bareCodeOf(subject.outline, parent))
    : isCopied || isElement(place);
}

function isProjection(node: Node | undefined, inner: Node): node is Node {
  return (node?.kind === 'member' || node?.kind === 'index') && node.object === inner;
}

function isCallee(node: Node): boolean {
  const call = node.parent?.syntax === 'generic_function' ? node.parent.parent : node.parent;
  return node.kind === 'member' && call?.kind === 'call' && call.callee === node;
}

/** Nothing can be moved out from behind an index. */
function isElement(place: Node): boolean {
  let node = place;
  while (node.kind === 'member') node = node.object;
  return node.kind === 'index';
}

function needOfMethod(name: string, type: Type, isBehindIndex: boolean, { file }: Subject): Need {
  const target = referent(type) ?? '';
  const { base } = partsOfType(target);
  const receiver = base ? functionNamed(file, name, base)?.parameters[0] : undefined;
  if (receiver?.isSelf) {
    const written = textOf(file, receiver);
    if (written.startsWith('&')) return /\bmut\b/.test(written) ? 'mutable' : 'shared';
    return 'owned';
  }
  const isStandard = CONTAINER.test(base) || target.startsWith('[') || target === 'str';
  if (
    SCALAR.test(target) ||
    (READS.test(name) && (isStandard || /^(len|is_empty|clone|is_some|is_none)$/.test(name)))
  )
    return 'shared';
  return isBehindIndex || (isStandard && !/^(into|leak|try_into)/.test(name)) ? 'mutable' : 'owned';
}

/** A macro's arguments are loose tokens, so the text after the name has to tell. */
function needInMacro(mention: Node, macro: Call, subject: Subject): Need {
  const text = maskedTextOf(subject.outline);
  if (mention.parent?.kind === 'literal') return 'shared';
  const before = text.slice(macro.start, mention.start);
  const [, path = '', method, closer] =
    /^((?:\.\w+(?![\w(:])|\[[^[\]]*\])*)(?:\.(\w+)\(|\s*([,)]))?/.exec(text.slice(mention.end, macro.end)) ??
    [];
  if (/&\s*mut\s*$/.test(before)) return 'owned';
  if (method)
    return needOfMethod(method, path ? undefined : typerOf(subject).of(mention), path.includes('['), subject);
  const isArgument =
    FORMATS.test(macro.name) && mention.parent === macro && closer !== undefined && /[,(]\s*$/.test(before);
  if (isArgument) return /^write(ln)?!\s*\(\s*$/.test(before) ? 'mutable' : 'shared';
  return path.includes('[') ? 'shared' : 'owned';
}
