// Follows the code from a statement that sets a flag or a result, to find the jump that it stands for.
import type { Subject } from '../../language/subject';
import type { Branch, Exit, FunctionNode, Loop, Node } from '../../outline/nodes';
import { ancestors, enclosing, findAll, isCompound, someNode } from '../../outline/walk';
import {
  alwaysExits,
  consumerOf,
  endedBy,
  isValueUsed,
  statementsAfter,
  targetOf,
} from '../../semantics/exits';
import { jumpsOutOf } from '../../semantics/jumps';
import { livenessOf } from '../../semantics/liveness';
import { semanticsOf } from '../../semantics/semantics';
import { isOneOf } from '../../text/collections';
import { contains } from '../../text/span';
import type { Known } from './known';
import { isMentionedIn, meansTheSameAt, type PlainLocal, type Setting } from './locals';
import { Skipping } from './skipping';

export interface Fate {
  setting: Setting;
  /** The statements after it that have nothing to do with the variable, and stay. */
  staying: Node[];
  /** What runs then because of its value, which is to be done on the spot. */
  carried: Node[];
  /** Where the statements do not exit: the loop that ends, or the function or pass of a loop that does. */
  breaks?: Loop;
  ends?: FunctionNode | Loop;
  skipping: Skipping;
}

/** Nobody follows a flag further. */
const MOST_STEPS = 100;

/** A statement to run, a node that is over, or whether a fate was found. */
type Step = { node: Node; isOver: boolean } | boolean;

const starting = (node: Node): Step => ({ node, isOver: false });
const over = (node: Node): Step => ({ node, isOver: true });

/** Without `known`, no test of the variable can be followed. */
export function fateOf(
  subject: Subject,
  local: PlainLocal,
  setting: Setting,
  known?: Known,
): Fate | undefined {
  const rest = statementsAfter(setting.statement);
  const end = rest.findIndex(
    (statement) => isMentionedIn(local, statement) || jumpsOutOf(statement).length > 0,
  );
  const staying = end < 0 ? rest : rest.slice(0, end);
  const fate: Fate = { setting, staying, carried: [], skipping: new Skipping(subject, local, known) };
  const last = staying.at(-1) ?? setting.statement;
  const trail = new Trail(subject, local, fate);
  let step: Step = alwaysExits(last) || (!isValueUsed(last) && over(last));
  for (let count = 0; typeof step === 'object' && count < MOST_STEPS; count++)
    step = step.isOver ? trail.after(step.node) : trail.run(step.node);
  return step === true && canJump(subject, local, fate) ? fate : undefined;
}

/** What a plain `break`, or with `loopsOnly` a plain `continue`, would act on here. */
function nearestTarget(node: Node, loopsOnly = false): Node | undefined {
  return [...ancestors(node)].find(
    (above) => above.kind === 'loop' || (above.kind === 'switch' && above.takesBreak && !loopsOnly),
  );
}

/** Whether a `break` or `continue` would go the same way from another place. */
export function jumpsAlikeFrom(exit: Exit, place: Node): boolean {
  const target = targetOf(exit);
  if (!target || !contains(target, place)) return false;
  // In some languages `continue` acts on a switch too.
  return nearestTarget(place) === nearestTarget(exit) && (exit.form === 'break' || exit.form === 'continue');
}

class Trail {
  /** The blocks that the variable's value has led into. */
  private readonly entered: Node[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly local: PlainLocal,
    private readonly fate: Fate,
  ) {}

  run(statement: Node): Step {
    const { local, fate } = this;
    if (statement.kind === 'exit' && jumpsOutOf(statement).length) {
      const target = targetOf(statement);
      if (target && contains(local.home, target)) {
        if (statement.form === 'break') return over(target);
        return target.kind === 'loop' && statement.form === 'continue' && this.afterPass(target);
      }
    }
    const isMentioned = isMentionedIn(local, statement);
    if (statement.kind === 'branch' && isMentioned) return this.choose(statement);
    const isResult = consumerOf(statement)?.kind === 'function' && !isCompound(statement);
    const isLast = statement.kind === 'exit' || isResult;
    if (
      !isLast &&
      (isMentioned ? isCompound(statement) : !this.entered.some((block) => contains(block, statement)))
    )
      return fate.skipping.skips(statement) && over(statement);
    if (local.settings.some((setting) => setting.statement === statement))
      return fate.skipping.skips(statement) && over(statement);
    if (isCompound(statement) && isValueUsed(statement)) return false;
    if (!this.subject.language.flow.isFiller?.(statement)) fate.carried.push(statement);
    return isLast || alwaysExits(statement) || over(statement);
  }

  after(node: Node): Step {
    const { parent } = node;
    if (node === this.local.home) return this.atEnd();
    if (parent?.kind === 'block') {
      const [next] = statementsAfter(node);
      return next ? starting(next) : over(parent);
    }
    switch (parent?.kind) {
      case 'arm':
      case 'else':
      case 'handler':
      case 'case':
      case 'region':
        return parent.body === node && over(parent);
      case 'branch':
      case 'label':
        return over(parent);
      case 'switch':
        return node.kind === 'case' && (!parent.fallsThrough || parent.cases.at(-1) === node) && over(parent);
      case 'try':
        return node !== parent.finalizer && !(node === parent.body && parent.otherwise) && over(parent);
      case 'loop':
        return node === parent.body ? this.afterPass(parent) : node === parent.otherwise && over(parent);
      default:
        return false;
    }
  }

  private choose(branch: Branch): Step {
    const { skipping } = this.fate;
    let part: Node | undefined = branch.otherwise?.body;
    for (const arm of branch.arms) {
      const isTaken = skipping.takes(arm);
      if (isTaken === undefined) return skipping.skips(branch) && over(branch);
      if (!isTaken) continue;
      part = arm.body;
      break;
    }
    const first = part?.kind === 'block' ? part.statements[0] : undefined;
    if (part) this.entered.push(part);
    return first ? starting(first) : over(branch);
  }

  private afterPass(loop: Loop): Step {
    const { local, fate } = this;
    const { skipping, setting, carried } = fate;
    if (loop.otherwise || (loop.update && !skipping.skips(loop.update))) return false;
    if (!loop.condition || skipping.settles(loop.condition, loop) !== false)
      return skipping.skipsPasses(loop) && over(loop);
    const outer = enclosing(loop, 'loop');
    const isForgotten =
      local.reads.every((name) => name.start < loop.end) && !(outer && contains(local.home, outer));
    if (!isForgotten || nearestTarget(setting.statement) !== loop) return over(loop);
    fate.breaks = loop;
    return !carried.some((statement) => jumpsOutOf(statement).length);
  }

  private atEnd(): boolean {
    const { fate, local } = this;
    const ends = (fate.ends = endedBy(local.home));
    return (
      ends?.kind === 'function' ||
      (ends !== undefined && nearestTarget(fate.setting.statement, true) === ends)
    );
  }
}

function canJump(subject: Subject, local: PlainLocal, fate: Fate): boolean {
  const { statement } = fate.setting;
  const isMovable = (carried: Node): boolean =>
    meansTheSameAt(subject, carried, statement) &&
    !someNode(
      carried,
      (node) => node.kind === 'declaration' || (node.kind === 'name' && node.reach === 'outer'),
    ) &&
    jumpsOutOf(carried).every(
      (exit) => jumpsAlikeFrom(exit, statement) && !contains(local.home, targetOf(exit) ?? exit),
    );
  return (
    fate.carried.every(isMovable) &&
    missesNoWrite(subject, local, fate) &&
    passesHandlers(subject, local, fate)
  );
}

function missesNoWrite(subject: Subject, { home }: PlainLocal, fate: Fate): boolean {
  const { carried, breaks, ends, skipping } = fate;
  const fn = enclosing(home, 'function');
  const mayBeCaught = [...ancestors(home)].some(({ kind }) => kind === 'try' || kind === 'region');
  const goesOn =
    mayBeCaught || ends?.kind === 'loop' || carried.some((statement) => jumpsOutOf(statement).length);
  return skipping.unwritten.every((name) => {
    const variable = semanticsOf(subject).variableOf(name);
    const isWatched = (use: Node): boolean =>
      carried.some((statement) => contains(statement, use)) ||
      [...ancestors(use)].some(
        ({ kind, parent }) => kind === 'handler' || (parent?.kind === 'try' && parent.finalizer),
      );
    if (!fn || !variable || variable.references.some(isWatched)) return false;
    if (!breaks) return !goesOn || contains(home, variable.scope);
    const liveness = livenessOf(subject.outline, fn);
    return !(liveness.live(liveness.graph.leave(breaks)) & liveness.bitOf(variable));
  });
}

/** What moves into a `try` or a `with` would have its errors caught, and would run before the cleanup. */
function passesHandlers(subject: Subject, local: PlainLocal, { setting, staying, carried }: Fate): boolean {
  const { statement } = setting;
  const around = [...ancestors(statement)].filter((above) => contains(local.home, above));
  const [guard, ...outer] = around.filter(({ kind }) => kind === 'try' || kind === 'region');
  const entersOne = carried.some((one) =>
    [...ancestors(one)].some((above) => isOneOf(above.kind, 'try', 'region') && !contains(above, statement)),
  );
  if (!guard || entersOne) return !entersOne;
  const finalizer = guard.kind === 'try' ? guard.finalizer : undefined;
  if (outer.length || (guard.kind === 'try' && guard.resources && guard.handlers.length)) return false;
  if (finalizer && (isMentionedIn(local, finalizer) || findAll(finalizer, 'exit').length)) return false;
  const isInert = (value: Node): boolean =>
    value.kind === 'literal' ? !value.children.length : local.reads.some((name) => name === value);
  const isBareExit = (one: Node): boolean =>
    one.kind === 'exit' ? one.form === 'return' && one.values.every(isInert) : isInert(one);
  // A handler runs after the error that it deals with, so nothing here catches its own.
  const isHandling = !finalizer && around.some((above) => above.kind === 'handler' && above.parent === guard);
  return isHandling || (!staying.length && carried.every((one) => contains(guard, one) || isBareExit(one)));
}
