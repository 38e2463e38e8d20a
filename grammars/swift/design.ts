import type { DesignFacet, DraftPrinter } from '../../src/engine/language/design';
import { callbackUse } from '../shared/callbacks';
import {
  braced,
  COMMON_DESIGN,
  isDeclaredStatic,
  listed,
  operatorTypeTest,
  paths,
  spaced,
  stepLines,
} from '../shared/design';
import { swiftPrinter } from './printer';

const { parameter } = swiftPrinter;

const drafts: DraftPrinter = {
  booleanType: 'Bool',
  stringType: 'String',
  valueType({ name, inputs, steps, fields }) {
    const rejects = steps.some((step) => 'rejectWhen' in step);
    const initialiser = braced(`init(${listed(inputs, parameter)})${rejects ? ' throws' : ''}`, [
      ...stepLines(steps, (condition, message) =>
        braced(`if ${condition}`, [`throw Invalid(reason: ${message})`]),
      ),
      ...fields.map((field) => `self.${field.name} = ${field.name}`),
    ]);
    return braced(
      `struct ${name}`,
      spaced([
        rejects ? ['struct Invalid: Error { let reason: String }'] : [],
        fields.map((field) => `let ${parameter(field)}`),
        steps.length ? initialiser : [],
      ]),
    ).join('\n');
  },
  construction: ({ name, inputs }, values) =>
    `${name}(${values.map((value, index) => `${inputs[index]?.name}: ${value}`).join(', ')})`,
  enumeration: (name, variants) =>
    `enum ${name} { case ${variants.map((variant) => variant.replace(/^./, (letter) => letter.toLowerCase())).join(', ')} }`,
  hierarchy({ name, method, parameters, returnType, variants }) {
    const list = listed(parameters, (item) => `_ ${parameter(item)}`);
    const signature = `func ${method}(${list})${returnType ? ` -> ${returnType}` : ''}`;
    return spaced([
      braced(`protocol ${name}`, [signature]),
      ...variants.map((variant) =>
        braced(`struct ${variant.name}: ${name}`, braced(signature, variant.body)),
      ),
    ]).join('\n');
  },
  self: () => 'self',
};

export const swiftDesign: DesignFacet = {
  ...COMMON_DESIGN,
  effects: {
    file: paths('FileManager.default.* fileManager.* new:FileHandle UserDefaults.standard.*'),
    network: paths('URLSession.shared.* *.(data|download|upload)Task AF.request'),
    database: paths('sqlite3_* *[cC]ontext.(save|fetch)'),
    process: paths('exit new:Process'),
    console: paths('print debugPrint dump NSLog readLine'),
    clock: paths('new:Date DispatchTime.now CFAbsoluteTimeGetCurrent sleep usleep (Thread|Task).sleep'),
    random: paths('*.random *.randomElement *.shuffled? arc4random* new:UUID'),
    environment: paths('ProcessInfo.processInfo.* CommandLine.arguments getenv'),
  },
  pure: paths('zip stride new:(Int*|UInt*|Array|Set|Dictionary|CG*|*Error)'),
  clients: paths(
    'new:URLSession new:*(Database|Smtp|SMTP|Mail|Email|Db|Sql|Api|API)(Client|Connection) new:*Mailer',
  ),
  blocking: [[paths('sleep usleep Thread.sleep'), '`try await Task.sleep(…)`']],
  hasAwait: true,
  callbackUse,
  anyType: /^Any$/,
  looseMap: /^\[(?:String|AnyHashable):\s*Any(?:Object)?\??\]$/,
  tupleType: /^\([^:()]+,[^:()]+\)$/,
  tupleMember: /^\d$/,
  typeTest: operatorTypeTest('is'),
  isStaticField: isDeclaredStatic,
  drafts,
};
