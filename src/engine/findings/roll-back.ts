// Drafts the undoing of steps that change several services.
import type { Subject } from '../language/subject';
import type { Technique } from '../language/technique';
import type { Call, Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { someNode, statementAround } from '../outline/walk';
import { named, siteOf } from '../patterns/site';
import { Editor } from '../rewrite/editor';
import { draftLocalName } from '../semantics/free-names';
import { capitalised, code } from '../text/prose';
import { contains } from '../text/span';
import { unguardedSteps } from './commit-steps';

const OPPOSITES = new Map(
  Object.entries({
    release: 'reserve allocate hold',
    refund: 'charge pay capture',
    cancel: 'book ship schedule order',
    delete: 'create save insert upload persist record provision',
    remove: 'add',
    unregister: 'register',
    unsubscribe: 'subscribe',
    revoke: 'grant issue',
    credit: 'debit',
    debit: 'credit',
    deposit: 'withdraw',
    withdraw: 'deposit',
  }).flatMap(([opposite, verbs]) => verbs.split(' ').map((verb) => [verb, opposite])),
);

/** `refundCard` for `chargeCard`, and `undo_transfer` where there is no usual opposite. */
function oppositeOf({ language }: Subject, name: string): string {
  const [verb = ''] = /^[A-Z]?[a-z]+/.exec(name) ?? [];
  const opposite = OPPOSITES.get(verb.toLowerCase());
  const isSnake = language.printer.variableName(['a', 'b']).includes('_');
  const spelt = opposite
    ? opposite + name.slice(verb.length)
    : `undo${isSnake ? `_${name}` : capitalised(name)}`;
  return /^[A-Z]/.test(name) ? capitalised(spelt) : spelt;
}

function undoingOf(subject: Subject, call: Call): string {
  const written = textOf(subject.outline, call).replace(/\s*\n\s*/g, ' ');
  const at = written.indexOf(call.name, call.receiver ? call.receiver.end - call.start : 0);
  return written.slice(0, at) + oppositeOf(subject, call.name) + written.slice(at + call.name.length);
}

/** Where errors are values, a step has succeeded only after the check that follows it. */
function endOfStep(statement: Node, body: Node[]): Node {
  const next = body[body.indexOf(statement) + 1];
  const checksError =
    statement.kind !== 'branch' &&
    next?.kind === 'branch' &&
    !next.arms[0].init &&
    someNode(next.arms[0].condition, (node) => node.kind === 'name' && node.text === 'err');
  return checksError ? next : statement;
}

export const rollBack: Technique = {
  id: 'roll-back',
  title: 'Undo the earlier steps',
  confidence: 'flag-for-review',
  explanation:
    'After each step that changes another service, note how to undo it. If a later step fails, run the notes in reverse order, and pass the error on.',
  notWhen: 'The steps can share one transaction, or something retries them until all have succeeded.',
  example: {
    language: 'python',
    before: `def place(order):
    inventory.reserve(order.items)
    payments.charge(order.total)
    shipping.schedule(order)
`,
    after: `def place(order):
    undo = []
    try:
        inventory.reserve(order.items)
        undo.append(lambda: inventory.release(order.items))
        payments.charge(order.total)
        undo.append(lambda: payments.refund(order.total))
        shipping.schedule(order)
    except Exception:
        for step in reversed(undo):
            step()
        raise
`,
  },
  runs: 'once',
  propose(subject) {
    const { outline, fn } = subject;
    const printer = siteOf(subject)?.facet.drafts?.undoing;
    const calls = unguardedSteps(outline, fn).flatMap(({ node }) => (node.kind === 'call' ? node : []));
    const body = fn.body.statements;
    const first = body.findIndex((statement) => calls[0] && contains(statement, calls[0]));
    const last = body.findIndex((statement) =>
      calls.some((call) => call === calls.at(-1) && contains(statement, call)),
    );
    if (!printer || first < 0 || last <= first) return undefined;

    const undo = { name: draftLocalName(subject, [['undo'], ['undo', 'steps']]), isAsync: fn.isAsync };
    const earlier = calls.slice(0, -1);
    const notes = new Editor(subject);
    for (const call of earlier) {
      const statement = statementAround(call);
      const siblings = statement.parent?.kind === 'block' ? statement.parent.statements : [];
      notes.insertAfter(endOfStep(statement, siblings), [
        { text: printer.note(undo, undoingOf(subject, call)) },
      ]);
    }
    const closing = body[last];
    if (printer.forget && closing) {
      if (closing.kind === 'exit')
        return { reason: 'Check the error of the last step before returning, and a draft can be made.' };
      notes.insertAfter(endOfStep(closing, body), [{ text: printer.forget(undo) }]);
    }
    // What follows the last step may use the variables of the steps, so it stays with them.
    const guarded = body.slice(first);
    const editor = new Editor(subject);
    const edits = editor
      .replace(guarded, [{ text: printer.around(undo, editor.copy(guarded, notes).text).join('\n') }])
      .finishDraft();
    return (
      edits && {
        exact: false,
        edits,
        sites: calls,
        summary: `${code(fn.name)} notes how to undo each step, and on a failure undoes them in reverse order.`,
        gain: { of: 'clarity', points: 20 },
        todo: [
          `The names ${named(earlier.map(({ name }) => oppositeOf(subject, name)))} are guesses. Use the calls that the services offer, with the arguments that those need.`,
          'Decide what happens when undoing fails too: log it, and go on with the rest.',
          ...(printer.todo ? [printer.todo] : []),
        ],
      }
    );
  },
};
