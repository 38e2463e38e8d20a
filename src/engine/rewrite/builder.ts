// Builds new code out of the user's own. It owns parentheses, terminators and the nesting of blocks.
import type { Code, Connective, ExpressionCode, NewVariable, Printer } from '../language/printer';
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { remembered } from '../outline/outline';
import { commentsIn } from '../outline/tokens';
import { bare } from '../outline/walk';
import { binding, borrowed, indented, joined, operand, primary, printed, stacked } from './code';
import { oppositeOf } from './flow/conditions';
import { bracesOpenLines } from './layout';
import { precedenceOf, precedenceOfNot } from './precedence';

export interface NewArm {
  test: Code;
  body: readonly Code[];
}

export class Builder {
  private readonly printer: Printer;

  constructor(private readonly subject: Subject) {
    this.printer = subject.language.printer;
  }

  /** One of the user's expressions, without parentheses that it can do without. */
  of(node: Node): ExpressionCode {
    const { outline } = this.subject;
    const inner = bare(node);
    const needsOwn =
      node.kind === 'group' &&
      (outline.lines.heightOf(node) > 1 ||
        commentsIn(outline, node).length > 0 ||
        precedenceOf(this.subject, inner) === 'loose');
    const kept = needsOwn ? node : inner;
    return { text: borrowed(outline, kept), precedence: precedenceOf(this.subject, kept) };
  }

  name(text: string): ExpressionCode {
    return primary`${text}`;
  }

  keyword(value: boolean | null): ExpressionCode {
    return this.name(this.printer.words[`${value}`]);
  }

  not(test: ExpressionCode): ExpressionCode {
    const level = precedenceOfNot(this.printer);
    return binding(level)`${this.printer.words.not}${operand(test, level)}`;
  }

  /** The opposite of one of the user's conditions, at its simplest. Undefined when the language cannot say it. */
  opposite(condition: Node): ExpressionCode | undefined {
    const test = bare(condition);
    const text = oppositeOf(this.subject, test);
    if (test.kind === 'not') return text === undefined ? undefined : this.of(test.operand);
    if (text === undefined || text.includes('\n')) return this.not(this.of(condition));
    if (test.kind !== 'logical') return { text, precedence: 'comparison' };
    return { text, precedence: test.operator === 'and' ? 'or' : 'and' };
  }

  and(tests: readonly ExpressionCode[]): ExpressionCode {
    return this.connected('and', tests);
  }

  or(tests: readonly ExpressionCode[]): ExpressionCode {
    return this.connected('or', tests);
  }

  member(object: ExpressionCode, name: string): ExpressionCode {
    return primary`${operand(object)}${this.printer.dot}${name}`;
  }

  call(callee: ExpressionCode, values: readonly ExpressionCode[]): ExpressionCode {
    return primary`${operand(callee)}(${values})`;
  }

  lambda(parameters: string[], body: ExpressionCode): ExpressionCode | undefined {
    return this.printer.lambda?.(parameters, body);
  }

  statement(code: Code): Code {
    return printed`${code}${this.printer.terminator(this.subject.file)}`;
  }

  declare(name: string, value: Code | undefined, traits: Omit<NewVariable, 'name' | 'value'> = {}): Code {
    const text = this.printer.declare({ ...traits, name, value: value?.text }, this.subject.file);
    // A value may start on the next line.
    return this.statement({ text: text.replace(/^(.*=) \n/, '$1\n'), imports: value?.imports });
  }

  assign(target: Code, value: Code, operator = '='): Code {
    return this.statement(printed`${target} ${operator} ${value}`);
  }

  return(value?: Code): Code {
    return this.statement(value ? printed`return ${value}` : printed`return`);
  }

  /** The last statement of a function that gives this value. */
  result(value: Code): Code {
    return this.printer.omitsLastReturn ? value : this.return(value);
  }

  if(arms: readonly NewArm[], otherwise?: readonly Code[]): Code {
    const { parenthesised, words } = this.printer;
    const parts = arms.map(({ test, body }, at) => ({
      header: printed`${at ? words.elseIf : 'if'} ${parenthesised ? printed`(${test})` : test}`,
      body,
    }));
    return this.compound([...parts, ...(otherwise ? [{ header: printed`else`, body: otherwise }] : [])]);
  }

  /** Headers, each with its block: an `if` and its `else`, or one loop. */
  compound(parts: readonly { header: Code; body: readonly Code[] }[]): Code {
    const { block, filler } = this.printer;
    const isApart = block.close === '}' && bracesOpenLines(this.subject.file);
    const [close, open] = isApart ? ['}\n', '\n{'] : ['} ', block.open];
    const lines = parts.flatMap(({ header, body }, at) => [
      printed`${at && block.close === '}' ? close : ''}${header}${open}`,
      ...(body.length || filler ? [indented(body.length ? body : [filler ?? ''])] : []),
    ]);
    return stacked([...lines, ...(block.close ? [block.close] : [])]);
  }

  private connected(operator: Connective, tests: readonly ExpressionCode[]): ExpressionCode {
    const [only] = tests;
    if (only && tests.length === 1) return only;
    // `and` under `or` needs no parentheses, but reads better with them.
    const operands = tests.map((test) => (test.precedence === operator ? test : operand(test, 'not')));
    return binding(operator)`${joined(operands, ` ${this.printer.words[operator]} `)}`;
  }
}

export const builderFor = remembered((subject: Subject) => new Builder(subject));
