// What can be known of a macro: from its `#define` where the file has one, and else from its name.
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { remembered, type Outline } from '../../src/engine/outline/outline';
import { maskedTextOf } from '../../src/engine/semantics/code-view';
import { appendTo } from '../../src/engine/text/collections';

interface Definition {
  parameters: string[];
  body: string;
}

const DEFINE = /^[ \t]*#[ \t]*define[ \t]+(\w+)(?:\(([^)]*)\))?((?:\\\n|.)*)/gm;

const definitionsIn = remembered((file: Outline): Map<string, Definition[]> => {
  const byName = new Map<string, Definition[]>();
  for (const [, name = '', list = '', written = ''] of maskedTextOf(file).matchAll(DEFINE)) {
    const body = written
      .replace(/"+/g, '"')
      .replace(/(?:\\\n|\s)+/g, ' ')
      .trim();
    appendTo(byName, name, { parameters: list.match(/\w+/g) ?? [], body });
  }
  return byName;
});

/** The name of the macro that a node, or the statement around it, uses. */
export function macroIn(node: Node, { file }: Pick<Subject, 'file'>): string | undefined {
  const used = node.kind === 'statement' ? node.expression : node;
  const callee = used.kind === 'call' ? used.callee : used;
  const name = callee?.kind === 'name' ? callee.text : '';
  return definitionsIn(file).has(name) || /^(?:[A-Za-z]+_)?_*[A-Z][A-Z\d_]+$/.test(name) ? name : undefined;
}

export function bodiesOf(name: string, { file }: Subject): string[] {
  return (definitionsIn(file).get(name) ?? []).map(({ body }) => body);
}

export function isMentionedByMacro(word: string, { file }: Subject): boolean {
  return [...definitionsIn(file).values()]
    .flat()
    .some(({ parameters, body }) => !parameters.includes(word) && body.split(/\W+/).includes(word));
}

/** The text with each pair of brackets emptied. */
function outside(body: string): string {
  let depth = 0;
  return body.replace(/[^]/g, (character) => {
    if ('([{'.includes(character)) return depth++ ? '' : '(';
    if (')]}'.includes(character)) return --depth ? '' : ')';
    return depth ? '' : character;
  });
}

const DEEPEST = 8;

/** Whether the file defines it as one operand, which no operator beside it can pull apart. */
export function isOneOperand(name: string, subject: Subject, depth = 0): boolean {
  const known = definitionsIn(subject.file);
  const isTight = ({ parameters, body }: Definition): boolean => {
    const exposed = outside(body);
    const isSound = (word: string): boolean =>
      !parameters.includes(word) &&
      (word === name || !known.has(word) || isOneOperand(word, subject, depth + 1));
    return (
      /^[-~]?(?:[\w."]|->| ?\(\))+$/.test(exposed) &&
      !/\)\w/.test(exposed) &&
      exposed.split(/\W+/).every(isSound)
    );
  };
  return depth < DEEPEST && (known.get(name)?.every(isTight) ?? false);
}

/** Whether the file defines it as one statement that declares nothing around it. */
export function isOneStatement(name: string, subject: Subject): boolean {
  const bodies = bodiesOf(name, subject);
  const isWrapped = (body: string): boolean => /^(?:do\s*\(\)\s*while\s*\(\))?$/.test(outside(body));
  return isOneOperand(name, subject) || (bodies.length > 0 && bodies.every(isWrapped));
}
