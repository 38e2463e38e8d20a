import type { Call, FunctionNode } from '../../outline/nodes';
import { ancestors, enclosing, findAll } from '../../outline/walk';
import { lineOf } from '../../patterns/site';
import { parameterNames } from '../../semantics/names';
import { code } from '../../text/prose';
import type { FindingRule } from '../rule';

export const callbackPyramid: FindingRule = {
  id: 'callback-pyramid',
  title: 'Callback pyramid',
  explanation:
    'Steps that happen one after another are written one inside another. Each level has its own error path, and the order of events has to be read from the indentation.',
  remedy: 'Use async and await: each callback becomes the next line, under one handler.',
  notWhen: 'The callbacks are events that fire many times, rather than steps that finish once.',
  example: {
    language: 'javascript',
    code: `function report(id, done) {
  loadUser(id, (err, user) => {
    loadOrders(user, (err, orders) => {
      render(orders, (err, page) => {
        done(err, page);
      });
    });
  });
}`,
  },
  weight: 5,
  inFunction({ outline, fn, facet }) {
    const chains = facet.hasAwait ? findAll(fn, 'function').map((inner) => stepsAround(inner, fn)) : [];
    const [deepest = []] = chains.sort((a, b) => b.length - a.length);
    if (deepest.filter(({ isSure }) => isSure).length < 2 || deepest.length < 3) return [];
    const order = deepest
      .slice(0, 5)
      .map(({ call }) => code(call.name))
      .join(' → ');
    const text = `${code(fn.name)} nests ${deepest.length} callbacks to do things in turn: ${order}.`;
    return [
      {
        about: '',
        text,
        lines: deepest.map(({ callback }) => lineOf(outline, callback.start)),
        size: deepest.length,
      },
    ];
  },
};

interface Step {
  callback: FunctionNode;
  call: Call;
  /** It is plainly called when something has finished. */
  isSure: boolean;
}

/** These call their function at once, or over and over, or only keep it. */
const NO_STEP =
  /^(?:map|flatMap|filter|forEach|each|reduce|some|every|find(?:Index|Last)?|sort|register\w*|debounce|throttle|traverse\w*|fold|catch|finally|push|getOr[A-Z]\w*|replace\w*|describe|it|test|on|once|\w*Listener|subscribe|use\w*|setInterval|)$/;
const SERVES_REQUESTS = /^req(?:uest)?$/;
const CONTINUES =
  /^(?:then|setTimeout|setImmediate|nextTick)$|^(?:get|load|fetch|read|write|save|send|query|connect|open)/;

function stepsAround(inner: FunctionNode, unit: FunctionNode): Step[] {
  const around = [inner, ...ancestors(inner)].filter(({ start }) => start >= unit.start);
  return around.reverse().flatMap((callback) => {
    const call = callback.parent;
    if (callback.kind !== 'function' || call?.kind !== 'call' || call.form === 'new') return [];
    const takesError = /^e(?:rr(?:or)?)?\d?$|Err(?:or)?$/.test(callback.parameters[0]?.names[0]?.text ?? '');
    if (NO_STEP.test(call.name) && !(takesError && call.name === 'find')) return [];
    if (SERVES_REQUESTS.test(parameterNames(callback)[0] ?? '')) return [];
    return { callback, call, isSure: takesError || CONTINUES.test(call.name) || followsOn(call) };
  });
}

/** It is all that the callback around it does, and it is given that callback's result. */
function followsOn(call: Call): boolean {
  const outer = enclosing(call, 'function');
  if (outer?.parent?.kind !== 'call' || call.parent?.kind !== 'statement' || outer.body.statements.length > 1)
    return false;
  const results = outer.parameters.flatMap(({ names }) => names.map(({ text }) => text));
  return (
    !/each|walk|visit|traverse/i.test(call.name) &&
    call.arguments.some((value) => value.kind === 'name' && results.includes(value.text))
  );
}
