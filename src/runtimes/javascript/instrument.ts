import type { AnyNode, Class } from 'acorn';
import { childrenOf, HOOKS, isFunction, lineOf, walk, type Parsed } from './syntax';

const NOT_A_STEP = /^(?:Block|Empty)Statement$|^(?:Function|Import|Export\w+)Declaration$/;
const LOOP = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/;
const STATEMENT_LIST = /^(?:Program|BlockStatement|StaticBlock|SwitchCase)$/;

/** Prints code with calls that tell the harness of each statement, test, return and throw. */
export class Instrumenter {
  readonly #text: string;

  constructor({ text }: Parsed) {
    this.#text = text;
  }

  print(node: AnyNode): string {
    if (node.type === 'MetaProperty' && node.meta.name === 'import') return `${HOOKS}.meta`;
    if (node.type === 'ImportExpression') return `Promise.resolve(require(${this.print(node.source)}))`;
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') return this.#class(node);
    return this.#join(node, (child) => this.#within(node, child));
  }

  #join(node: AnyNode, print: (child: AnyNode) => string): string {
    let text = '';
    let at = node.start;
    for (const child of childrenOf(node)) {
      // The key and the value of `{ a }` are one piece of text.
      if (child.start < at) continue;
      const gap = this.#text.slice(at, child.start);
      text += (child.type === 'PrivateIdentifier' ? gap.replace(/(?<!\?)\.\s*$/, '') : gap) + print(child);
      at = child.end;
    }
    return text + this.#text.slice(at, node.end);
  }

  #within(parent: AnyNode, node: AnyNode): string {
    // Private members become plain ones, so that an input can set them.
    if (node.type === 'PrivateIdentifier')
      return parent.type === 'BinaryExpression' ? `"#${node.name}"` : `["#${node.name}"]`;
    const code = this.print(node);
    if (parent.type === 'TryStatement' && node === parent.block)
      return `{try ${code} catch ($error) {throw ${HOOKS}.caught($error)}}`;
    if (node.type === 'SwitchCase' && node.consequent.length === 0)
      return `${code} ${HOOKS}.test(${node.start}, true);`;
    return isStatement(node) ? statement(parent, node, code) : expression(parent, node, code);
  }

  /** Its constructor can be skipped, so that a receiver has the class's fields and nothing else is done. */
  #class(node: Class & AnyNode): string {
    const skip = `if (new.target === ${HOOKS}.blank) {${node.superClass ? 'super();' : ''} return}`;
    const member = (child: AnyNode): string => {
      if (child.type === 'PropertyDefinition') return `${this.print(child)};`;
      if (child.type !== 'MethodDefinition' || child.kind !== 'constructor') return this.print(child);
      const { params, body } = child.value;
      return `constructor(${params.map((one) => this.print(one)).join()}) {${skip} ${this.print(body).slice(1)}`;
    };
    return this.#join(node, (child) => (child === node.body ? this.#join(child, member) : this.print(child)));
  }
}

function isStatement(node: AnyNode): boolean {
  return /(?:Statement|Declaration)$/.test(node.type);
}

function isStep(node: AnyNode, parent: AnyNode): boolean {
  if (!isStatement(node)) return parent.type === 'ArrowFunctionExpression' && node === parent.body;
  if (NOT_A_STEP.test(node.type) || 'directive' in node || parent.type === 'LabeledStatement') return false;
  return node.type !== 'VariableDeclaration' || STATEMENT_LIST.test(parent.type);
}

function statement(parent: AnyNode, node: AnyNode, code: string): string {
  const step = isStep(node, parent) ? `${HOOKS}.step(${lineOf(node)});` : '';
  if (LOOP.test(parent.type) && 'body' in parent && node === parent.body)
    return `{${HOOKS}.turn();${step}${code}}`;
  if (parent.type === 'SwitchCase' && node === parent.consequent[0])
    return `${HOOKS}.test(${parent.start}, true);${step}${code};`;
  if (!step) return code;
  return STATEMENT_LIST.test(parent.type) ? `${step}${code};` : `{${step}${code}}`;
}

function expression(parent: AnyNode, node: AnyNode, code: string): string {
  if (parent.type === 'ReturnStatement') return ` ${HOOKS}.leave(${lineOf(parent)}, (${code}))`;
  if (parent.type === 'ThrowStatement') return ` ${HOOKS}.raise(${lineOf(parent)}, (${code}))`;
  if (isStep(node, parent)) return `(${HOOKS}.step(${lineOf(node)}), ${code})`;
  // A test is known by where it ends, which `a && b` shares only with its own last part.
  if (parent.type === 'LogicalExpression' && node === parent.left)
    return ` ${HOOKS}.${parent.operator === '??' ? 'present' : 'test'}(${node.end}, (${code}))`;
  if (parent.type !== 'SwitchCase' && 'test' in parent && node === parent.test)
    return ` ${HOOKS}.test(${node.end}, (${code}))`;
  return code;
}

/** The first line of every statement that is in a function, or of all when the top level is what runs. */
export function statementLines({ program }: Parsed, withTopLevel: boolean): number[] {
  const lines = new Set<number>();
  let functionEnd = withTopLevel ? Infinity : 0;
  walk(program, (node, parent) => {
    if (parent && node.start < functionEnd && isStep(node, parent)) lines.add(lineOf(node));
    if (isFunction(node)) functionEnd = Math.max(functionEnd, node.end);
  });
  return [...lines].sort((a, b) => a - b);
}
