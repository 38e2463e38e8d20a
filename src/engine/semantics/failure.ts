// Whether working code out can fail, for rewrites that run it where a test used to keep it from running.
import type { Subject } from '../language/subject';
import type { Binary, Binding, Name, Node } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { enclosing, isSelf, walk } from '../outline/walk';
import { contains } from '../text/span';
import { isCallee, isPure, isRun } from './evaluation';
import { scopesOf } from './scopes';
import { typeOf } from './types';

/** It may throw, panic, overflow or never end. So may all that is not pure. */
export function mayFail(subject: Subject, code: Node): boolean {
  let fails = !isPure(subject, code);
  walk(code, (node) => {
    if (fails || !isRun(node, code)) return false;
    fails = !subject.language.effects.neverFails?.(node) && failsItself(subject, node);
    return true;
  });
  return fails;
}

function failsItself(subject: Subject, node: Node): boolean {
  const { failingOperators, failingSyntax, iteratingSyntax } = subject.language.effects;
  switch (node.kind) {
    case 'name':
      return !isCallee(node) && mayBeUnset(subject, node);
    case 'member':
      return !node.optional && !isSelf(node.object) && node.object.kind !== 'typeName';
    case 'index':
    case 'call':
    case 'loop':
    case 'comprehension':
    case 'switch':
      return true;
    case 'unary':
      if (constantValueOf(node) !== undefined) return false;
      return (failingOperators?.test(node.operator) ?? false) || !isNumber(subject, node.operand);
    case 'binary':
      return mayOperatorFail(subject, node);
    default:
      return [failingSyntax, iteratingSyntax].some((syntax) => syntax?.test(node.syntax));
  }
}

function isNumber(subject: Subject, value: Node): boolean {
  const { certainty, kind } = typeOf(subject, value);
  return certainty === 'proved' && (kind === 'integer' || kind === 'number' || kind === 'character');
}

/** An operand whose type is not proved may be null. */
function mayOperatorFail(subject: Subject, { operator, relation, left, right }: Binary): boolean {
  if (relation === '==' || relation === '!=') return false;
  if (!isNumber(subject, left) || !isNumber(subject, right)) return true;
  const divisor = operator === '/' || operator === '%' ? constantValueOf(right) : undefined;
  const isSafeDivision = typeof divisor === 'number' && divisor > 0;
  return !isSafeDivision && (subject.language.effects.failingOperators?.test(operator) ?? false);
}

/** A test may be all that shows a name to exist, or to have been given a value. */
function mayBeUnset({ outline, file, language }: Subject, name: Name): boolean {
  const declaration = scopesOf(outline).variableOf(name)?.declaration;
  if (!declaration)
    return (
      !language.types.isStatic &&
      !scopesOf(file)
        .declaredIn(file.root)
        .some((one) => one.name === name.text)
    );
  if (declaration.parent?.kind === 'binding')
    return (
      isReadTooSoon(name, declaration.parent) || (language.types.isStatic && isEmptyLocal(declaration.parent))
    );
  if (declaration.access !== 'write' || declaration.parent?.kind !== 'assignment') return false;
  const block = enclosing(declaration, 'block');
  return !block || !contains(block, name);
}

/** As in `let total = total`, where the new variable hides the old one already. */
function isReadTooSoon(name: Name, binding: Binding): boolean {
  return (
    name.access === 'read' &&
    name.start < binding.end &&
    enclosing(name, 'function') === enclosing(binding, 'function')
  );
}

function isEmptyLocal(binding: Binding): boolean {
  return !binding.values.length && binding.parent?.parent?.kind !== 'type';
}
