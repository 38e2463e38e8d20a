// When each thing in a function happens: the tests that lead to it, in the function and in its helpers.
import type { Branch, Case, Exit, FunctionNode, Node, Switch } from '../../outline/nodes';
import { ancestors, bare, findAll } from '../../outline/walk';
import { consumerOf, targetOf } from '../../semantics/exits';
import { appendTo } from '../../text/collections';
import { contains } from '../../text/span';
import type { CallContext } from './call-context';
import { all, ALWAYS, any, not, unknown, type Condition } from './logic';

export interface Occasion {
  node: Node;
  when: Condition;
  /** It is what a statement does or gives back, and no mere step towards that, which could be worked out earlier. */
  isDeed: boolean;
}

/** Keeps the walk quick, and within the stack. */
const MOST = { steps: 5_000, depth: 200 };
const DEEDS = new Set<Node['kind']>(['call', 'assignment', 'collection', 'literal']);

/** By the code that is run, or the name that is called. Empty for a function that is too large to follow. */
export function occasionsIn(fn: FunctionNode, context: CallContext): Map<string, Occasion[]> {
  const walker = new Walker();
  walker.enter(fn, context, ALWAYS);
  return walker.steps > MOST.steps ? new Map() : walker.occasions;
}

class Walker {
  readonly occasions = new Map<string, Occasion[]>();
  steps = 0;
  private depth = 0;
  private exits: { exit: Exit; when: Condition }[] = [];
  private readonly open = new Set<FunctionNode>();

  /** Of a function's exits, only what it throws matters to its caller. */
  enter(fn: FunctionNode, context: CallContext, when: Condition): void {
    if (this.open.has(fn)) return;
    const known = this.exits.length;
    this.open.add(fn);
    this.visit(fn.body, context, when);
    this.open.delete(fn);
    this.exits = this.exits.filter(({ exit }, index) => index < known || !targetOf(exit));
  }

  /** Returns when control comes out at its end. */
  private visit(node: Node, context: CallContext, when: Condition): Condition {
    if (this.depth > MOST.depth) this.steps = Infinity;
    if (++this.steps > MOST.steps) return when;
    const known = this.exits.length;
    this.depth++;
    this.descend(node, context, when);
    this.depth--;
    this.record(node, context, when);
    const leaving = this.exits.slice(known).filter(({ exit }) => leaves(exit, node));
    return leaving.length > 0 ? all(when, ...leaving.map((jump) => not(jump.when))) : when;
  }

  private descend(node: Node, context: CallContext, when: Condition): unknown {
    const each = (nodes: Node[], from: Condition): Condition =>
      nodes.reduce((reached, child) => this.visit(child, context, reached), from);
    switch (node.kind) {
      case 'branch':
        return this.branch(node, context, when);
      case 'switch':
        return this.dispatch(node, context, when);
      case 'ternary': {
        const test = context.conditionOf(node.condition);
        each([node.whenTrue], all(when, test));
        return each([node.whenFalse], all(when, not(test)));
      }
      case 'logical':
        return node.children.reduce((reached, operand) => {
          const test = context.conditionOf(operand);
          return all(each([operand], reached), node.operator === 'and' ? test : not(test));
        }, when);
      case 'function':
        return node.isUnit || this.enter(node, context, all(when, unknown()));
      case 'loop':
      case 'comprehension':
      case 'try':
      case 'handler':
      case 'else':
        return node.children.map((child) => each([child], all(when, unknown())));
      default:
        return each(node.children, when);
    }
  }

  private branch({ arms, otherwise }: Branch, context: CallContext, when: Condition): void {
    let reached = when;
    for (const { init, condition, inverted, body } of arms) {
      if (init) reached = this.visit(init, context, reached);
      reached = this.visit(condition, context, reached);
      const test = inverted ? not(context.conditionOf(condition)) : context.conditionOf(condition);
      this.visit(body, context, all(reached, test));
      reached = all(reached, not(test));
    }
    if (otherwise) this.visit(otherwise.body, context, reached);
  }

  private dispatch(node: Switch, context: CallContext, when: Condition): void {
    for (const part of [node.init, node.subject]) if (part) this.visit(part, context, when);
    const matches = node.cases.map((arm) => matchOf(node, arm, context));
    let runsOn = any();
    for (const [index, arm] of node.cases.entries()) {
      const rivals = arm.isDefault ? matches.toSpliced(index, 1) : matches.slice(0, index);
      const chosen = all(
        when,
        ...rivals.flatMap((rival) => (rival ? not(rival) : [])),
        matches[index] ?? ALWAYS,
      );
      const completes = this.visit(arm.body, context, any(chosen, runsOn));
      if (node.fallsThrough) runsOn = completes;
    }
  }

  private record(node: Node, context: CallContext, when: Condition): void {
    if (node.kind === 'exit') this.exits.push({ exit: node, when });
    if (
      !DEEDS.has(node.kind) ||
      (node.kind === 'literal' && node.form !== 'string' && node.form !== 'number')
    )
      return;
    const code = context.codeOf(node);
    if (code.length > 1) appendTo(this.occasions, code, { node, when, isDeed: isDeed(node) });
    if (node.kind !== 'call') return;
    appendTo(this.occasions, `${node.name}(`, { node, when, isDeed: false });
    const helper = context.follow(node);
    if (helper) this.enter(...helper, when);
  }
}

function leaves(exit: Exit, node: Node): boolean {
  const target = targetOf(exit);
  return !target || !contains(node, target) || (node !== target && [...ancestors(node)].includes(target));
}

/** Undefined for a plain `default`. */
function matchOf({ form, subject }: Switch, arm: Case, context: CallContext): Condition | undefined {
  const guard = arm.guard && context.conditionOf(arm.guard);
  if (arm.isDefault) return guard;
  const labels = arm.labels.map((label) => {
    if (form === 'condition') return context.conditionOf(label);
    return form === 'value' && subject ? context.compared(subject, '=', label, label) : unknown();
  });
  return all(labels.length > 0 ? any(...labels) : unknown(), guard ?? ALWAYS);
}

function isDeed(node: Node): boolean {
  // A value may be set first and overwritten later; a number may come to be worked out.
  if (node.kind === 'assignment') return node.operator !== '=' || !isMerelySet(node.targets, node.values);
  if (node.kind === 'literal' && node.form === 'number') return false;
  const consumer = consumerOf(node);
  return !consumer || consumer.kind === 'exit' || consumer.kind === 'function';
}

function isMerelySet(targets: Node[], values: Node[]): boolean {
  const read = values.flatMap((value) => findAll(value, 'name')).map(({ text }) => text);
  return targets.map(bare).every((target) => target.kind === 'name' && !read.includes(target.text));
}
