// Turns a target into a script for the harness: a function that makes the file's state afresh and gives an `Entry`.
import type { AnyNode } from 'acorn';
import type { Target } from '../../engine/compare/interpreter';
import { TOP_LEVEL } from '../../engine/outline/units';
import { findTarget, nameGivenBy, type Found } from './find-target';
import type { Facts } from './harness/model';
import { Instrumenter, statementLines } from './instrument';
import { surroundingsOf } from './surroundings';
import { HOOKS, isFunction, lastWord, lineOf, namesIn, parse, walk, type Parsed } from './syntax';

export interface Compiled {
  script: string;
  facts: Facts;
  lines: number[];
}

/** Throws a `SyntaxError` for code that cannot be read. */
export function compile(target: Target): Compiled | undefined {
  const parsed = parse(target.file);
  const printer = new Instrumenter(parsed);
  const isScript = target.name === TOP_LEVEL;
  const found = isScript ? undefined : findTarget(parsed, target);
  if (!isScript && !found) return undefined;
  const body = found ? functionEntry(found, printer, target) : scriptEntry(parsed, printer);
  const parameters = found?.node.params ?? [];
  return {
    script: `(function (${HOOKS}) {${isStrict(parsed, target) ? '"use strict";' : ''}\n${body}})`,
    facts: {
      names: [...namesIn(parsed.program), 'require'],
      awaited: awaitedNames(parsed),
      parameters: parameters.map((node, index) => parameterName(node) ?? `argument${index + 1}`),
      hasRest: parameters.at(-1)?.type === 'RestElement',
    },
    lines: statementLines(parsed, isScript),
  };
}

function isStrict({ program }: Parsed, { file }: Target): boolean {
  const isSign = (node: AnyNode): boolean =>
    /^(?:Import|Export)/.test(node.type) || ('directive' in node && node.directive === 'use strict');
  return file.language !== 'javascript' || program.body.some(isSign);
}

export function parameterName(node: AnyNode): string | undefined {
  if (node.type === 'AssignmentPattern') return parameterName(node.left);
  return lastWord(node.type === 'RestElement' ? node.argument : node);
}

/** The last words of the calls whose results the file treats as promises. */
function awaitedNames({ program }: Parsed): string[] {
  const names = new Set<string>();
  walk(program, (node) => {
    const isChain = node.type === 'MemberExpression' && /^(?:then|catch|finally)$/.test(lastWord(node) ?? '');
    const promise = isChain ? node.object : node.type === 'AwaitExpression' && node.argument;
    if (promise && promise.type === 'CallExpression') names.add(lastWord(promise.callee) ?? '');
  });
  return [...names];
}

function scriptEntry({ program }: Parsed, printer: Instrumenter): string {
  const statements = program.body.flatMap((node): AnyNode[] => {
    if (!/^(?:Import|Export)/.test(node.type)) return [node];
    const declaration = 'declaration' in node ? node.declaration : undefined;
    return declaration && (declaration.type === 'VariableDeclaration' || nameGivenBy(declaration))
      ? [declaration]
      : [];
  });
  const code = statements.map((node) => `${HOOKS}.step(${lineOf(node)});${printer.print(node)};`).join('\n');
  return `return {view: {}, variables: [], make: () => async function () {\n${code}\n}};`;
}

function functionEntry(found: Found, printer: Instrumenter, target: Target): string {
  const name = nameGivenBy(found.ancestors[0]) ?? nameGivenBy(found.node) ?? target.name;
  const { open, close, names, variables } = surroundingsOf(
    found,
    printer,
    declaredName(found.node, found.ancestors[0]) ?? name,
  );
  const view = names
    .map((word) => `get ${word}() {return ${word}}`)
    .filter((getter) => !/ arguments\(/.test(getter));
  const reach = (node: AnyNode, parent: AnyNode | undefined): string => {
    const word = declaredName(node, parent);
    return word && names.includes(word) ? word : `(${printer.print(node)})`;
  };
  const fields = [
    `view: {${view.join()}}`,
    `variables: ${JSON.stringify(variables)}`,
    ...wayTo(found, reach, printer),
  ];
  return `${open}return {${fields.join(',\n')}};${close}`;
}

function declaredName(node: AnyNode, parent: AnyNode | undefined): string | undefined {
  if (node.type.endsWith('Declaration')) return nameGivenBy(node);
  return parent?.type === 'VariableDeclarator' ? nameGivenBy(parent) : undefined;
}

/** The fields of an `Entry` that lead to the function and to what its `this` is made from. */
function wayTo(
  { node, ancestors }: Found,
  reach: (node: AnyNode, parent: AnyNode | undefined) => string,
  printer: Instrumenter,
): string[] {
  // An arrow function has the `this` of what it is in.
  const chain = [node, ...ancestors];
  const at = chain.findIndex(
    (link, index) =>
      (isFunction(link) && link.type !== 'ArrowFunctionExpression') ||
      chain[index + 1]?.type === 'PropertyDefinition' ||
      (index === 0 && chain[1]?.type === 'Property'),
  );
  const [member, ...above] = at < 0 ? [] : chain.slice(at + 1);
  const make = `make() {return ${reach(node, ancestors[0])}}`;
  if (member?.type === 'AssignmentExpression' && member.left.type === 'MemberExpression') {
    const { object } = member.left;
    const isMethod = object.type === 'MemberExpression' && lastWord(object) === 'prototype';
    return isMethod ? [make, `prototype: () => ${printer.print(object)}`] : [make];
  }
  if (
    member?.type !== 'MethodDefinition' &&
    member?.type !== 'PropertyDefinition' &&
    member?.type !== 'Property'
  )
    return [make];
  const [holder, parent] = member.type === 'Property' ? above : above.slice(1);
  const isObject = member.type === 'Property' || member.static;
  const owner = `${isObject ? 'object' : 'type'}: () => ${reach(holder as AnyNode, parent)}`;
  const isPlainValue = member.type === 'Property' && member.kind === 'init' && !member.method;
  if (isPlainValue && node.type === 'ArrowFunctionExpression' && at === 0) return [make];
  if (at > 0 || isPlainValue) return [make, owner];
  const key = member.computed ? printer.print(member.key) : JSON.stringify(lastWord(member.key));
  return [owner, `member: {key: ${key}, kind: "${'kind' in member ? member.kind : 'method'}"}`];
}
