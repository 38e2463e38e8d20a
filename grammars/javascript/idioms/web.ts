// Conditionals, optional chains, promises and JSX.
import type { ConditionalIdioms } from '../../../src/engine/language/idioms/conditionals';
import type { MarkupIdioms } from '../../../src/engine/language/idioms/markup';
import type { OptionalIdioms } from '../../../src/engine/language/idioms/optional';
import type { PromiseIdioms } from '../../../src/engine/language/idioms/promises';
import { remembered, textOf, type Outline } from '../../../src/engine/outline/outline';
import { tokensIn } from '../../../src/engine/outline/tokens';
import { findAll, someNode, walk } from '../../../src/engine/outline/walk';
import { indented, printed, stacked } from '../../../src/engine/rewrite/code';
import { bareCodeOf } from '../../../src/engine/semantics/code-view';
import { hasFeature } from '../../../src/engine/semantics/dialect';
import { anyOf } from '../../../src/engine/text/names';
import { questionMarkChoice } from '../../shared/idioms/conditionals';

const bracesEveryIf = remembered(({ root }: Outline): boolean => {
  const arms = findAll(root, 'arm', walk);
  return arms.length > 0 && arms.every(({ body }) => body.braced);
});

export const conditionals: ConditionalIdioms = {
  declareEmpty({ parent, target }, _values, { outline }) {
    const keyword = /^(?:const|let|var)\b/.exec(parent ? textOf(outline, parent) : '')?.[0];
    return keyword && `${keyword === 'var' ? keyword : 'let'} ${textOf(outline, target)}`;
  },
  choice: questionMarkChoice,
  takesBlock: () => true,
  shortGuard: (test, exit, { file }) => (bracesEveryIf(file) ? undefined : printed`if (${test}) ${exit}`),
};

export const optional: OptionalIdioms = {
  marks: { member: '?', index: '?.', call: '?.' },
  nullTests: { '==': 'missing', '!=': 'missing', '===': 'null', '!==': 'null' },
  fallbacks: { missing: '??', falsy: '||' },
  fills: '??=',
  nothing: 'undefined',
  isThere: '!= null',
  falsy: ['0', "''", 'false'],
  membersOfFalsy:
    anyOf(`to[A-Z]\\w+ trim\\w* pad\\w+ char\\w*At \\w+With replace(All)? match(All)? sub(str(ing)?)? split search repeat
    normalize localeCompare codePointAt link anchor big small bold italics fixed strike sup blink font(color|size)
    valueOf constructor`),
  falseOfNothing: /^(?:===?|[<>]=?)$/,
  accepts: (_tested, _link, { file }) => hasFeature(file, 'block-scoped-variables'),
};

export const promises: PromiseIdioms = {
  takesListener: /^(?:addEventListener|set(?:Timeout|Interval)|on|once|get|post|put|patch|delete|listen)$/,
  dataMethods:
    /^(?:map|filter|flatMap|find|some|every|includes|slice|join|concat|sort|trim|split|to(?:Fixed|\w+Case))$/,
  asyncPlace(fn, { outline, file }) {
    if (!hasFeature(file, 'block-scoped-variables')) return undefined;
    if (fn.syntax === 'method_definition')
      return fn.form === 'method' ? { start: fn.nameStart, end: fn.nameStart } : undefined;
    return fn.syntax === 'arrow_function'
      ? (fn.typeParameters ?? fn.parameterList ?? fn.parameters[0])
      : tokensIn(outline, fn).find((token) => textOf(outline, token) === 'function');
  },
  usesOwnContext: (callback) =>
    callback.syntax !== 'arrow_function' &&
    someNode(
      callback,
      (node) => node.kind === 'self' || (node.kind === 'name' && node.text === 'arguments'),
      walk,
    ),
  isImmediate: (callee, hasArguments, { file }) =>
    /^(?:(?:console|JSON|Math)\.\w+|this\.setState|alert)$/.test(callee) ||
    // A server's answer; a response is read without arguments.
    (hasArguments && /^res\.(?:status\(\d+\)\.)?(?:json|send|render|redirect)$/.test(callee)) ||
    (/^set[A-Z]\w*$/.test(callee) && bareCodeOf(file).includes(`,${callee}]=`)),
  caught: (pattern) => pattern,
};

export const markup: MarkupIdioms = {
  otherFramework: /^(?:solid-js|vue|@builder\.io|@stencil)/,
  elementOf(node, { outline }) {
    const opening = node.syntax === 'jsx_element' ? node.children[0] : node;
    if (!opening || (opening === node && node.syntax !== 'jsx_self_closing_element')) return undefined;
    const [tag, ...attributes] = opening.children;
    return {
      tag: tag ? textOf(outline, tag) : '',
      attributes: attributes.map((attribute) => {
        const [name, value] = attribute.children;
        return { name: name ? textOf(outline, name) : '', node: attribute, value };
      }),
    };
  },
  slotOf(value, { outline }) {
    const holder = value.parent?.syntax === 'jsx_expression' ? value.parent.parent : value.parent;
    const [name] = holder?.children ?? [];
    if (holder?.syntax === 'jsx_attribute') return name && name !== value ? textOf(outline, name) : undefined;
    return holder?.syntax === 'jsx_element' ? '' : undefined;
  },
  isText: ({ syntax }) => syntax === 'jsx_text',
  embedded: (expression) => `{${expression}}`,
  quoted: (text) => `"${text}"`,
  attribute: (name, value) => `${name}=${value}`,
  element(tag, attributes, width) {
    const line = `<${[tag, ...attributes].join(' ')} />`;
    return stacked(line.length <= width ? [line] : [`<${tag}`, indented(attributes), '/>']);
  },
  returned: (element) => (element.text.includes('\n') ? stacked(['(', indented([element]), ')']) : element),
  component(name, props, body) {
    const types = props.flatMap((prop) => (prop.type ? `${prop.name}: ${prop.type}` : []));
    const pattern = props.length ? `{ ${props.map((prop) => prop.name).join(', ')} }` : '';
    const typed = types.length ? `: { ${types.join('; ')} }` : '';
    return stacked([`function ${name}(${pattern}${typed}) {`, indented([body]), '}']);
  },
};
