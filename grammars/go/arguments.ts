import type { Subject } from '../../src/engine/language/subject';
import type { Call, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { ancestors } from '../../src/engine/outline/walk';
import { typeText } from '../../src/engine/semantics/declarations';
import type { Type } from '../shared/typing';
import { BASIC } from './library';
import { functionInPackage } from './package';
import { keyAndElement, typerOf } from './types';

/** A constant takes its type from where it stands, so it can be passed only where that type is known. */
export function argumentFor(node: Node, subject: Subject): { type: string } | undefined {
  const own = typerOf(subject).of(node);
  const isKey = node.parent?.syntax === 'keyed_element' && node.parent.children[0] === node;
  const staysConstant = [...ancestors(node)].some(({ syntax }) => /^(array_type|const_spec)$/.test(syntax));
  if (!own || isKey || staysConstant || node.parent?.kind === 'case') return undefined;
  const type = own.startsWith('~') ? expectedAt(node, own.slice(1), subject) : own;
  return type && BASIC.test(typerOf(subject).underlying(type) ?? '') ? { type } : undefined;
}

function expectedAt(node: Node, byDefault: string, subject: Subject): Type {
  const typer = typerOf(subject);
  const typed = (other: Node | undefined): Type =>
    typer.of(other)?.startsWith('~') ? undefined : typer.of(other);
  const { parent } = node;
  switch (parent?.kind) {
    case 'binary':
      return /<<|>>/.test(parent.operator)
        ? undefined
        : typed(parent.left === node ? parent.right : parent.left);
    case 'assignment':
      return /<<|>>/.test(parent.operator) ? undefined : typed(parent.targets[parent.values.indexOf(node)]);
    case 'binding':
      return parent.mutable ? (typeText(subject.outline, parent.type) ?? byDefault) : undefined;
    case 'index':
      return keyAndElement(typer.underlying(typer.of(parent.object)))[0];
    case 'call':
      return expectedBy(parent, parent.arguments.indexOf(node), byDefault, subject);
    default:
      return undefined;
  }
}

function expectedBy(call: Call, at: number, byDefault: string, subject: Subject): Type {
  const callee = call.callee ? textOf(subject.outline, call.callee) : '';
  // `go vet` checks only a format that is a constant.
  if (/^(fmt|log)\.\w+f$/.test(callee))
    return at > (callee === 'fmt.Fprintf' ? 1 : 0) ? byDefault : undefined;
  if (/^(fmt|log)\.\w*[Pp]rint(ln)?$|^errors\.New$/.test(callee)) return byDefault;
  if (byDefault === 'string' && /^strings\.|\.WriteString$|^os\.(Getenv|LookupEnv)$/.test(callee))
    return byDefault;
  const typer = typerOf(subject);
  if (callee === 'append') return keyAndElement(typer.underlying(typer.of(call.arguments[0])))[1];
  const owner = call.receiver && (typer.of(call.receiver)?.replace(/^\*/, '') ?? '?');
  const found = functionInPackage(subject, call.name, owner);
  const parameter = found?.node.parameters.filter(({ isSelf }) => !isSelf)[at];
  return found && typeText(found.outline, parameter?.type);
}
