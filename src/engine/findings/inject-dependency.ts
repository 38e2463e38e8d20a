// Drafts a class that is handed the client which it used to build.
import type { Typed } from '../language/printer';
import type { Subject } from '../language/subject';
import type { Technique } from '../language/technique';
import type { Call } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { enclosing } from '../outline/walk';
import { siteOf } from '../patterns/site';
import { indented, printed, stacked } from '../rewrite/code';
import { missingType, otherCallers, parameterName } from '../rewrite/drafts';
import { Editor } from '../rewrite/editor';
import { lastNameOf } from '../semantics/call-paths';
import { wordsOf } from '../text/names';
import { code } from '../text/prose';
import { contains } from '../text/span';
import { clientsBuiltIn, fieldsOf } from './clients';

/** Named after what holds the client, and of its written type. */
function parameterFor(subject: Subject, call: Call): Typed {
  const { outline, fn } = subject;
  const { parent } = call;
  const holder =
    parent?.kind === 'binding'
      ? textOf(outline, parent.target)
      : parent?.kind === 'assignment'
        ? lastNameOf(parent.targets[0])
        : undefined;
  const field = fieldsOf(enclosing(fn, 'type'))
    .flatMap(({ bindings }) => bindings)
    .find(({ names }) => names[0]?.text === holder);
  const written = field?.type ?? (parent?.kind === 'binding' ? parent.type : undefined);
  const isTyped =
    siteOf(subject)?.facet.drafts?.stringType !== undefined && /^[A-Z]/.test(call.name) && !call.receiver;
  const isLocal = parent?.kind === 'binding' && contains(fn, parent);
  const words = wordsOf(
    holder && !isLocal ? holder : call.form === 'new' || !call.receiver ? call.name : 'client',
  );
  return {
    name: contains(fn, call) ? parameterName(subject, words) : subject.language.printer.variableName(words),
    type: written ? textOf(outline, written) : isTyped ? call.name : undefined,
  };
}

/** The field loses its value, and the constructor gives it one. The constructor is written if there is none. */
function intoField(subject: Subject, editor: Editor, call: Call, parameter: Typed): Editor | undefined {
  const { outline, fn } = subject;
  const printer = siteOf(subject)?.facet.drafts?.injection;
  const field = call.parent;
  const declaration = field?.parent;
  if (!printer || field?.kind !== 'binding' || !declaration) return undefined;
  const name = textOf(outline, field.target);
  // Some languages write the type before the whole declaration.
  const isTyped = field.type !== undefined || declaration.children.some(({ kind }) => kind === 'typeName');
  const before = field.type && field.type.start > field.target.start ? field.type : field.target;
  editor.replaceAfter(before, call, isTyped || !parameter.type ? '' : `: ${parameter.type}`);
  const setting = printer.setting(name, parameter.name);
  if (fn.form === 'constructor') {
    const last = fn.body.statements.at(-1);
    return (
      last
        ? editor.insertAfter(last, [{ text: setting }])
        : editor.overwrite(fn.body, stacked(['{', indented([setting]), '}']))
    ).addParameter(fn, 0, {
      text: subject.language.printer.parameter(parameter),
    });
  }
  const lastField = fieldsOf(enclosing(fn, 'type')).findLast(({ start }) => start < fn.start) ?? declaration;
  const { lines } = outline;
  const constructor = stacked(printer.constructorOf(fn.owner ?? '', parameter, setting));
  const end = lines.opensLine(fn.extent.start) ? lines.endOf(lines.lineAt(lastField.end)) : lastField.end;
  return editor.suffix({ start: end, end }, printed`\n\n${constructor}`);
}

export const injectDependency: Technique = {
  id: 'inject-dependency',
  title: 'Inject the dependency',
  confidence: 'flag-for-review',
  explanation:
    'Hand a class its database, network or mail client, and build the client where the program starts. A test can then give it a fake, and each user can choose where it connects.',
  notWhen: 'The class exists to wrap that client.',
  example: {
    language: 'python',
    before: `class Billing:
    def __init__(self):
        self.db = sqlite3.connect("billing.db")
`,
    after: `class Billing:
    def __init__(self, db):
        self.db = db
`,
  },
  runs: 'once',
  propose(subject) {
    const { outline, fn, language } = subject;
    const site = siteOf(subject);
    const [call] = site
      ? [fn, ...fieldsOf(enclosing(fn, 'type'))].flatMap((root) => clientsBuiltIn(site, root))
      : [];
    if (!call) return undefined;
    const parameter = parameterFor(subject, call);
    const editor = new Editor(subject);
    const isInside = contains(fn, call);
    const selves = fn.parameters.filter(
      (one) => one.isSelf && fn.parameterList && contains(fn.parameterList, one),
    );
    const edits = (
      isInside
        ? editor
            .addParameter(fn, selves.length, { text: language.printer.parameter(parameter) })
            .overwrite(call, parameter.name)
        : intoField(subject, editor, call, parameter)
    )?.finishDraft();
    const isMethod = isInside && fn.form === 'method';
    const taker = isMethod || !fn.owner ? fn.name : fn.owner;
    return (
      edits && {
        exact: false,
        edits,
        sites: [call],
        summary: `${code(taker)} is given ${code(parameter.name)} in place of building it.`,
        gain: { of: 'clarity', points: 2 },
        todo: [
          `Build it where the program starts, with ${code(textOf(outline, call), 80)}, and pass it to ${code(taker)}.`,
          ...missingType(subject, parameter),
          ...(isInside ? [] : [site?.facet.drafts?.injection?.todo ?? []].flat()),
          ...(isMethod ? otherCallers(subject) : []),
        ],
      }
    );
  },
};
