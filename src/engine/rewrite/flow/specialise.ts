// Statements as they would be written for one case of a value: without the tests that the case decides.
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import { isPlainIf, type Part } from '../../outline/branches';
import type { Branch, Node } from '../../outline/nodes';
import { commentsAbove } from '../../outline/tokens';
import { enclosing, findAll, someNode, walk } from '../../outline/walk';
import type { Scattered } from '../../patterns/scattered';
import type { Claim } from '../../semantics/claims';
import { completionOf, isValueUsed } from '../../semantics/exits';
import { scopesOf } from '../../semantics/scopes';
import { semanticsOf } from '../../semantics/semantics';
import { contains } from '../../text/span';
import { builderFor, type NewArm } from '../builder';
import { Editor } from '../editor';
import { endOfComments, extentOf } from './block-text';
import { declaredBy, namesIn } from './clashes';
import { reduced } from './reduction';
import { canGo, isInTry } from './removal';

export interface Specialised {
  code: Code[];
  /** No path comes out at its end. */
  exits: boolean;
}

const NOTHING: Specialised = { code: [], exits: false };

export class Specialiser {
  private isSpoilt = false;
  /** The statements that some case has kept. */
  private readonly kept = new Set<Node>();

  constructor(
    private readonly subject: Subject,
    private readonly editor: Editor,
    private readonly scattered: Scattered,
  ) {}

  under(known: Claim[]): Specialised {
    return this.ofStatements(this.scattered.statements, known);
  }

  /** Whether these versions between them can stand in the place of the statements. */
  isSound(versions: Specialised[]): boolean {
    const { subject, scattered } = this;
    const { statements } = scattered;
    const all = statements
      .flatMap((statement) => findAll(statement, 'block'))
      .flatMap((block) => block.statements);
    const isKept = (node: Node): boolean =>
      node.kind === 'branch' || [...this.kept].some((one) => contains(one, node));
    const lost = [...statements, ...all].filter((node) => !isKept(node));
    const strands =
      subject.language.logic?.rejectsUnreachable &&
      versions.every(({ exits }) => exits) &&
      !statements.some((one) => completionOf(one) === 'never');
    const isLabelled = statements.some((one) => someNode(one, ({ kind }) => kind === 'label'));
    return (
      !this.isSpoilt &&
      !strands &&
      !isLabelled &&
      canGo(subject, lost) &&
      this.keepsNamesApart() &&
      !statements.some(isValueUsed)
    );
  }

  /** Blocks are merged, and the statements get one of their own, so each name must be declared once and end with them. */
  private keepsNamesApart(): boolean {
    const { statements } = this.scattered;
    const names = namesIn(statements);
    if (names.some(({ reach }) => reach === 'outer')) return false;
    return names.every((name) => {
      const variable =
        name.access === 'declare' ? scopesOf(this.subject.outline).variableOf(name) : undefined;
      return (
        !variable ||
        (variable.references.every((use) => names.includes(use)) &&
          names.every((other) => other.text !== name.text || variable.references.includes(other)))
      );
    });
  }

  private ofStatements(statements: readonly Node[], known: Claim[]): Specialised {
    const code: Code[] = [];
    for (const statement of statements) {
      const made = this.ofStatement(statement, known);
      const comments = commentsAbove(this.subject.outline, statement);
      const isAboveAll = statement === this.scattered.statements[0];
      if (made.code.length && !isAboveAll) code.push(...comments.map((comment) => this.editor.copy(comment)));
      code.push(...made.code);
      if (made.exits) return { code, exits: true };
    }
    return { code, exits: false };
  }

  private ofStatement(statement: Node, known: Claim[]): Specialised {
    const { subject, editor } = this;
    const { outline } = subject;
    const tests = this.scattered.tests.filter((test) => contains(statement, test));
    if (tests.length && statement.kind === 'branch') return this.ofBranch(statement, known);
    const within = new Editor(subject);
    for (const test of tests) this.settleTernary(test, known, within);
    // A closure may run when the value has changed, and one ternary may stand in another.
    const isDeferred = (test: Node): boolean =>
      enclosing(test, 'function') !== enclosing(statement, 'function');
    if (tests.length && (tests.some(isDeferred) || !within.finish())) this.isSpoilt = true;
    const completion = completionOf(statement);
    const isScoped =
      statement.kind === 'function' || statement.kind === 'type' || statement.kind === 'import';
    if (
      isScoped ||
      this.asksInOtherWay(statement) ||
      (completion === 'unsure' && subject.language.logic?.rejectsUnreachable)
    )
      this.isSpoilt = true;
    if (statement.kind === 'declaration' && subject.language.effects.ownEffects?.(statement, subject))
      this.isSpoilt = true;
    this.kept.add(statement);
    if (subject.language.flow.isFiller?.(statement)) return NOTHING;
    const span = { start: statement.start, end: endOfComments(outline, extentOf(outline, statement).end) };
    return { code: [editor.copy(span, within)], exits: completion === 'never' };
  }

  /** Once the compiler knows the case, it rejects a comparison with any other. */
  private asksInOtherWay(code: Node): boolean {
    const { subject, scattered } = this;
    const isOtherTest = (node: Node): boolean =>
      (node.parent?.kind === 'binary' || node.parent?.kind === 'switch') &&
      node.kind === scattered.value.kind &&
      !scattered.tests.includes(node.parent) &&
      (node.parent.kind === 'switch' || node.parent.relation !== undefined) &&
      semanticsOf(subject).isSameCode(node, scattered.value);
    return Boolean(subject.language.logic?.narrows) && someNode(code, isOtherTest, walk);
  }

  /** Within a simple statement, a test must be all that a ternary asks. */
  private settleTernary(test: Node, known: Claim[], within: Editor): void {
    const { subject } = this;
    const ternary = findAll(this.statementOf(test), 'ternary').find(({ condition }) =>
      contains(condition, test),
    );
    const result = ternary && reduced(subject, ternary.condition, known);
    if (!ternary || !result) return void (this.isSpoilt = true);
    if (this.scattered.tests.find((one) => contains(ternary.condition, one)) !== test) return;
    if ('code' in result) within.replaceExpression(ternary.condition, result.code);
    else if (!semanticsOf(subject).keepsTypeOfTernary(ternary)) this.isSpoilt = true;
    else
      within.replaceExpression(
        ternary,
        builderFor(subject).of(result.holds ? ternary.whenTrue : ternary.whenFalse),
      );
  }

  private statementOf(node: Node): Node {
    return this.scattered.statements.find((statement) => contains(statement, node)) ?? node;
  }

  private ofBranch(branch: Branch, known: Claim[]): Specialised {
    const { subject } = this;
    const make = builderFor(subject);
    const arms: (NewArm & { condition: Node; isWhole: boolean; exits: boolean })[] = [];
    let last: Part | undefined = branch.otherwise;
    if (branch.arms.some((arm) => !isPlainIf(arm) || arm.init || declaredBy(arm.condition).length))
      this.isSpoilt = true;
    for (const arm of branch.arms) {
      const { condition } = arm;
      const asks = this.scattered.tests.some((test) => contains(condition, test));
      const result = asks ? reduced(subject, condition, known) : undefined;
      const mayKeepTest = asks && subject.language.logic?.narrows && !semanticsOf(subject).isPure(condition);
      if (mayKeepTest || this.asksInOtherWay(condition) || (asks && !result)) this.isSpoilt = true;
      if (result && 'holds' in result) {
        if (!result.holds) continue;
        last = arm;
        break;
      }
      const { code, exits } = this.ofStatements(arm.body.statements, known);
      arms.push({ test: result?.code ?? make.of(condition), body: code, condition, isWhole: !result, exits });
    }
    const rest = last ? this.ofStatements(last.body.statements, known) : NOTHING;
    const isIdle = ({ body, condition }: (typeof arms)[0]): boolean =>
      !body.length &&
      semanticsOf(subject).isPure(condition) &&
      !isInTry(branch) &&
      canGo(subject, [condition]);
    if (!rest.code.length) arms.splice(arms.findLastIndex((arm) => !isIdle(arm)) + 1);
    const final = arms.at(-1);
    if (!final) return rest;
    const exits = rest.exits && arms.every((arm) => arm.exits);
    const opposite =
      !final.body.length && final.isWhole && rest.code.length && make.opposite(final.condition);
    if (opposite)
      return { code: [make.if([...arms.slice(0, -1), { test: opposite, body: rest.code }])], exits };
    return { code: [make.if(arms, rest.code.length ? rest.code : undefined)], exits };
  }
}
