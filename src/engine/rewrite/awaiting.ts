// Writes a chain of promise callbacks as statements that await.
import type { PromiseIdioms } from '../language/idioms/promises';
import type { Code, ExpressionCode } from '../language/printer';
import type { Subject } from '../language/subject';
import type { FunctionNode, Name, Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { commentsIn, tokensIn } from '../outline/tokens';
import type { Variable } from '../outline/variable';
import { ancestors, bare, enclosing, findAll, someNode, walk, walkFlow } from '../outline/walk';
import { chainOf, endingsOf, isLink, settledIn, valueOfEnding, type Chain } from '../patterns/promise-chains';
import {
  callsNoPromise,
  isNeverPromise,
  isPartOfResult,
  isSetter,
  namesOfResult,
  otherNamesFor,
} from '../patterns/promised-values';
import { alwaysExits, endedBy } from '../semantics/exits';
import { localNames, type NameIdeas } from '../semantics/free-names';
import { scopesOf } from '../semantics/scopes';
import { semanticsOf } from '../semantics/semantics';
import { isReassigned } from '../semantics/variables';
import { isOneOf } from '../text/collections';
import { contains } from '../text/span';
import { builderFor } from './builder';
import { binding, operand, printed, withoutLayout } from './code';
import { Editor } from './editor';

/** Where some statements will stand. */
export interface Setting {
  /** Nobody takes the value that they end with. */
  isDiscarded: boolean;
  /** In a `try`, which sees the failure of a promise only if that is awaited. */
  isGuarded: boolean;
  /** Running off their end is the end of the function. */
  isLast: boolean;
}

/** What a step hands on. A value that `isSettled` is no promise. */
interface Handed {
  code: ExpressionCode;
  node?: Node;
  isSettled?: boolean;
}

export class Awaiting {
  /** The heads of the chains, which have to give promises; and the values that must not. */
  readonly heads: Node[] = [];
  readonly plain: Node[] = [];
  callbacks = 0;
  isSpoilt = false;
  private readonly claimed = new Set<string>();
  private readonly renamed = new Map<Name, string>();
  private readonly names: Name[];
  private readonly freshName: (ideas: NameIdeas) => string;

  constructor(
    private readonly subject: Subject,
    private readonly idioms: PromiseIdioms,
    private readonly host: FunctionNode,
    private readonly editor: Editor,
  ) {
    this.names = findAll(host, 'name', walk);
    this.freshName = localNames(subject, host);
  }

  /** The statements that do what handing back this chain does. */
  chain(chain: Chain, setting: Setting): Code[] {
    const { handler, finalizer } = chain;
    const isGuarded = setting.isGuarded || Boolean(handler ?? finalizer);
    const tried = this.steps(chain, { ...setting, isGuarded });
    // Without a semicolon before it, such a line would continue the one above.
    if (tried.some(({ text }) => /^[([`+-]/.test(text))) this.spoil();
    if (!handler && !finalizer) return tried;
    const parts = [{ header: printed`try`, body: tried }];
    if (handler)
      parts.push(this.handler(handler, { ...setting, isGuarded: setting.isGuarded || Boolean(finalizer) }));
    if (finalizer) parts.push({ header: printed`finally`, body: this.finalizer(finalizer) });
    return [builderFor(this.subject).compound(parts)];
  }

  /** What stands in the place of a `return`, or of a callback's one expression. */
  ending(ending: Node, setting: Setting): Code[] {
    const make = builderFor(this.subject);
    const value = valueOfEnding(ending);
    const fn = enclosing(ending, 'function');
    const isLast = setting.isLast && (ending.kind !== 'exit' || endedBy(ending) === fn);
    if (!value) return isLast ? [] : [make.return()];
    const settled = settledIn(value);
    const inner = chainOf(value);
    // Awaited, it would be caught by a `try` that never saw it.
    const isInTry = [...ancestors(ending)].some((above) => above.kind === 'try' && fn && contains(fn, above));
    if (isInTry && !isNeverPromise(this.subject, value)) return this.spoil();
    if (inner) return this.chain(inner, { ...setting, isLast });
    if (settled?.value && settled.isRejected)
      return [make.statement(printed`throw ${this.expression(settled.value)}`)];
    const given = settled ? settled.value : value;
    return given
      ? this.given(this.handed(given, setting.isGuarded), { ...setting, isLast })
      : [make.return()];
  }

  private spoil(): Code[] {
    this.isSpoilt = true;
    return [];
  }

  private given(value: Handed, { isDiscarded, isGuarded, isLast }: Setting): Code[] {
    const make = builderFor(this.subject);
    const code = isGuarded ? this.awaited(value) : value.code;
    const isAction = !value.node || isOneOf(value.node.kind, 'call', 'assignment');
    const givesNothing = value.code.text.startsWith('console.');
    if (!isAction || !(isDiscarded || givesNothing)) return [make.return(code)];
    return [make.statement(code), ...(isLast ? [] : [make.return()])];
  }

  private awaited({ code, isSettled }: Handed): ExpressionCode {
    return isSettled ? code : binding('unary')`await ${operand(code, 'unary')}`;
  }

  private steps({ head, steps }: Chain, setting: Setting): Code[] {
    this.heads.push(head);
    const lines: Code[] = [];
    const waiting = [...steps];
    let value: Handed | undefined = { code: this.expression(head), node: head };
    for (let step = waiting.shift(); step; step = waiting.shift()) {
      this.callbacks++;
      if (step.kind !== 'function') {
        if (!value) return this.spoil();
        value = this.passedTo(step, value, lines);
        continue;
      }
      if (!this.isInlinable(step)) return this.spoil();
      lines.push(...this.received(step, value));
      if (!waiting.length) return [...lines, ...this.body(step, setting)];
      const endings = endingsOf(step).filter((one) => !settledIn(valueOfEnding(one) ?? one)?.isRejected);
      const [ending] = endings;
      // An early return would go on to the next callback.
      if (endings.length > 1 || (ending && ending !== step.body.statements.at(-1))) return this.spoil();
      lines.push(
        ...this.statements(step, { ...setting, isDiscarded: false, isGuarded: true, isLast: false }, ending),
      );
      const result = ending && valueOfEnding(ending);
      const inner = result && chainOf(result);
      if (inner && !inner.handler && !inner.finalizer) {
        this.heads.push(inner.head);
        waiting.unshift(...inner.steps);
        value = { code: this.expression(inner.head), node: inner.head };
      } else value = result && this.handed(result, true);
    }
    return value ? [...lines, ...this.given(value, setting)] : this.spoil();
  }

  /** `then(render)`. */
  private passedTo(callee: Node, value: Handed, lines: Code[]): Handed {
    const make = builderFor(this.subject);
    const name = this.freshName([...namesOfResult(value.node), ['result'], ['outcome']]);
    if (/\d$/.test(name)) this.spoil();
    lines.push(make.declare(name, this.awaited(value)));
    return this.called(callee, [make.name(name)]);
  }

  /** A method that is passed loses its object, which only some can do without. */
  private called(callee: Node, values: ExpressionCode[]): Handed {
    const code = builderFor(this.subject).call(this.expression(callee), values);
    const variable = callee.kind === 'name' ? semanticsOf(this.subject).variableOf(callee) : undefined;
    // A parameter may be missing, which a chain lets pass.
    const isSteady =
      callee.kind === 'name' &&
      !isReassigned(variable) &&
      !(variable && enclosing(variable.declaration, 'parameter'));
    if (!isSteady && !/^(?:console|JSON)\.\w+\(/.test(code.text)) this.spoil();
    return { code, isSettled: callsNoPromise(this.subject, callee, values.length > 0) };
  }

  private isInlinable(callback: FunctionNode): boolean {
    const { parameters, isGenerator, form } = callback;
    const isPlain =
      parameters.length < 2 && parameters.every((one) => !one.isRest && !one.defaultValue && !one.isSelf);
    return form === 'closure' && !isGenerator && isPlain && !this.idioms.usesOwnContext(callback);
  }

  /** Declares the callback's parameter, and makes room for its variables among those of the function. */
  private received(callback: FunctionNode, value: Handed | undefined): Code[] {
    const make = builderFor(this.subject);
    const [parameter] = callback.parameters;
    const variables = scopesOf(this.subject.outline).declaredIn(callback);
    const own = variables.filter(({ declaration }) => parameter && contains(parameter, declaration));
    const isUsed = own.some(({ references }) => references.length > 1);
    const [only] = own;
    const isHandedOn =
      only?.declaration.parent === parameter &&
      value?.code.text === only?.name &&
      value?.isSettled &&
      !isReassigned(only);
    const declared = variables.filter((variable) => !own.includes(variable) || (isUsed && !isHandedOn));
    for (const variable of declared) this.claim(variable, variable === only ? value?.node : undefined);
    if (!value) return isUsed ? this.spoil() : [];
    if (isHandedOn) return [];
    if (!parameter || !isUsed) {
      const isIdle = value.isSettled && value.node && !semanticsOf(this.subject).mayFail(value.node);
      return isIdle ? [] : [make.statement(this.awaited(value))];
    }
    const isMutable = own.some((variable) => isReassigned(variable));
    return [make.declare(this.copied(parameter).text, this.awaited(value), { isMutable })];
  }

  private claim(variable: Variable, source: Node | undefined): void {
    const scopes = scopesOf(this.subject.outline);
    const wouldBeHidden = (name: Name): boolean => {
      const other = scopes.variableOf(name);
      return other !== variable && (!other || contains(other.scope, variable.scope));
    };
    if (
      this.claimed.has(variable.name) ||
      this.names.some((name) => name.text === variable.name && wouldBeHidden(name))
    ) {
      const name = this.freshName(otherNamesFor(this.subject, variable.name, source));
      if (/\d$/.test(name)) this.spoil();
      for (const use of variable.references) this.rename(use, name);
    }
    this.claimed.add(variable.name);
  }

  private rename(use: Name, name: string): void {
    if (this.subject.language.names.spellingMatters?.(use, this.subject.outline)) this.spoil();
    this.renamed.set(use, name);
  }

  private body(callback: FunctionNode, setting: Setting): Code[] {
    const { body } = callback;
    const lines = body.tail ? this.ending(body.tail, setting) : this.statements(callback, setting);
    return setting.isLast || body.tail || alwaysExits(body)
      ? lines
      : [...lines, builderFor(this.subject).return()];
  }

  /** A callback's statements with their comments, less the one that is `taken`. */
  private statements(callback: FunctionNode, setting: Setting, taken?: Node): Code[] {
    const { body } = callback;
    if (body.tail) return taken ? [] : this.ending(body.tail, setting);
    const within = new Editor(this.subject);
    const replaced: Node[] = [];
    for (const ending of endingsOf(callback)) {
      const code = ending === taken ? [] : this.ending(ending, setting);
      const isSame =
        withoutLayout(code.map(({ text }) => text).join('')) ===
        withoutLayout(textOf(this.subject.outline, ending));
      if (isSame) continue;
      within.replace(ending, code, ending === taken ? [] : undefined);
      replaced.push(ending);
    }
    // A chain that is not handed back is waited for by nobody, and no handler sees it fail.
    for (const statement of findAll(body, 'statement', walkFlow)) {
      if (!isLink(bare(statement))) continue;
      const inner = chainOf(statement);
      const isFree =
        setting.isDiscarded && setting.isLast && !setting.isGuarded && endedBy(statement) === callback;
      if (
        !inner ||
        !isFree ||
        [...ancestors(statement)].some((above) => above.kind === 'try' && contains(body, above))
      )
        return this.spoil();
      within.replace(statement, this.chain(inner, setting));
      replaced.push(statement);
    }
    this.renameIn(body, within, replaced);
    const all = [...body.statements, ...commentsIn(this.subject.outline, body)].sort(
      (a, b) => a.start - b.start,
    );
    const [first] = all;
    if (!first) return [];
    const whole = { start: first.start, end: Math.max(...all.map(({ end }) => end)) };
    const code = this.editor.copy(whole, within);
    return code.text ? [code] : [];
  }

  private handler(callback: Node, setting: Setting): { header: Code; body: Code[] } {
    this.callbacks++;
    const make = builderFor(this.subject);
    if (callback.kind !== 'function') {
      const name = this.freshName([['error'], ['err'], ['failure']]);
      const call = this.called(callback, [make.name(name)]);
      const caught = this.idioms.caught(name, call.code.text.startsWith('console.') ? [] : undefined);
      return { header: printed`catch (${caught})`, body: this.given(call, setting) };
    }
    const [parameter] = callback.parameters;
    this.keepApart(callback);
    const uses = (parameter?.names ?? []).flatMap(
      (name) => semanticsOf(this.subject).variableOf(name)?.references.slice(1) ?? [],
    );
    const pattern = parameter && textOf(this.subject.outline, parameter.children[0] ?? parameter);
    const isName = parameter?.names[0]?.text === pattern;
    const written =
      parameter && parameter.names.length && !parameter.type
        ? textOf(this.subject.outline, parameter)
        : pattern;
    const header =
      written && uses.length
        ? printed`catch (${this.idioms.caught(written, isName ? uses : undefined)})`
        : printed`catch`;
    return { header, body: this.body(callback, setting) };
  }

  private finalizer(callback: Node): Code[] {
    this.callbacks++;
    const make = builderFor(this.subject);
    if (callback.kind !== 'function') return [make.statement(this.awaited(this.called(callback, [])))];
    this.keepApart(callback);
    const { body, parameters } = callback;
    if (parameters.length || (!body.tail && endingsOf(callback).length)) return this.spoil();
    if (body.tail) return [make.statement(this.awaited(this.handed(body.tail, true)))];
    return this.statements(callback, { isDiscarded: true, isGuarded: true, isLast: false });
  }

  /** It gets a block of its own, which a `var` would not stay in. */
  private keepApart(callback: FunctionNode): void {
    const leaks = someNode(
      callback.body,
      (node) => node.kind === 'name' && node.reach === 'function',
      walkFlow,
    );
    if (leaks || !this.isInlinable(callback)) this.spoil();
  }

  /** `matters`: it will be awaited unless it is known, or taken, to be no promise. */
  private handed(expression: Node, matters: boolean): Handed {
    const node = bare(expression);
    const code = this.expression(expression);
    if (isNeverPromise(this.subject, node)) return { code, node, isSettled: true };
    const isSettled = isPartOfResult(this.subject, node) || isSetter(this.subject, node);
    if (isSettled && matters) this.plain.push(node);
    return { code, node, isSettled };
  }

  private expression(node: Node): ExpressionCode {
    const { precedence } = builderFor(this.subject).of(bare(node));
    if (someNode(node, isLink, walkFlow)) this.spoil();
    return { ...this.copied(bare(node)), precedence };
  }

  private copied(node: Node): Code {
    const within = new Editor(this.subject);
    this.renameIn(node, within, []);
    // The first link of a chain was put on a line of its own, like the rest.
    const link =
      node.kind === 'call' && this.subject.outline.lines.heightOf(node) === 2 ? node.callee : undefined;
    const dot =
      link?.kind === 'member' && tokensIn(this.subject.outline, { start: link.object.end, end: link.end })[0];
    if (dot) within.replaceAfter(link.object, { start: dot.start, end: dot.start });
    return this.editor.copy({ start: node.start, end: node.end }, within);
  }

  private renameIn(code: Node, within: Editor, without: readonly Node[]): void {
    for (const [use, name] of this.renamed)
      if (contains(code, use) && !without.some((node) => contains(node, use))) within.overwrite(use, name);
  }
}
