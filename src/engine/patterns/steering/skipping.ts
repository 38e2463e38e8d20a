// Whether code that runs once a flag is set could be left out, and what that rests on.
import type { Subject } from '../../language/subject';
import type { Arm, Branch, Loop, Name, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { bare, findAll, someNode } from '../../outline/walk';
import { isAliased } from '../../semantics/aliases';
import { isValueUsed, targetOf } from '../../semantics/exits';
import { assumptionsForRereading } from '../../semantics/iteration';
import { ownerOf } from '../../semantics/liveness';
import { semanticsOf } from '../../semantics/semantics';
import { isOneOf } from '../../text/collections';
import type { Prose } from '../../text/prose';
import { contains } from '../../text/span';
import { outcomeOf, type Known } from './known';
import type { PlainLocal } from './locals';

export class Skipping {
  readonly assumes: Prose[] = [];
  /** Expressions that are no longer worked out, and that could have failed. */
  readonly fallible: Node[] = [];
  /** Other locals that no longer get a value. */
  readonly unwritten: Name[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly local: PlainLocal,
    private readonly known: Known | undefined,
  ) {}

  /** How a test comes out, where the flag settles it and the rest of it can be left out. */
  settles(test: Node, loop?: Loop): boolean | undefined {
    const passed: Node[] = [];
    const outcome = this.known && outcomeOf(this.subject, test, this.known, passed);
    return outcome !== undefined && passed.every((operand) => this.skipsValue(operand, loop))
      ? outcome
      : undefined;
  }

  takes({ condition, inverted, init }: Arm): boolean | undefined {
    const outcome = init ? undefined : this.settles(condition);
    return outcome === undefined ? undefined : outcome !== Boolean(inverted);
  }

  /** Jumps may not leave `within`. */
  skips(node: Node, within: Node = node): boolean {
    if (node.kind === 'block') return node.statements.every((statement) => this.skips(statement, within));
    if (node.kind === 'branch') return this.skipsBranch(node, within);
    if (node.kind === 'loop') return (!node.init || this.skips(node.init)) && this.skipsPasses(node, within);
    if (node.kind === 'exit') {
      const target = node.form === 'break' || node.form === 'continue' ? targetOf(node) : undefined;
      return target !== undefined && contains(within, target);
    }
    if (isValueUsed(node) && node.parent?.kind === 'block') return false;
    const setting = this.local.settings.find(({ statement }) => statement === node);
    if (!setting) return this.skipsStatement(bare(node));
    return this.known?.constant !== undefined && constantValueOf(setting.value) === this.known.constant;
  }

  /** Only a loop over items or with a counter is sure to end. */
  skipsPasses(loop: Loop, within: Node = loop): boolean {
    const { iterable, condition, update, body, otherwise, names } = loop;
    if (otherwise || !this.skips(body, within) || !names.every((name) => this.skipsWrite(name))) return false;
    if (!iterable)
      return Boolean(condition && update && this.skipsValue(condition, loop) && this.skips(update));
    const assumes = assumptionsForRereading(this.subject, iterable);
    this.assumes.push(...(assumes ?? []));
    return assumes !== undefined && this.skipsValue(iterable, loop);
  }

  private skipsBranch({ arms, otherwise }: Branch, within: Node): boolean {
    for (const arm of arms) {
      const isTaken = this.takes(arm);
      if (isTaken) return this.skips(arm.body, within);
      if (
        isTaken === undefined &&
        (arm.init || !this.skipsValue(arm.condition) || !this.skips(arm.body, within))
      )
        return false;
    }
    return !otherwise || this.skips(otherwise.body, within);
  }

  private skipsStatement(node: Node): boolean {
    const skipsValues = (values: Node[]): boolean => values.every((value) => this.skipsValue(value));
    if (node.kind === 'declaration')
      return node.bindings.every(
        ({ names, values, otherwise }) =>
          !otherwise &&
          names.length === 1 &&
          names.every((name) => this.skipsWrite(name)) &&
          skipsValues(values),
      );
    if (node.kind !== 'assignment') return this.subject.language.flow.isFiller?.(node) ?? false;
    // `items += more` may add to a list that others hold.
    const replaces =
      node.operator === '=' || node.values.every((value) => typeof constantValueOf(value) === 'number');
    return replaces && node.targets.every((target) => this.skipsWrite(target)) && skipsValues(node.values);
  }

  private skipsWrite(name: Node): boolean {
    if (name.kind !== 'name') return false;
    const variable = semanticsOf(this.subject).variableOf(name);
    this.unwritten.push(name);
    return Boolean(
      variable && ownerOf(variable)?.parent && !isAliased(this.subject.outline, variable, 'seen'),
    );
  }

  /** What heads a loop has been worked out before, so it fails only by reaching into what has changed since. */
  private skipsValue(value: Node, heading?: Loop): boolean {
    const semantics = semanticsOf(this.subject);
    const assumes = semantics.assumptionsForPurity(value);
    const changes = (node: Node): boolean =>
      node.kind === 'name' &&
      findAll(heading ?? value, 'name').some(({ text, access }) => text === node.text && access !== 'read');
    const reachesIn = (node: Node): boolean =>
      isOneOf(node.kind, 'member', 'index', 'call') && someNode(node, changes);
    if (semantics.mayFail(value) && (!heading || someNode(value, reachesIn))) this.fallible.push(value);
    this.assumes.push(...(assumes ?? []));
    return assumes !== undefined;
  }
}
