import type { Subject } from '../language/subject';
import type { Exit, Node } from '../outline/nodes';
import { targetOf } from '../semantics/exits';
import type { Span } from '../text/span';
import type { Box, BoxKind, Diagram, Link, LinkKind } from './model';

/** A link that has left its box, and ends at whatever comes next. */
export type End = Omit<Link, 'to'>;

export const endOf = (from: number, kind: LinkKind = 'next'): End[] => [{ from, kind }];

/** The boxes and links drawn so far, and the jumps that wait for their targets. */
export class Sheet implements Diagram {
  readonly boxes: Box[] = [];
  readonly links: Link[] = [];
  private readonly jumps = new Map<Node, { exit: Exit; from: number }[]>();

  constructor(private readonly subject: Subject) {}

  add(ends: End[], kind: BoxKind, span: Span, depth: number, [keyword, ...text]: string[]): number {
    const lines = this.subject.outline.lines.rangeOf(span);
    const box = { kind, keyword: keyword ?? '', text: text.filter(Boolean), more: 0, lines, depth };
    return this.join(ends, this.boxes.push(box) - 1);
  }

  join(ends: End[], to: number): number {
    for (const end of ends) this.links.push({ ...end, to });
    return to;
  }

  noteJump(exit: Exit, from: number): void {
    const target = targetOf(exit);
    const known = (target && this.jumps.get(target)) ?? [];
    if (known.some((jump) => jump.from === from && jump.exit.form === exit.form)) return;
    if (target) this.jumps.set(target, [...known, { exit, from }]);
  }

  /** Those of one form, each given once. */
  takeJumps(target: Node, form: Exit['form']): End[] {
    const all = this.jumps.get(target) ?? [];
    const taken = all.filter(({ exit }) => exit.form === form);
    this.jumps.set(
      target,
      all.filter((jump) => !taken.includes(jump)),
    );
    return taken.flatMap(({ from }) => endOf(from, 'jump'));
  }
}
