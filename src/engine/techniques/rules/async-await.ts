import type { PromiseIdioms } from '../../language/idioms/promises';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Call, FunctionNode, Node } from '../../outline/nodes';
import { outlineAround, textOf } from '../../outline/outline';
import {
  ancestors,
  bare,
  enclosing,
  findAll,
  someNode,
  statementAround,
  walk,
  walkFlow,
} from '../../outline/walk';
import {
  callbacksOf,
  chainOf,
  endingsOf,
  isLink,
  settledIn,
  valueOfEnding,
  type Chain,
} from '../../patterns/promise-chains';
import { Awaiting } from '../../rewrite/awaiting';
import { Editor } from '../../rewrite/editor';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { functionsNamed } from '../../semantics/calls';
import { bareCodeOf } from '../../semantics/code-view';
import { alwaysExits, consumerOf, endedBy } from '../../semantics/exits';
import { semanticsOf } from '../../semantics/semantics';
import { code, listOf, type Prose } from '../../text/prose';
import { contains } from '../../text/span';

export const asyncAwait: Technique<'async-await'> = {
  id: 'async-await',
  title: 'Await the steps in a row',
  confidence: 'suggest',
  explanation:
    'Steps that simply run one after another are each wrapped in a callback, and nest as soon as one needs the result of an earlier one. With `await` they are ordinary statements, and their failures go to an ordinary `catch`.',
  notWhen:
    'There is one short callback, the function must throw at once or give back no promise, or the code after the chain is meant to run without waiting.',
  example: {
    language: 'javascript',
    before: `function firstOrder(id) {
  return getUser(id).then((user) => {
    return getOrders(user).then((orders) => {
      return [user.name, orders[0]];
    });
  });
}
`,
    after: `async function firstOrder(id) {
  const user = await getUser(id);
  const orders = await getOrders(user);
  return [user.name, orders[0]];
}
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose(subject) {
    const idioms = subject.language.printer.promises;
    return idioms && stepOver(subject, ['call'], (_, node) => consider(subject, idioms, node));
  },
};

const FEWEST_CALLBACKS = 2;
function consider(subject: Subject, idioms: PromiseIdioms, call: Call): Outcome {
  if (!isLink(call)) return undefined;
  const statement = statementAround(call);
  const host = enclosing(call, 'function');
  const chain = bare(valueOfEnding(statement) ?? statement) === call ? chainOf(call) : undefined;
  if (!chain || !host?.parent || host.isGenerator || isLink(host.parent)) return undefined;
  if (statement.kind === 'exit' && statement.form !== 'return') return undefined;
  if ([...ancestors(call)].some((above) => above.kind === 'try' && contains(host, above))) return undefined;
  const isDiscarded = statement.kind === 'statement';
  const isLast = statement === host.body.tail || endedBy(statement) === host;
  if (isDiscarded && (!isLast || host.isAsync)) return undefined;

  if (statement !== host.body.tail && !subject.outline.lines.opensLine(statement.start)) return undefined;

  const editor = new Editor(subject);
  const write = new Awaiting(subject, idioms, host, editor);
  const lines = write.chain(chain, { isDiscarded, isGuarded: false, isLast });
  if (write.isSpoilt || write.callbacks < FEWEST_CALLBACKS || isShort(subject, chain, write))
    return undefined;
  const assumes = host.isAsync ? [] : assumedToBeAsync(subject, host, statement, chain);
  const place = idioms.asyncPlace(host, subject);
  if (!assumes || !place) return undefined;

  if (!host.isAsync) editor.prefix(place, 'async ');
  if (statement === host.body.tail) editor.replaceBody(host, lines);
  else editor.replace(statement, lines);
  for (const other of endingsOf(host)) {
    const value = other !== statement && valueOfEnding(other);
    if (value && settledIn(value))
      editor.replace(other, write.ending(other, { isDiscarded, isGuarded: false, isLast: false }));
  }
  const heads = [...new Set(write.heads.map((head) => sourceOf(subject, head)))];
  const plain = [...new Set(write.plain.map((value) => quoted(subject, value)))];
  assumes.unshift(
    `${listOf(heads)} ${heads.length > 1 ? 'give promises, and never throw' : 'gives a promise, and never throws'} at once`,
    ...(plain.length ? [`${listOf(plain)} ${plain.length > 1 ? 'are no promises' : 'is no promise'}`] : []),
  );
  const summary = `${write.callbacks} callbacks (${lineOf(subject, call)}) only run one after another; with \`await\` they are statements in a row.`;
  const gain = { of: 'clarity', points: write.callbacks * 0.75 } as const;
  return write.isSpoilt || throwsInView(subject, write.heads)
    ? undefined
    : editor.offer(summary, { span: host, assumes, gain });
}

function sourceOf(subject: Subject, head: Node): Prose {
  return head.kind === 'call' && head.callee
    ? code(`${bareCodeOf(subject.outline, head.callee)}(…)`)
    : quoted(subject, head);
}

/** A chain on one line, or one step of one expression with its handler, reads well as it is. */
function isShort({ outline }: Subject, chain: Chain, { heads }: Awaiting): boolean {
  const isBrief = (callback: Node): boolean => outline.lines.heightOf(callback) === 1;
  return (
    heads.length === 1 &&
    (outline.lines.heightOf(chain.whole) === 1 ||
      (chain.steps.length < 2 && callbacksOf(chain).every(isBrief)))
  );
}

/** An `async` function turns what is thrown into a rejection, and whatever it returns into a promise. */
function assumedToBeAsync(
  subject: Subject,
  host: FunctionNode,
  statement: Node,
  chain: Chain,
): Prose[] | undefined {
  const isDiscarded = statement.kind === 'statement';
  const others = endingsOf(host)
    .filter((ending) => ending !== statement)
    .map(valueOfEnding);
  const isAlike = (value: Node | undefined): boolean =>
    isDiscarded ? !value : value !== undefined && Boolean(settledIn(value) ?? chainOf(value));
  const mayRunOff = !isDiscarded && !host.body.tail && !alwaysExits(host.body);
  const written = host.returnType && textOf(subject.outline, host.returnType);
  if (!others.every(isAlike) || mayRunOff || (written && !written.startsWith('Promise<'))) return undefined;
  if (isDiscarded && !isResultIgnored(subject, host)) return undefined;
  const rest = host.body.statements.filter((one) => one !== statement);
  const around = findAll(host.body, 'call', walkFlow).filter((call) => !contains(chain.whole, call));
  const throws = someNode(host.body, (node) => node.kind === 'exit' && node.form === 'throw', walkFlow);
  if (throws || throwsInView(subject, around)) return undefined;
  const isNamed = host.name !== '' && host.parent?.kind !== 'call';
  const name = isNamed ? code(host.name) : 'the callback';
  const mayFail =
    [...rest, ...host.parameters].some((one) => semanticsOf(subject).mayFail(one)) ||
    statement.parent !== host.body;
  return [
    ...(isDiscarded && isNamed ? [`no caller uses what ${name} returns`] : []),
    ...(mayFail ? [`what ${name} uses before its first promise never makes it throw`] : []),
  ];
}

function throwsInView({ file }: Subject, code: readonly Node[]): boolean {
  const throws = (fn: FunctionNode): boolean =>
    !fn.isAsync && someNode(fn.body, (node) => node.kind === 'exit' && node.form === 'throw', walkFlow);
  return code
    .flatMap((node) => findAll(node, 'call', walkFlow))
    .some(({ name }) => name === 'parse' || functionsNamed(file, name).some(throws));
}

/** Whether all in view that calls the function, or is handed it, would do the same if it gave a promise. */
function isResultIgnored(subject: Subject, host: FunctionNode): boolean {
  const isListener = (node: Node): boolean =>
    (node.parent?.kind === 'call' &&
      subject.language.printer.promises?.takesListener.test(node.parent.name)) ||
    /^on[A-Z]/.test(
      subject.language.printer.markup?.slotOf(node, { ...subject, outline: outlineAround(node) }) ?? '',
    );
  if (!host.name || host.parent?.kind === 'call') return isListener(host);
  // Components and hooks may not be async.
  if (/^(?:[A-Z]|use[A-Z])/.test(host.name)) return false;
  const isNamed = (node: Node): boolean =>
    (node.kind === 'name' && node.access === 'read' && node.text === host.name) ||
    (node.kind === 'member' && node.name === host.name);
  const isUsed = (node: Node): boolean => {
    const { parent } = node;
    if (!isNamed(node) || parent?.kind !== 'call') return false;
    if (parent.callee !== node) return !isListener(node);
    const consumer = consumerOf(parent);
    return consumer !== undefined && !(consumer.kind === 'function' && isListener(consumer));
  };
  return !someNode(subject.file.root, isUsed, walk);
}
