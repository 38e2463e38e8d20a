// From a function's outline to boxes and links. Each rule takes the ends that lead in, and gives those that lead on.
import type { Subject } from '../language/subject';
import { partsOf } from '../outline/branches';
import type { Branch, Case, Exit, FunctionNode, Loop, Node, Switch, Ternary, Try } from '../outline/nodes';
import { isTrue } from '../outline/operators';
import { textOf, type Outline } from '../outline/outline';
import { ancestors, bare, isCompound } from '../outline/walk';
import { consumerOf, mayComplete } from '../semantics/exits';
import { jumpsOutOf, withoutBreak } from '../semantics/jumps';
import { isOneOf } from '../text/collections';
import { contains, spanOver, type Span } from '../text/span';
import { flowsIn, isShortIf } from './inner-flow';
import type { Diagram } from './model';
import { endOf, Sheet, type End } from './sheet';
import { headOf, shortCode, summaryOf, withKeyword } from './wording';

const STATEMENTS_SHOWN = 3;
/** A long list of statements or cases can be folded after each this many. */
const PAGE = 12;
/** Keeps the recursion within the stack. What lies deeper stays folded. */
const DEEPEST = 60;

interface Place {
  depth: number;
  /** The value of the code here is returned, with this keyword or none. */
  gives?: string;
}

const under = (place: Place): Place => ({ ...place, depth: place.depth + 1 });

const endsPage = (drawn: number, left: number): boolean => drawn > 0 && drawn % PAGE === 0 && left > 2;

export function flowOf(subject: Subject, isOpen: (fold: string) => boolean): Diagram {
  return new Flow(subject, isOpen).draw();
}

class Flow {
  private readonly sheet: Sheet;
  private readonly outline: Outline;
  private readonly labels = new Map<Node, number>();
  /** The throws in the body of each `try`. */
  private readonly thrown = new Map<Node, End[]>();
  private level = 0;

  constructor(
    private readonly subject: Subject,
    private readonly isOpen: (fold: string) => boolean,
  ) {
    this.sheet = new Sheet(subject);
    this.outline = subject.outline;
  }

  draw(): Diagram {
    const { sheet } = this;
    const { name, nameStart, parameters, body, end } = this.subject.fn;
    const names = parameters
      .filter(({ isSelf }) => !isSelf)
      .flatMap((one) => one.names.map(({ text }) => text));
    const title = this.subject.fn.parent ? `${name}(${names.join(', ')})` : name;
    const start = sheet.add([], 'start', { start: nameStart, end: nameStart }, 0, ['', title]);
    const ends = this.sequence(body.statements, endOf(start), { depth: 0 });
    if (ends.length) sheet.add(ends, 'end', { start: Math.max(nameStart, end - 1), end }, 0, ['end']);
    for (const [label, box] of this.labels) sheet.join(sheet.takeJumps(label, 'goto'), box);
    return { boxes: sheet.boxes, links: sheet.links };
  }

  private code(span: Span, gaps?: Span[]): string {
    return shortCode(this.outline, span, gaps);
  }

  private isPlain(node: Node, place: Place): boolean {
    const isSimple =
      !isCompound(node) && bare(node).kind !== 'exit' && this.keywordGiving(node, place) === undefined;
    return isSimple && !flowsIn(this.subject, node).length;
  }

  /** Undefined unless the node's value leaves its function. */
  private keywordGiving(node: Node, { gives }: Place): string | undefined {
    if (node.parent?.kind !== 'block') return gives;
    const consumer = consumerOf(node);
    return consumer === this.subject.fn ? '' : consumer && gives;
  }

  /** The code under a box. One that holds flow of its own may be folded. */
  private body(nodes: readonly Node[], ends: End[], place: Place): End[] {
    const inner = under(place);
    const hasFlow = nodes.some((node) => isCompound(node) || flowsIn(this.subject, node).length);
    const folded = hasFlow && this.fold(nodes, ends, inner, 'body');
    return folded ? (nodes.every(mayComplete) ? folded : []) : this.sequence(nodes, ends, inner);
  }

  /** Draws the nodes as one box, unless they are to be shown. */
  private fold(nodes: readonly Node[], ends: End[], { depth }: Place, role: string): End[] | undefined {
    const span = spanOver(nodes);
    const fold = `${role} ${span.start} ${span.end}`;
    const canOpen = this.level < DEEPEST;
    if (canOpen && this.isOpen(fold)) return undefined;
    const index = this.sheet.add(ends, 'folded', span, depth, [
      '',
      summaryOf(nodes, this.outline.lines.heightOf(span)),
    ]);
    Object.assign(this.sheet.boxes[index] ?? {}, canOpen && { fold });
    for (const exit of nodes.flatMap(jumpsOutOf)) this.sheet.noteJump(exit, index);
    return endOf(index);
  }

  private sequence(nodes: readonly Node[], into: End[], place: Place): End[] {
    let ends = into;
    this.level++;
    for (let [index, drawn] = [0, 0]; index < nodes.length; drawn++) {
      const folded =
        endsPage(drawn, nodes.length - index) && this.fold(nodes.slice(index), ends, place, 'rest');
      if (folded) {
        ends = nodes.slice(index).every(mayComplete) ? folded : [];
        break;
      }
      const first = index;
      while (index < nodes.length && this.isPlain(nodes[index] as Node, place)) index++;
      ends =
        index > first
          ? this.work(nodes.slice(first, index), ends, place)
          : this.one(nodes[index++] as Node, ends, place);
    }
    this.level--;
    return ends;
  }

  private work(run: Node[], ends: End[], { depth }: Place): End[] {
    const { docstring } = this.subject.fn;
    const nodes = run.filter((node) => !docstring || !contains(node, docstring));
    if (!nodes.length) return ends;
    const shown = nodes.slice(0, nodes.length > STATEMENTS_SHOWN ? STATEMENTS_SHOWN - 1 : undefined);
    const index = this.sheet.add(ends, 'work', spanOver(nodes), depth, [
      '',
      ...shown.map((node) => this.code(node)),
    ]);
    Object.assign(this.sheet.boxes[index] ?? {}, { more: nodes.length - shown.length });
    for (const exit of nodes.flatMap(jumpsOutOf)) this.sheet.noteJump(exit, index);
    return endOf(index);
  }

  private one(statement: Node, ends: End[], outer: Place): End[] {
    const node = bare(statement);
    const place = { depth: outer.depth, gives: this.keywordGiving(statement, outer) };
    switch (node.kind) {
      case 'branch':
        return this.branch(node, ends, place);
      case 'ternary':
        return this.ternary(node, ends, place);
      case 'switch':
        return this.cases(node, ends, place);
      case 'loop':
        return this.loop(node, ends, { depth: place.depth });
      case 'try':
        return this.attempt(node, ends, place);
      case 'exit':
        return this.exit(node, ends, place);
      case 'region':
        return this.body(
          node.body.statements,
          endOf(this.head(ends, 'group', node, node.body, place)),
          place,
        );
      case 'block':
        return (
          (this.level >= DEEPEST && this.fold([node], ends, place, 'block')) ||
          this.sequence(node.statements, ends, place)
        );
      case 'label': {
        const { start, name, statement: inner } = node;
        const box = this.sheet.add(ends, 'group', { start, end: start }, place.depth, ['', `${name}:`]);
        this.labels.set(node, box);
        const folded = inner && this.level >= DEEPEST && this.fold([inner], endOf(box), place, 'label');
        return [
          ...(folded || this.sequence(inner ? [inner] : [], endOf(box), place)),
          ...this.sheet.takeJumps(node, 'break'),
        ];
      }
      default:
        return isShortIf(this.subject, node)
          ? this.shortIf(node, ends, place)
          : this.holder(statement, ends, place);
    }
  }

  /** A box for all that stands before a body. */
  private head(
    ends: End[],
    kind: 'group' | 'loop' | 'decision',
    { start }: Span,
    body: Span,
    { depth }: Place,
  ): number {
    const end = start + this.outline.text.slice(start, Math.max(start, body.start)).trimEnd().length;
    return this.sheet.add(ends, kind, { start, end }, depth, withKeyword(headOf(this.outline, start, body)));
  }

  private word(ends: End[], kind: 'else' | 'group', at: Span, word: string, { depth }: Place): End[] {
    return endOf(this.sheet.add(ends, kind, { start: at.start, end: at.start }, depth, [word]));
  }

  private test(ends: End[], keyword: string, span: Span, { depth }: Place, from = span): number {
    return this.sheet.add(ends, 'decision', spanOver([from, span]), depth, [keyword, this.code(span)]);
  }

  private branch(node: Branch, into: End[], place: Place): End[] {
    const { arms, otherwise } = node;
    const out: End[] = [];
    let ends = into;
    for (const [index, { keyword, init, condition, inverted, body }] of arms.entries()) {
      const folded =
        endsPage(index, arms.length - index) && this.fold(partsOf(node).slice(index), ends, place, 'rest');
      if (folded) return [...out, ...folded];
      const tested = init ? spanOver([init, condition]) : bare(condition);
      const box = this.test(ends, this.code(keyword), tested, place, keyword);
      out.push(...this.body(body.statements, endOf(box, inverted ? 'no' : 'yes'), place));
      ends = endOf(box, inverted ? 'yes' : 'no');
    }
    if (otherwise)
      ends = this.body(
        otherwise.body.statements,
        this.word(ends, 'else', otherwise.keyword, 'else', place),
        place,
      );
    return [...out, ...ends];
  }

  private ternary(first: Ternary, into: End[], place: Place): End[] {
    const chain = [first];
    for (let next = bare(first.whenFalse); next.kind === 'ternary'; next = bare(next.whenFalse))
      chain.push(next);
    const out: End[] = [];
    let ends = into;
    for (const [index, { condition, whenTrue }] of chain.entries()) {
      const folded =
        endsPage(index, chain.length - index) &&
        this.fold(chain.slice(index, index + 1), ends, place, 'rest');
      if (folded) return [...out, ...folded];
      const box = this.test(ends, index ? 'else if' : 'if', bare(condition), place);
      out.push(...this.body([bare(whenTrue)], endOf(box, 'yes'), place));
      ends = endOf(box, 'no');
    }
    const last = bare((chain.at(-1) ?? first).whenFalse);
    return [...out, ...this.body([last], this.word(ends, 'else', last, 'else', place), place)];
  }

  private shortIf({ children }: Node, ends: End[], place: Place): End[] {
    const box = this.test(ends, 'if', spanOver(children.slice(0, -1)), place);
    return [...this.body(children.slice(-1).map(bare), endOf(box, 'yes'), place), ...endOf(box, 'no')];
  }

  /** Cases are asked one after another, as an `else if` is. Stacked labels share a box. */
  private cases(node: Switch, into: End[], place: Place): End[] {
    const { sheet } = this;
    const head = node.subject ? spanOver([node.init ?? node.subject, bare(node.subject)]) : undefined;
    const words = [textOf(this.outline, node.keyword), head ? this.code(head) : ''];
    let ends = endOf(
      sheet.add(into, 'group', spanOver([node.keyword, head ?? node.keyword]), place.depth, words),
    );
    const stacks: Case[][] = [];
    for (const [index, one] of node.cases.entries()) {
      const isStacked = node.fallsThrough && node.cases[index - 1]?.body.statements.length === 0;
      if (isStacked) stacks.at(-1)?.push(one);
      else stacks.push([one]);
    }
    const out: End[] = [];
    let runningOn: End[] = [];
    let fallback: number | undefined;
    for (const [index, stack] of stacks.entries()) {
      const folded =
        endsPage(index, stacks.length - index) &&
        this.fold(stacks.slice(index).flat(), [...ends, ...runningOn], place, 'rest');
      if (folded)
        return [...out, ...folded, ...sheet.takeJumps(node, 'break'), ...sheet.takeJumps(node, 'give')];
      const last = stack.at(-1) as Case;
      const span = spanOver(stack.flatMap((one) => [{ start: one.start, end: one.start }, ...one.labels]));
      const isDefault = stack.some((one) => one.isDefault && !one.guard);
      const labels = stack.flatMap((one) => one.labels.map((label) => this.code(label))).join(', ');
      const guard = last.guard ? ` if ${this.code(last.guard).replace(/^(if|when|where) /, '')}` : '';
      const box = isDefault
        ? (fallback = sheet.add([], 'else', span, place.depth, [
            'default',
            labels && labels !== '_' ? `or ${labels}` : '',
          ]))
        : sheet.add(ends, 'decision', span, place.depth, ['case', (labels || '_') + guard]);
      if (!isDefault) ends = endOf(box, 'no');
      const statements = withoutBreak(node, last);
      const left = this.body(statements, [...endOf(box, isDefault ? 'next' : 'yes'), ...runningOn], place);
      const runsOn = node.fallsThrough && statements.length === last.body.statements.length;
      runningOn = [...(runsOn ? left : []), ...sheet.takeJumps(node, 'fallthrough')];
      if (!runsOn) out.push(...left);
    }
    if (fallback !== undefined) sheet.join(ends, fallback);
    const unmatched = fallback === undefined && !node.exhaustive ? ends : [];
    return [
      ...out,
      ...runningOn,
      ...unmatched,
      ...sheet.takeJumps(node, 'break'),
      ...sheet.takeJumps(node, 'give'),
    ];
  }

  private loop(node: Loop, into: End[], place: Place): End[] {
    const { sheet } = this;
    const { form, keyword, condition, body, otherwise } = node;
    const isModifier = body.start < keyword.start;
    const box =
      isModifier && condition
        ? sheet.add(into, 'loop', keyword, place.depth, [this.code(keyword), this.code(condition)])
        : this.head(into, 'loop', node, body, place);
    const passes = [...this.body(body.statements, endOf(box), place), ...sheet.takeJumps(node, 'continue')];
    const isEndless = form !== 'each' && (!condition || isTrue(condition));
    let done = isEndless ? [] : endOf(box, 'done');
    if (form === 'do' && condition && !isModifier) {
      const test = this.test(passes, 'while', bare(condition), place);
      sheet.join(endOf(test, 'yes'), box);
      done = isEndless ? [] : endOf(test, 'no');
    } else
      sheet.join(
        passes.map(({ from, kind }) => ({ from, kind: kind === 'next' ? 'again' : kind })),
        box,
      );
    if (otherwise)
      done = this.body(
        otherwise.body.statements,
        this.word(done, 'else', otherwise.keyword, 'else', place),
        place,
      );
    return [...done, ...sheet.takeJumps(node, 'break')];
  }

  private attempt(node: Try, into: End[], place: Place): End[] {
    const { keyword, body, handlers, otherwise, finalizer } = node;
    const box = this.head(into, 'group', keyword, body, place);
    this.thrown.set(node, endOf(box, 'error'));
    let out = this.body(body.statements, endOf(box), place);
    let errors = this.thrown.get(node) ?? [];
    const handled = handlers.flatMap((handler) => {
      const catcher = this.head(
        errors,
        handler.types.length ? 'decision' : 'group',
        handler,
        handler.body,
        place,
      );
      errors = handler.types.length ? endOf(catcher, 'no') : [];
      return this.body(handler.body.statements, endOf(catcher, handler.types.length ? 'yes' : 'next'), place);
    });
    if (otherwise)
      out = this.body(
        otherwise.body.statements,
        this.word(out, 'group', otherwise.keyword, 'else', place),
        place,
      );
    out = [...out, ...handled];
    if (!finalizer) return out;
    // It runs on the way out too, so it is reached even where nothing goes on after it.
    const last = this.word(out.length ? out : endOf(box, 'jump'), 'group', finalizer, 'finally', place);
    const after = this.body(finalizer.statements, last, { depth: place.depth });
    return out.length ? after : [];
  }

  private exit(node: Exit, ends: End[], place: Place): End[] {
    const [keyword, rest] = withKeyword(this.code(node));
    const [value, ...more] = node.values.map(bare);
    const isChoice = value && !more.length && isOneOf(value.kind, 'ternary', 'branch', 'switch');
    if (node.form === 'return' && isChoice) {
      const left = this.one(value, ends, { ...place, gives: keyword });
      if (left.length)
        this.sheet.add(left, 'exit', { start: node.end - 1, end: node.end }, place.depth, [keyword]);
      return [];
    }
    const isJump = !isOneOf(node.form, 'return', 'throw', 'panic');
    if (!isJump && flowsIn(this.subject, node).length)
      return this.holder(node, ends, { ...place, gives: keyword });
    const box = this.sheet.add(ends, isJump ? 'jump' : 'exit', node, place.depth, [keyword, rest]);
    if (isJump) this.sheet.noteJump(node, box);
    if (node.form === 'throw') this.catcherOf(node)?.push(...endOf(box, 'error'));
    return [];
  }

  private catcherOf(node: Exit): End[] | undefined {
    for (const above of ancestors(node)) {
      if (above.kind === 'function') break;
      if (above.kind === 'try' && above.handlers.length && contains(above.body, node))
        return this.thrown.get(above);
    }
    return undefined;
  }

  /** A statement with the flow inside it drawn under it, or one whose value is returned. */
  private holder(node: Node, into: End[], { depth, gives }: Place): End[] {
    const { sheet } = this;
    const flows = flowsIn(this.subject, node);
    const [first] = flows;
    const code = this.code(
      bare(node),
      flows.map((flow) => (flow.kind === 'function' ? flow.body : flow)),
    );
    const words = node.kind === 'exit' ? withKeyword(code) : [gives ?? '', code];
    if (!first) {
      sheet.add(into, 'exit', node, depth, words);
      return [];
    }
    const own = { start: node.start, end: node.start };
    if (first.kind === 'else') {
      const box = sheet.add(
        into,
        'decision',
        own,
        depth,
        withKeyword(this.code({ start: node.start, end: first.start })),
      );
      return [...this.body(first.body.statements, endOf(box, 'no'), { depth }), ...endOf(box, 'yes')];
    }
    const box = sheet.add(into, gives === undefined ? 'work' : 'group', own, depth, words);
    let ends = endOf(box);
    if (first.kind === 'function' && flows.length === 1) this.callback(first, box, { depth });
    else
      ends =
        this.fold(flows, ends, { depth: depth + 1 }, 'inner') ??
        this.inner(flows, ends, { depth: depth + 1 });
    if (gives === undefined) return ends;
    if (first.kind === 'function' && flows.length === 1)
      Object.assign(sheet.boxes[box] ?? {}, { kind: 'exit' });
    else sheet.add(ends, 'exit', { start: node.end - 1, end: node.end }, depth, [gives || 'return', 'it']);
    return [];
  }

  private inner(flows: Node[], into: End[], place: Place): End[] {
    let ends = into;
    this.level++;
    for (const [index, flow] of flows.entries()) {
      const folded =
        endsPage(index, flows.length - index) && this.fold(flows.slice(index), ends, place, 'rest');
      if (folded) {
        ends = folded;
        break;
      }
      if (flow.kind !== 'function') ends = this.one(flow, ends, place);
      else {
        const { lines } = this.outline;
        const start = Math.max(
          flow.start - lines.textBefore(flow.start).trimStart().length,
          flows[index - 1]?.end ?? 0,
        );
        const text = headOf(this.outline, start, flow.body).replace(/^[\s,{})\]]+/, '');
        const box = this.sheet.add(ends, 'group', { start, end: flow.start }, place.depth, ['', text]);
        this.callback(flow, box, place);
        ends = endOf(box);
      }
    }
    this.level--;
    return ends;
  }

  /** Its end leads back to whoever calls it, which is not drawn. */
  private callback({ body }: FunctionNode, box: number, { depth }: Place): void {
    this.body(body.statements, endOf(box, 'calls'), { depth });
  }
}
