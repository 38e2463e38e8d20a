import type { Subject } from '../../../src/engine/language/subject';
import type { Technique } from '../../../src/engine/language/technique';
import type { Exit, FunctionNode, Node } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { findAll, walk, walkFlow } from '../../../src/engine/outline/walk';
import { printed } from '../../../src/engine/rewrite/code';
import { Editor } from '../../../src/engine/rewrite/editor';
import { bareCodeOf } from '../../../src/engine/semantics/code-view';
import { sole } from '../../../src/engine/text/collections';
import { folderOf } from '../../../src/engine/text/paths';
import { code, type Prose } from '../../../src/engine/text/prose';
import { dropResultGuide, dropResultRewrite, reasonToKeepResult } from '../../shared/drop-result';
import { adaptCalls } from './unchecked-call';

export const dropResult: Technique<'drop-result'> = {
  ...dropResultGuide,
  example: {
    language: 'go',
    before: `package main

func label(name string) (string, error) {
	return "[" + name + "]", nil
}

func main() {
	text, err := label("fig")
	if err != nil {
		return
	}
	println(text)
}
`,
    after: `package main

func label(name string) string {
	return "[" + name + "]"
}

func main() {
	text := label("fig")
	println(text)
}
`,
  },
  runs: 'once',
  propose(subject) {
    const { outline, fn } = subject;
    const results = resultsOf(subject);
    const last = results.at(-1);
    if (!fn.returnType || !last || textOf(outline, last) !== 'error') return undefined;
    const returns = findAll(fn, 'exit', walkFlow).filter(({ form }) => form === 'return');
    const succeeds = ({ values }: Exit): boolean =>
      values.length === results.length && values.at(-1)?.syntax === 'nil';
    if (!returns.length || !returns.every(succeeds)) return undefined;
    if (fn.owner)
      return { reason: `${code(fn.name)} never fails, but as a method it may have to fit an interface.` };
    const refusal = reasonToKeepResult(subject);
    if (refusal) return refusal;

    const own = new Editor(subject);
    dropFromSignature(own, fn, fn.returnType, results);
    for (const exit of returns) dropFromReturn(own, fn, exit);
    const names = findAll(outline.root, 'name', walk).filter(
      (name) => name.text === fn.name && name !== fn.declaredName,
    );
    const uses = adaptCalls(subject, names, results.length);
    return dropResultRewrite(subject, own, uses, unseenCallers(subject));
  },
};

/** With named results the error is spelled `err error`, and a deferred call could set it: those never match. */
function resultsOf({ fn }: Subject): Node[] {
  if (!fn.returnType) return [];
  return fn.returnType.syntax === 'parameter_list' ? fn.returnType.children : [fn.returnType];
}

function dropFromSignature(editor: Editor, fn: FunctionNode, written: Node, results: Node[]): void {
  const kept = results.slice(0, -1).map((result) => editor.copy(result));
  if (kept.length) editor.overwrite(written, sole(kept) ?? printed`(${kept})`);
  else editor.replaceAfter(fn.parameterList ?? written, written);
}

function dropFromReturn(editor: Editor, fn: FunctionNode, exit: Exit): void {
  const lastKept = exit.values.at(-2);
  if (lastKept) editor.replaceAfter(lastKept, exit);
  else if (fn.body.statements.at(-1) === exit) editor.erase(exit, 'above');
  else editor.overwrite(exit, 'return');
}

/** Only a whole program in one file shows every caller: a package has other files, and tests. */
function unseenCallers({ file, fn, project }: Subject): Prose | undefined {
  const isProgram =
    /^package main\b/.test(bareCodeOf(file)) &&
    file.units.some(({ name, owner }) => name === 'main' && !owner);
  const siblings = [...project.sources.values()].filter(
    ({ path }) => path !== file.path && path.endsWith('.go') && folderOf(path) === folderOf(file.path),
  );
  const mentionsIt = (path: string): boolean => {
    const sibling = project.outlineOf(path);
    return !sibling || bareCodeOf(sibling).includes(fn.name);
  };
  const sharesPackage = siblings.some(
    ({ path, text }) =>
      text.includes(fn.name) && mentionsIt(path) && !project.facts.get(path)?.names.includes('main'),
  );
  return isProgram && !sharesPackage
    ? undefined
    : `Adapt the callers of ${code(fn.name)} in the package's other files, its tests included.`;
}
