// What a call can tell the type checker: that it never returns, or what one of its arguments is.
import type { Subject } from '../../src/engine/language/subject';
import type { Call, Node } from '../../src/engine/outline/nodes';
import { remembered, textOf, type Outline } from '../../src/engine/outline/outline';
import { walk } from '../../src/engine/outline/walk';
import { appendTo } from '../../src/engine/text/collections';
import { elementOf, PRIMITIVE, typerOf } from './types';

export type Telling = 'never' | 'asserts' | 'guard' | 'nothing';

const TELLINGS: Record<string, Telling> = {
  asserts_annotation: 'asserts',
  type_predicate_annotation: 'guard',
};

/** By name, what the file's functions, methods and their bare signatures tell. */
const tellingsIn = remembered((file: Outline): Map<string, Telling[]> => {
  const byName = new Map<string, Telling[]>();
  const nameOf = (holder: Node | undefined): string => {
    const key = holder?.children.find(({ syntax }) => syntax.endsWith('identifier'));
    return key ? textOf(file, key) : '';
  };
  walk(file.root, (node) => {
    const isType = node.syntax === 'function_type';
    if (node.kind !== 'function' && !isType && !/(function|method)_signature$/.test(node.syntax)) return;
    const returned = node.kind === 'function' ? node.returnType : node.children.at(-1);
    const written = returned && textOf(file, returned);
    const name = node.kind === 'function' ? node.name : nameOf(isType ? node.parent : node);
    const telling =
      written === 'never'
        ? 'never'
        : TELLINGS[returned?.syntax.replace(/(_annotation)?$/, '_annotation') ?? ''];
    // A function of one test and no return type is inferred to be a guard.
    appendTo(byName, name, telling ?? (written ? 'nothing' : 'guard'));
  });
  return byName;
});

const LIBRARY = /^(console|Math|Number|JSON|Object)\.|^(isNaN|isFinite|Boolean)$/;

/** What a function from another file is taken to tell, by its name. */
const SOUNDS_LIKE: Partial<Record<Telling, RegExp>> = {
  never:
    /^(exit|fail|throw|raise|abort|panic|fatal|die|bail|notFound|forbidden|unauthorized|unreachable|error$)|[rR]edirect$|Never$|Unreachable$/,
  guard: /^is/,
  asserts: /assert|invariant|ensure|^(check|validate|verify|require|expect|must|ok$)/i,
};

/** It is `likely` where the file declares so or the name says so, and `maybe` where nothing rules it out. */
export function tells(call: Call, telling: Telling, subject: Subject): 'likely' | 'maybe' | 'no' {
  const callee = textOf(subject.outline, call.callee ?? call);
  const receiver = typerOf(subject).of(call.receiver);
  const isBuiltIn =
    PRIMITIVE.test(receiver ?? '') || elementOf(receiver) || /^(Readonly)?Map</.test(receiver ?? '');
  if (call.form === 'new' || LIBRARY.test(callee) || isBuiltIn) return 'no';
  const declared = tellingsIn(subject.file).get(call.name);
  if (declared?.includes(telling)) return 'likely';
  if (declared && (!call.receiver || call.receiver.kind === 'self' || receiver)) return 'no';
  const name = /^assert\./.test(callee) && telling === 'asserts' ? 'assert' : call.name;
  return SOUNDS_LIKE[telling]?.test(name) && !/log(ger)?\.error$/i.test(callee) ? 'likely' : 'maybe';
}

/** The calls that stand last in the node, or in a block inside it: one that never returns has nothing after it. */
export function closingCalls(node: Node): Call[] {
  const calls: Call[] = [];
  walk(node, (inner) => {
    const isLast = inner === node || inner.parent?.children.at(-1) === inner;
    if (inner.kind === 'statement' && inner.expression.kind === 'call' && isLast)
      calls.push(inner.expression);
    return inner.kind !== 'function' && inner.kind !== 'statement';
  });
  return calls;
}
