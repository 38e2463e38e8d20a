// Where hoisting, strictness and the event loop could tell a helper from the code that it was.
import type { Helper, Slot } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { FunctionNode, Node } from '../../src/engine/outline/nodes';
import { remembered } from '../../src/engine/outline/outline';
import { ancestors, findAll, walk } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarerOf } from '../../src/engine/semantics/declarations';
import { hasFeature } from '../../src/engine/semantics/dialect';
import { isOneOf } from '../../src/engine/text/collections';
import type { Prose } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { crossingSlots, when } from '../shared/extraction';
import type { Home } from './home';
import { sealBetween } from './sealed';

/** In a script, a function that is declared in a block is seen in the whole function around it. */
const declaresInBlock = remembered(({ body }: FunctionNode): boolean =>
  findAll(body, 'function', walk).some(
    ({ declaredName, parent }) => declaredName && parent?.parent?.kind !== 'function',
  ),
);

const readsArguments = remembered(({ body }: FunctionNode): boolean =>
  findAll(body, 'name').some(({ text }) => text === 'arguments'),
);

/** Whether some path that is not just an empty loop gets through the run without awaiting. */
function mayNotAwait({ nodes, start }: RunFlow): boolean {
  const isConditional = (node: Node): boolean =>
    [...ancestors(node)].some(
      (above) =>
        above.start >= start && isOneOf(above.kind, 'branch', 'switch', 'ternary', 'logical', 'handler'),
    );
  return nodes.filter(({ kind }) => kind === 'suspend').every(isConditional);
}

/** Svelte compiles each use of a variable that a rune declares, and a parameter or result is a mere copy. */
function isRune({ variable }: Slot): boolean {
  const declarer = variable && declarerOf(variable);
  const [value] = declarer?.kind === 'binding' ? declarer.values : [];
  const callee = value?.kind === 'call' ? (value.receiver ?? value.callee) : undefined;
  return callee?.kind === 'name' && /^\$(state|derived)$/.test(callee.text);
}

export function doubtsAbout(helper: Helper, { beside }: Home): Prose[] {
  const { subject, flow, isAsync, isLast, returnsValue } = helper;
  const { outline, file } = subject;
  const { host } = flow;
  const seal = sealBetween(flow.run[0], beside, outline, file);
  const isGuarded = [...ancestors(flow.run[0])].some(
    (above) => above.kind === 'try' && contains(host, above),
  );
  const written = [...flow.definiteWrites, ...flow.conditionalWrites];
  const isAliased =
    readsArguments(host) &&
    flow.inputs.concat(written).some((variable) => declarerOf(variable)?.kind === 'parameter');
  const constant = written.find((variable) => {
    const declarer = declarerOf(variable);
    if (!declarer || contains(flow, declarer)) return false;
    const header = bareCodeOf(outline, { start: declarer.start, end: variable.declaration.start });
    return declarer.kind === 'binding'
      ? !declarer.mutable
      : declarer.kind === 'loop' && /\bconst\b/.test(header);
  });
  const awaitsNow = flow.nodes.some(({ kind }) => kind === 'suspend');
  return [
    ...when(
      awaitsNow && !isLast && mayNotAwait(flow),
      'The call is always awaited, so other tasks get a turn even where this code did not await.',
    ),
    ...when(
      declaresInBlock(host) && !hasFeature(outline, 'strict-mode'),
      'A function declared inside a block may be seen outside it: check that it still is.',
    ),
    ...when(constant, 'A `const` is assigned to, which throws here and would not in the helper.'),
    ...when(seal, seal ?? ''),
    ...when(
      crossingSlots(helper).some(isRune),
      'A `$state` or `$derived` variable stops being reactive when it is passed or returned.',
    ),
    ...when(
      returnsValue && isAsync && isGuarded,
      'A promise that is returned here would now be awaited inside the `try`.',
    ),
    ...when(
      isAliased && written.length && !hasFeature(outline, 'strict-mode'),
      '`arguments` follows changes to the parameters, and would miss those of the helper.',
    ),
  ];
}
