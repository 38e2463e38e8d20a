import type { DesignFacet, DraftPrinter } from '../../src/engine/language/design';
import type { Typed } from '../../src/engine/language/printer';
import { enclosing } from '../../src/engine/outline/walk';
import { javaDesign } from '../java/design';
import {
  attempted,
  braced,
  COMMON_DESIGN,
  listed,
  operatorTypeTest,
  paths,
  spaced,
  stepLines,
} from '../shared/design';
import { kotlinPrinter } from './printer';

const { parameter } = kotlinPrinter;

const drafts: DraftPrinter = {
  booleanType: 'Boolean',
  stringType: 'String',
  valueType({ name, inputs, steps, fields }) {
    const isField = (item: Typed): boolean => fields.some((field) => field.name === item.name);
    const derived = fields.filter((field) => !inputs.some((input) => input.name === field.name));
    const head = `class ${name}(${listed(inputs, (input) => `${isField(input) ? 'val ' : ''}${parameter(input)}`)})`;
    const checks = [
      ...stepLines(steps, (condition, message) => [
        `if (${condition}) throw IllegalArgumentException(${message})`,
      ]),
      ...derived.map((field) => `this.${field.name} = ${field.name}`),
    ];
    if (!checks.length) return `data ${head}`;
    return braced(
      head,
      spaced([derived.map((field) => `val ${parameter(field)}`), braced('init', checks)]),
    ).join('\n');
  },
  construction: ({ name }, values) => `${name}(${values.join(', ')})`,
  undoing: {
    around: ({ name, isAsync }, body) => [
      `val ${name} = mutableListOf<${isAsync ? 'suspend ' : ''}() -> Unit>()`,
      ...attempted(body, 'failure: Exception', [`${name}.asReversed().forEach { it() }`, 'throw failure']),
    ],
    note: ({ name }, call) => `${name}.add { ${call} }`,
  },
  injection: {
    setting: (field, value) => `this.${field} = ${value}`,
    constructorOf: (_, given, setting) => braced(`constructor(${parameter(given)})`, [setting]),
    todo: 'If the class has a primary constructor, make the field one of its parameters instead.',
  },
  enumeration: (name, variants) =>
    `enum class ${name} { ${variants.map((variant) => variant.replace(/\B(?=[A-Z])/g, '_').toUpperCase()).join(', ')} }`,
  hierarchy({ name, method, parameters, returnType, variants }) {
    const signature = `fun ${method}(${listed(parameters, parameter)})${returnType ? `: ${returnType}` : ''}`;
    return spaced([
      braced(`sealed interface ${name}`, [signature]),
      ...variants.map((variant) =>
        braced(`class ${variant.name} : ${name}`, braced(`override ${signature}`, variant.body)),
      ),
    ]).join('\n');
  },
  self: () => 'this',
};

const WHOLE_FILE = '*.(read|write|append)(Text|Bytes) *.readLines';

/** Kotlin calls Java's library as well as its own. */
export const kotlinDesign: DesignFacet = {
  ...COMMON_DESIGN,
  effects: {
    ...javaDesign.effects,
    file: paths(`${WHOLE_FILE} Files.* new:File(InputStream|OutputStream|Reader|Writer)`),
    process: paths('exitProcess System.exit new:ProcessBuilder'),
    console: paths('println print readln readLine System.(out|err|in).* *.printStackTrace'),
    random: paths('Random.next* Math.random UUID.randomUUID'),
  },
  pure: paths(`(mutable)?(list|List|set|Set|map|Map)Of* empty(List|Set|Map) arrayOf minOf maxOf abs require* check*
    error build(String|List) Math.* new:(Pair|Triple|Regex|StringBuilder|*Exception)`),
  clients: javaDesign.clients,
  blocking: [
    [paths('Thread.sleep'), '`delay(…)`'],
    [paths('runBlocking'), '`coroutineScope { … }`'],
  ],
  anyType: /^Any\??$/,
  looseMap: /^(?:Mutable|Hash)?Map<String,\s*(?:Any\??|\*)>$/,
  typeTest: operatorTypeTest('is'),
  expectedErrors: javaDesign.expectedErrors,
  isStaticField: (field) =>
    /^(companion_object|object_declaration)$/.test(enclosing(field, 'type')?.syntax ?? ''),
  drafts,
};
