// Python code that looks at code: at a function's source, a frame's variables, or the members of a class.
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import type { Call, FunctionNode, Node } from '../../src/engine/outline/nodes';
import { remembered, textOf, type Outline } from '../../src/engine/outline/outline';
import { annotationsOf } from '../../src/engine/outline/units';
import { ancestors, findAll, someNode, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { anyOf } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';

/** `a`, or the last two parts of `a.b.c`. */
function pathOf(node: Node | undefined): string {
  // The parser reads `*f()` as a call of `*f`.
  if (node?.syntax === 'list_splat') return pathOf(node.children[0]);
  if (node?.kind !== 'member') return node?.kind === 'name' ? node.text : '';
  const { object, name } = node;
  return `${object.kind === 'member' ? object.name : pathOf(object)}.${name}`;
}

/** The paths that the code names, and the words of its imports. */
const pathsIn = remembered((file: Outline): string[] => {
  const paths = new Set(file.contents.imports.flatMap((line) => bareCodeOf(file, line).split(/\W+/)));
  // A code object's file, line and name are the same with a helper.
  const isLabel = (node: Node): boolean =>
    node.kind === 'member' && /^co_(?:filename|firstlineno|name|argcount|flags)$/.test(node.name);
  walk(file.root, (node) => !isLabel(node) && paths.add(pathOf(node)));
  return [...paths];
});

const namesLike = (pattern: RegExp): ((file: Outline) => string | undefined) =>
  remembered((file: Outline) => pathsIn(file).find((path) => pattern.test(path)));

const isRead = (node: Node): boolean => node.kind === 'member' || (node.kind === 'name' && !node.reach);
const lastWordOf = (node: Node): string => pathOf(node).replace(/.*\./, '');

export const namesRead = remembered(
  ({ root }: Outline) => new Set(findAll(root, 'name', walk).filter(isRead).map(lastWordOf)),
);

/** What is named without being called, tested for or inherited from, and so may be handed to anything. */
const handedOn = remembered(({ root }: Outline): Set<string> => {
  const found = new Set<string>();
  walk(root, (node) => {
    const { parent } = node;
    const isCalled = parent?.kind === 'call' && (parent.callee === node || parent.name === 'isinstance');
    if (isRead(node) && !isCalled && parent?.kind !== 'type') found.add(lastWordOf(node));
  });
  return found;
});

/** Compilers, and tools that run a function somewhere else, take it without the rest of its file. */
const sourceReaderIn = namesLike(
  anyOf(`(\\w*\\.)?(\\w+_)?n?jit(class|able)? numba taichi triton warp kfp cython(\\.\\w+)? guvectorize cfunc
    (tf|tensorflow)\\.function (ti|wp)\\.(kernel|func) dsl\\.component task\\.(virtualenv|external_python|docker|kubernetes)
    \\w*(Virtualenv|ExternalPython)Operator (\\w*\\.)?(getsource(lines)?|findsource|__code__|remote_exec)`),
);
/** TorchScript also compiles all that a function or a module object calls. */
const deepCompilerIn = namesLike(/^jit\.(?:script|script_method|export|ScriptModule)$/);
const PLAIN_DECORATOR = /^@(?:classmethod|staticmethod|property|dataclass)\b/;

/** Why the function must not come to need anything else of its file, if it must not. */
export function objectToNewName({ outline, file, fn }: Subject): Prose | undefined {
  const mayBeTaken = (node: Node): boolean =>
    (node.kind === 'function' || node.kind === 'type') &&
    (handedOn(file).has(node.name) ||
      !annotationsOf(outline, node).every((decorator) => PLAIN_DECORATOR.test(decorator)));
  const reader = deepCompilerIn(file) ?? sourceReaderIn(file);
  return reader && (deepCompilerIn(file) || [fn, ...ancestors(fn)].some(mayBeTaken))
    ? `${code(reader)} may compile ${code(fn.name)} or take its source: make sure that it gets the helper too.`
    : undefined;
}

const callsOf = remembered((fn: FunctionNode) => findAll(fn, 'call'));

function readsOwnFrame({ callee, arguments: given }: Call): boolean {
  const name = pathOf(callee);
  return /^(?:locals|vars|dir)$/.test(name) ? !given.length : /^(?:eval|exec)$/.test(name);
}

const takesFrame = ({ callee }: Call): boolean =>
  /(?:^|\.)(?:_getframe|currentframe|extract_stack)$|^inspect\.stack$/.test(pathOf(callee));

/** The functions that look at their caller's frame, by themselves or through one more. */
const framePeekersIn = remembered(({ units }: Outline): Set<string> => {
  const calling = (test: (call: Call) => boolean): string[] =>
    units.filter((fn) => callsOf(fn).some(test)).map(({ name }) => name);
  const direct = calling(takesFrame);
  return new Set([...direct, ...calling(({ name }) => direct.includes(name))]);
});

/** The function, this one or one around it, that lists or evaluates its own variables. */
export function frameReaderAround(fn: FunctionNode): FunctionNode | undefined {
  const [outer] = [...ancestors(fn)].filter((above) => above.kind === 'function');
  if (callsOf(fn).some((call) => readsOwnFrame(call) || takesFrame(call))) return fn;
  return outer?.parent && callsOf(outer).some((call) => readsOwnFrame(call) && !call.arguments.length)
    ? outer
    : undefined;
}

/** pandas marks a variable with `@`. Formulas, numexpr and DuckDB take it by its bare name. */
const TAKES_MARKED = anyOf('query eval');
const TAKES_BARE = anyOf(`eval evaluate sqldf dmatri(x|ces) model_matrix from_formula [owg]ls glm gee rlm
  (mn)?logit probit poisson mixedlm quantreg`);
const duckDbIn = namesLike(/^duckdb\b/);

const stringsOf = remembered((fn: FunctionNode) =>
  findAll(fn.body, 'literal').filter(
    (literal) => literal.form === 'string' && !(fn.docstring && contains(fn.docstring, literal)),
  ),
);

/** A call that may reach a variable by its name, from inside the run or after the run has set it. */
export function doubtAboutReadingByName({ outline, file, fn }: Subject, flow: RunFlow): Prose | undefined {
  const readsBare = ({ name }: Call): boolean =>
    TAKES_BARE.test(name) || (/^(?:sql|query|execute|table)$/.test(name) && duckDbIn(file) !== undefined);
  const peeks = ({ name }: Call): boolean => framePeekersIn(file).has(name);
  const readers = callsOf(fn).filter(
    (call) => readsBare(call) || peeks(call) || TAKES_MARKED.test(call.name),
  );
  if (!readers.length) return undefined;
  const text = [
    ...stringsOf(fn).map((literal) => textOf(outline, literal)),
    ...stringsOf(file.root).map((literal) => textOf(file, literal)),
  ].join('\n');
  const [marked, bare] = [/(?<=@)(?:[\p{L}\w]+|\{)/gu, /[\p{L}\w]+/gu].map(
    (word) => new Set(text.match(word)),
  );
  const reader = readers.find((call) => {
    const isMoved = contains(flow, call);
    const atRisk = scopesOf(outline)
      .declaredIn(fn)
      .filter((variable) => isMoved || flow.mentions.get(variable)?.some(({ access }) => access !== 'read'));
    const named = readsBare(call) ? bare : marked;
    return (
      (peeks(call) && isMoved) ||
      atRisk.some(({ name }) => peeks(call) || named?.has(name) || marked?.has('{'))
    );
  });
  return (
    reader &&
    `${code(reader.name)} may look into the function that calls it: pass and return the variables that it reads by name.`
  );
}

/** Whether the file goes through the attributes of some class, where a new method would turn up. */
export const listsMembers = remembered((file: Outline): boolean => {
  const classes = new Set(['cls', '__class__', ...file.contents.types.map(({ name }) => name)]);
  const isClass = (node: Node | undefined): boolean =>
    node?.kind === 'call' ? node.name === 'type' : node !== undefined && classes.has(lastWordOf(node));
  const lists = (node: Node): boolean => {
    if (node.kind === 'member') return node.name === '__dict__' && isClass(node.object);
    if (node.kind !== 'call' || !node.arguments.length) return false;
    return /^(?:dir|getmembers)$/.test(node.name) || (node.name === 'vars' && isClass(node.arguments[0]));
  };
  return someNode(file.root, lists, walk);
});

/** Whether the file goes through all of its own names, and does not just look one up. */
export const listsModule = remembered((file: Outline): boolean =>
  findAll(file.root, 'call', walk).some((call) => {
    const [name, { parent }] = [pathOf(call.callee), call];
    if (/\b(?:getmembers|dir|vars)$/.test(name)) return bareCodeOf(file, call).includes('modules[__name__]');
    const isListed = parent?.kind === 'member' ? /^(?:items|values|keys|copy)$/.test(parent.name) : false;
    return name === 'globals' && (isListed || parent?.kind === 'loop' || parent?.kind === 'comprehension');
  }),
);
