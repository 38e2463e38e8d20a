import type { Subject } from '../../../src/engine/language/subject';
import type { Refusal, Technique } from '../../../src/engine/language/technique';
import type { Name, Node, Parameter } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { ancestors, enclosing } from '../../../src/engine/outline/walk';
import { printed } from '../../../src/engine/rewrite/code';
import { Editor } from '../../../src/engine/rewrite/editor';
import { callsIn } from '../../../src/engine/semantics/calls';
import { bareCodeAfter } from '../../../src/engine/semantics/code-view';
import { scopesOf } from '../../../src/engine/semantics/scopes';
import { code, counted, listOf } from '../../../src/engine/text/prose';

export const borrowParameter: Technique<'borrow-parameter'> = {
  id: 'borrow-parameter',
  title: 'Borrow the parameter',
  confidence: 'suggest',
  explanation:
    'A function that takes ownership of a value and only reads it makes its callers clone or give up their data for nothing. A reference says what the function really needs, and accepts more kinds of argument.',
  notWhen:
    'The value is moved on, stored or sent to another thread, it is a `Box<dyn …>`, or a trait sets the signature.',
  example: {
    language: 'rust',
    before: `fn is_long(title: String) -> bool {
    title.len() > 40
}

fn check(book: &Book) -> bool {
    is_long(book.title.clone())
}
`,
    after: `fn is_long(title: &str) -> bool {
    title.len() > 40
}

fn check(book: &Book) -> bool {
    is_long(&book.title)
}
`,
  },
  runs: 'once',
  propose(subject) {
    const { outline, fn } = subject;
    const owned = fn.parameters.flatMap((parameter) => ownedParameter(subject, parameter) ?? []);
    const onlyRead = owned.filter(({ uses }) => uses.length && uses.every((use) => isRead(subject, use)));
    const names = listOf(onlyRead.map(({ name }) => code(name)));
    if (!onlyRead.length) return spawned(subject, owned);
    if (fn.overrides)
      return { reason: `${code(fn.name)} only reads ${names}, but a trait sets its signature.` };

    const calls = [...callsIn(outline).values()]
      .flat()
      .filter(({ target }) => target === fn)
      .map(({ call }) => call);
    const editor = new Editor(subject);
    for (const { parameter, type, borrowed } of onlyRead) {
      const fromEnd = fn.parameters.indexOf(parameter) - fn.parameters.length;
      editor.overwrite(type, borrowed);
      for (const argument of calls.flatMap((call) => call.arguments.at(fromEnd) ?? []))
        lend(editor, argument);
    }
    const edits = editor.finishDraft();
    if (!edits) return undefined;
    return {
      exact: false,
      edits,
      sites: onlyRead.map(({ parameter }) => parameter),
      summary: `${code(fn.name)} takes ownership of ${names} and only reads ${onlyRead.length > 1 ? 'them' : 'it'}; borrowing spares its callers a move or a clone.`,
      gain: { of: 'callers', points: 1 + calls.length / 2 },
      todo: [
        `Lend the value in every other call; ${counted(calls.length, 'call')} in this file ${calls.length === 1 ? 'is' : 'are'} done.`,
        'The value is now dropped by the caller, later than before.',
      ],
    };
  },
};

interface Owned {
  parameter: Parameter;
  name: string;
  type: Node;
  borrowed: string;
  uses: Name[];
}

const BORROWED_FORMS: [RegExp, string][] = [
  [/^String$/, '&str'],
  [/^PathBuf$/, '&Path'],
  [/^Vec<(.+)>$/s, '&[$1]'],
  [/^((Hash|BTree)(Map|Set)|VecDeque)<.+$/s, '&$&'],
];

function ownedParameter({ outline }: Subject, parameter: Parameter): Owned | undefined {
  const {
    type,
    names: [name],
  } = parameter;
  if (!type || name?.start !== parameter.start) return undefined;
  const written = textOf(outline, type);
  const form = BORROWED_FORMS.find(([pattern]) => pattern.test(written));
  const uses =
    scopesOf(outline)
      .variableOf(name)
      ?.references.filter((use) => use !== name) ?? [];
  return form && { parameter, name: name.text, type, borrowed: written.replace(...form), uses };
}

const READING_METHODS =
  /^(len|is_empty|iter|get|first|last|keys|values|contains(_key)?|(starts|ends)_with|r?find|chars|bytes|lines|parse|join|display|exists|windows|chunks|as_bytes|to_(lower|upper)case|trim\w*|split\w*|strip_\w+|char_indices)$/;

function isRead(subject: Subject, use: Name): boolean {
  const { parent } = use;
  if (isMovedIntoClosure(subject, use)) return false;
  if (parent?.kind === 'member') return READING_METHODS.test(parent.name);
  if (parent?.kind === 'unary') return parent.operator === '&';
  if (parent?.kind === 'index') return true;
  const macro = enclosing(use, 'call');
  return (
    macro?.form === 'macro' &&
    /^(e?print(ln)?|format|write(ln)?)$/.test(macro.name) &&
    (parent === macro || parent?.kind === 'literal')
  );
}

function isMovedIntoClosure({ outline }: Subject, use: Name): boolean {
  return [...ancestors(use)].some(
    (above) => above.kind === 'function' && /^(async )?move\b/.test(bareCodeAfter(outline, above.start)),
  );
}

function spawned(subject: Subject, owned: Owned[]): Refusal | undefined {
  const moved = owned.find(({ uses }) => uses.some((use) => isMovedIntoClosure(subject, use)));
  return (
    moved && {
      reason: `${code(moved.name)} is moved into a closure, which may outlive a borrow.`,
      sites: [moved.parameter],
    }
  );
}

function lend(editor: Editor, argument: Node): void {
  const copies = argument.kind === 'call' && /^(clone|to_(string|owned|vec))$/.test(argument.name);
  const original = (copies && argument.receiver) || argument;
  const written = editor.copy(original);
  const lent = original.kind === 'binary' ? printed`&(${written})` : printed`&${written}`;
  editor.overwrite(argument, original.kind === 'literal' ? written : lent);
}
