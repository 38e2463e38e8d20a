import type { Subject } from '../../../src/engine/language/subject';
import type { Technique } from '../../../src/engine/language/technique';
import type { Call, Node } from '../../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../../src/engine/outline/outline';
import { codeOf } from '../../../src/engine/outline/tokens';
import { findAll, nodeAt, someNode, walkFlow } from '../../../src/engine/outline/walk';
import { Editor } from '../../../src/engine/rewrite/editor';
import { bareCodeOf } from '../../../src/engine/semantics/code-view';
import { alwaysExits } from '../../../src/engine/semantics/exits';
import { code, type Prose } from '../../../src/engine/text/prose';
import { firstStartingFrom, type Span } from '../../../src/engine/text/span';
import { dropResultGuide, dropResultRewrite, reasonToKeepResult, type Use } from '../../shared/drop-result';
import { isPlace, scrutineesOf } from '../drops';
import { successArmAlone } from './success-arm';

export const dropResult: Technique<'drop-result'> = {
  ...dropResultGuide,
  example: {
    language: 'rust',
    before: `fn label(name: &str) -> Result<String, Error> {
    Ok(format!("[{name}]"))
}

fn show(name: &str) -> Result<(), Error> {
    print(label(name)?)
}
`,
    after: `fn label(name: &str) -> String {
    format!("[{name}]")
}

fn show(name: &str) -> Result<(), Error> {
    print(label(name))
}
`,
  },
  runs: 'once',
  propose(subject) {
    const { outline, fn } = subject;
    if (!fn.returnType || !/^(\w+::)*Result\b/.test(textOf(outline, fn.returnType)) || fn.annotations.length)
      return undefined;
    const successes = successesOf(subject);
    if (!successes?.length) return undefined;
    const refusal = reasonToKeepResult(subject);
    if (refusal) return refusal;

    const valueType = fn.returnType.children.at(-1)?.children.find(({ syntax }) => syntax !== 'lifetime');
    if (/\btype Result\b(?!<T\b)/.test(bareCodeOf(subject.file))) return undefined;
    const written = valueType ? textOf(outline, valueType) : '()';
    if (fn.typeParameters && fn.returnType.children.at(-1)?.children.length !== 1) return undefined;
    const own = new Editor(subject);
    if (valueType && written !== '()') own.overwrite(fn.returnType, own.copy(valueType));
    else own.replaceAfter(fn.parameterList ?? fn.returnType, fn.returnType);
    for (const call of successes) unwrap(outline, own, call);
    return dropResultRewrite(subject, own, usesOf(subject, written), unseenCallers(subject));
  },
};

/** Macros that are known not to return from the function that they stand in. */
const PLAIN_MACROS =
  /^(e?print(ln)?|format|write(ln)?|vec|matches|(debug_)?assert(_eq|_ne)?|panic|unreachable)$/;

/** Every `Ok(…)` that the function gives back; undefined if it may give back anything else. */
function successesOf({ outline, fn }: Subject): Call[] | undefined {
  const mayFail = (node: Node): boolean =>
    node.kind === 'propagate' ||
    (node.kind === 'call' &&
      node.form === 'macro' &&
      (!PLAIN_MACROS.test(node.name) || / (\?|return) /.test(codeOf(outline, node))));
  if (someNode(fn, mayFail, walkFlow)) return undefined;

  const successes: Call[] = [];
  const returns = findAll(fn, 'exit', walkFlow).filter(({ form }) => form === 'return');
  const pending: Node[] = [fn.body, ...returns.flatMap(({ values }) => values)];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'call' && node.name === 'Ok' && !node.receiver && node.arguments.length === 1)
      successes.push(node);
    else if (node.kind === 'block' && node.tail) pending.push(node.tail);
    else if (node.kind === 'branch')
      pending.push(...[...node.arms, ...(node.otherwise ? [node.otherwise] : [])].map(({ body }) => body));
    else if (node.kind === 'switch') pending.push(...node.cases.map(({ body }) => body));
    else if (node.kind === 'loop' || !alwaysExits(node)) return undefined;
  }
  return successes;
}

/** A `match` or `if let` that became the tail would keep its temporaries after the variables that they borrow. */
function closeBefore(outline: Outline, editor: Editor, { parent }: Call): void {
  const previous = parent?.kind === 'block' ? parent.statements.at(-2) : undefined;
  const mayBorrow = previous && scrutineesOf(previous).some((value) => !isPlace(value));
  if (mayBorrow && !textOf(outline, previous).endsWith(';')) editor.suffix(previous, ';');
}

function unwrap(outline: Outline, editor: Editor, call: Call): Editor {
  const [value = call] = call.arguments;
  const { parent } = call;
  const isDroppable =
    parent?.kind === 'exit' || (parent?.kind === 'block' && parent.braced && parent.statements.length > 1);
  if (codeOf(outline, value) === '( )' && isDroppable) {
    closeBefore(outline, editor, call);
    return editor.erase(call, 'above');
  }
  // At the start of a statement, `if a { b } else { c } + 1` would end at its brace.
  const opensWithBlock =
    value.kind !== 'branch' &&
    value.kind !== 'switch' &&
    /^(\{|(if|match|unsafe|loop)\b)/.test(textOf(outline, value));
  const [open, close] = opensWithBlock ? ['(', ')'] : ['', ''];
  return editor.replaceBefore(value, call, open).replaceAfter(value, call, close);
}

/** Found among the tokens, so that calls inside macros are seen too. */
function usesOf(subject: Subject, valueType: string): Use[] {
  const { outline, fn } = subject;
  const { tokens } = outline;
  const at = (index: number): string => (tokens[index] ? textOf(outline, tokens[index]) : '');
  return tokens.flatMap((token, index): Use[] => {
    if (token.role !== 'name' || token.start === fn.nameStart || at(index) !== fn.name) return [];
    const path = `${at(index - 2)}${at(index - 1)}`;
    const isOurs = fn.owner ? path === 'self.' || path === 'Self::' : !/(\.|::)$/.test(path);
    const holder = at(index + 1) === '(' ? nodeAt(outline.root, tokens[index + 1] ?? token) : undefined;
    if (!holder || !isOurs) return [{ at: token }];
    return [
      {
        at: token,
        editor: withoutUnwrapping(subject, holder) ?? successArmAlone(subject, holder, valueType),
      },
    ];
  });
}

const UNWRAPPING = /^(\?|\.unwrap\(\)|\.expect\("[^"\\]*"\))$/;
const MOST_TOKENS = 9;

/** Deletes the `?`, `.unwrap()` or `.expect(…)` after a call. */
function withoutUnwrapping(subject: Subject, call: Node): Editor | undefined {
  const { outline } = subject;
  const first = firstStartingFrom(outline.tokens, call.end);
  const next = outline.tokens.slice(first, first + MOST_TOKENS);
  const spelt = (tokens: Span[]): string => tokens.map((token) => textOf(outline, token)).join('');
  const awaiting = spelt(next.slice(0, 2)) === '.await' ? next.splice(0, 2) : [];
  const last = next.find((_, index) => UNWRAPPING.test(spelt(next.slice(0, index + 1))));
  return last && new Editor(subject).replaceAfter(awaiting.at(-1) ?? call, last);
}

/** A private function can be called from its own file and from the modules below it, and nowhere else. */
function unseenCallers({ file, fn }: Subject): Prose | undefined {
  const isVisible = textOf(file, fn).startsWith('pub');
  const hasModules = /\bmod \w+;|\binclude!/.test(bareCodeOf(file));
  const hasNamesake = file.units.filter(({ name }) => name === fn.name).length > 1;
  return isVisible || hasModules || hasNamesake
    ? `Adapt the callers of ${code(fn.name)} in other modules.`
    : undefined;
}
