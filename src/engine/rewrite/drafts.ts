// What the drafts that change a function's signature share.
import type { Typed } from '../language/printer';
import type { Subject } from '../language/subject';
import { keyOf } from '../outline/units';
import { named } from '../patterns/site';
import { callsTo } from '../semantics/calls';
import { draftLocalName } from '../semantics/free-names';
import { code, counted, type Prose } from '../text/prose';
import { contains, type Span } from '../text/span';
import { Editor } from './editor';

/** What is left to do for the callers that a draft does not edit. */
export function otherCallers({ outline, fn, project }: Subject): Prose[] {
  const { certain, possible } = project.calls.callersOf({ path: outline.path, key: keyOf(outline, fn) });
  const left = [...certain.filter(({ call }) => !call.target), ...possible];
  if (left.length)
    return [
      `Change ${counted(left.length, 'more call')} to match, in ${named(left.map((site) => site.fn.name))}.`,
    ];
  return fn.isPublic || !certain.length
    ? [`Change the callers of ${code(fn.name)} that are outside the workspace.`]
    : [];
}

/**
 * Makes a parameter of what the function has fetched for itself at `uses`, and has the callers fetch it. The
 * parameter goes at the front, where no default or rest parameter is in the way.
 */
export function passingIn(subject: Subject, parameter: Typed, uses: readonly Span[]): Editor {
  const { outline, fn, language } = subject;
  const editor = new Editor(subject);
  const written = fn.parameters.filter((one) => fn.parameterList && contains(fn.parameterList, one));
  const leading = written.filter(
    ({ isSelf, names }, index) => isSelf || (index === 0 && names[0]?.text === 'ctx'),
  );
  const skipped = leading.filter(({ isSelf }) => !isSelf).length;
  editor.addParameter(fn, leading.length, { text: language.printer.parameter(parameter) });
  for (const call of callsTo(outline, fn))
    editor.addArgument(
      call,
      skipped,
      contains(fn, call) ? { text: parameter.name } : editor.copy(uses.slice(0, 1)),
    );
  return editor.overwrite(uses, parameter.name);
}

/** What is left to do when a new parameter has no type among others that have one. */
export function missingType({ fn }: Subject, { name, type }: Typed): Prose[] {
  const isTyped = fn.parameters.some((parameter) => parameter.type) || fn.returnType;
  return isTyped && !type ? [`Give ${code(name)} its type.`] : [];
}

/** `going` are the uses that the parameter takes over. */
export function parameterName(subject: Subject, words: string[], going: readonly Span[] = []): string {
  return draftLocalName(subject, [words, ['given', ...words]], going);
}
