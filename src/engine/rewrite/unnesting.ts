// Writes a tree of conditional expressions as statements.
import type { ConditionalIdioms } from '../language/idioms/conditionals';
import type { Code } from '../language/printer';
import type { Subject } from '../language/subject';
import type { Node, Ternary } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { commentsIn } from '../outline/tokens';
import { bare, someNode, statementAround } from '../outline/walk';
import { sumOver } from '../text/collections';
import { builderFor, type NewArm } from './builder';
import { laidOut } from './code';
import { precedenceOf } from './precedence';

/** Not PHP's `a ?: b`, which has no arm of its own for `a`. */
export function conditionalIn(node: Node): Ternary | undefined {
  const inner = bare(node);
  return inner.kind === 'ternary' && inner.children.length === 3 ? inner : undefined;
}

export function isNested({ whenTrue, whenFalse }: Ternary): boolean {
  return Boolean(conditionalIn(whenTrue) ?? conditionalIn(whenFalse));
}

/** The conditionals of a tree, outermost first. */
export function conditionalsIn(root: Ternary): Ternary[] {
  const all = [root];
  for (const { whenTrue, whenFalse } of all)
    all.push(...[whenTrue, whenFalse].flatMap((arm) => conditionalIn(arm) ?? []));
  return all;
}

export function valuesIn(root: Ternary): Node[] {
  return conditionalsIn(root)
    .flatMap(({ whenTrue, whenFalse }) => [whenTrue, whenFalse])
    .filter((arm) => !conditionalIn(arm))
    .map(bare);
}

/** For the signs of a conditional, one more level, and `return`. */
const ROOM_FOR_WORDS = 20;

type Deliver = (value: Code) => Code;

export class Unnesting {
  constructor(
    private readonly subject: Subject,
    private readonly idioms: ConditionalIdioms,
  ) {}

  /** `deliver` has to leave. `last` ends the whole. */
  guards(root: Ternary, deliver: Deliver, last = deliver): Code[] {
    const { rungs, otherwise } = this.rungsOf(root);
    const guards = rungs.map(({ test, value }) => {
      const inner = this.stillNested(value);
      const body = inner ? this.guards(inner, deliver) : [this.delivered(value, deliver)];
      return this.guard({ test, body }, root, conditionalIn(value) !== undefined);
    });
    return [...guards, this.delivered(otherwise, last)];
  }

  ladder(root: Ternary, deliver: Deliver): Code {
    const { rungs, otherwise } = this.rungsOf(root);
    const arms = rungs.map(({ test, value }) => {
      const inner = this.stillNested(value);
      return { test, body: [inner ? this.ladder(inner, deliver) : this.delivered(value, deliver)] };
    });
    return builderFor(this.subject).if(arms, [this.delivered(otherwise, deliver)]);
  }

  /** One plain conditional may stay as it is, unless it is long. */
  private stillNested(value: Node): Ternary | undefined {
    const inner = conditionalIn(value);
    return inner && (isNested(inner) || !this.fitsOneLine(inner)) ? inner : undefined;
  }

  private fitsOneLine(node: Ternary): boolean {
    const { outline, language } = this.subject;
    const parts = node.children;
    const width =
      sumOver(parts, ({ start, end }) => end - start) +
      outline.lines.indentAt(statementAround(node).start).length;
    const isPlain =
      parts.every((part) => outline.lines.heightOf(part) === 1) && !commentsIn(outline, node).length;
    return (
      isPlain &&
      !textOf(outline, node).includes('\\\n') &&
      width + ROOM_FOR_WORDS <= language.printer.lineWidth
    );
  }

  /** Formatters put them around each arm of a long conditional. */
  private needsNoParentheses(value: Node): boolean {
    const { outline } = this.subject;
    const inner = bare(value);
    return (
      outline.lines.heightOf(inner) === 1 &&
      !commentsIn(outline, value).length &&
      precedenceOf(this.subject, inner) !== 'loose'
    );
  }

  private delivered(value: Node, deliver: Deliver): Code {
    const make = builderFor(this.subject);
    const inner = bare(value);
    const code =
      inner.kind === 'ternary' && conditionalIn(inner)
        ? { text: make.of(inner).text.replace(/\s*\n\s*/g, ' ') }
        : make.of(this.needsNoParentheses(value) ? inner : value);
    return inner.kind === 'exit' ? make.statement(code) : deliver(code);
  }

  /** Turns a test round where that lets the conditionals under it carry on in line. */
  private rungsOf(root: Ternary): { rungs: { test: Code; value: Node }[]; otherwise: Node } {
    const make = builderFor(this.subject);
    const rungs: { test: Code; value: Node }[] = [];
    let rest: Node = root;
    for (let at = conditionalIn(rest); at; at = conditionalIn(rest)) {
      const { condition, whenTrue, whenFalse }: Ternary = at;
      const binds = someNode(condition, ({ kind }) => kind === 'patternTest');
      const isTurned = conditionalIn(whenTrue) && !conditionalIn(whenFalse) && !binds;
      const opposite = isTurned ? make.opposite(condition) : undefined;
      rungs.push(
        opposite ? { test: opposite, value: whenFalse } : { test: make.of(condition), value: whenTrue },
      );
      rest = opposite ? whenTrue : whenFalse;
    }
    return { rungs, otherwise: rest };
  }

  private guard(arm: NewArm, at: Node, decides: boolean): Code {
    const { outline, file, language } = this.subject;
    const [exit] = arm.body;
    const short = exit && !decides ? this.idioms.shortGuard?.(arm.test, exit, this.subject) : undefined;
    const line = short && outline.lines.indentAt(at.start) + laidOut(short, '', file);
    const fits = line && !line.includes('\n') && line.length <= language.printer.lineWidth - 4;
    return short && fits ? short : builderFor(this.subject).if([arm]);
  }
}
