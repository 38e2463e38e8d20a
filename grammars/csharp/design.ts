import type { DesignFacet, DraftPrinter } from '../../src/engine/language/design';
import { textOf } from '../../src/engine/outline/outline';
import { capitalised } from '../../src/engine/text/prose';
import { callbackUse } from '../shared/callbacks';
import {
  CLIENT_CLASSES,
  COMMON_DESIGN,
  isDeclaredStatic,
  listed,
  ownLineBraced,
  paths,
  spaced,
  stepLines,
} from '../shared/design';
import { csharpPrinter } from './printer';

const { parameter } = csharpPrinter;

const drafts: DraftPrinter = {
  booleanType: 'bool',
  stringType: 'string',
  valueType: ({ name, inputs, steps, fields }) =>
    ownLineBraced(
      `public sealed class ${name}`,
      spaced([
        ownLineBraced(`public ${name}(${listed(inputs, parameter)})`, [
          ...stepLines(steps, (condition, message) =>
            ownLineBraced(`if (${condition})`, [`throw new ArgumentException(${message});`]),
          ),
          ...fields.map((field) => `${capitalised(field.name)} = ${field.name};`),
        ]),
        fields.map((field) => `public ${parameter({ ...field, name: capitalised(field.name) })} { get; }`),
      ]),
    ).join('\n'),
  construction: ({ name }, values) => `new ${name}(${values.join(', ')})`,
  fieldRead: (variable, field) => `${variable}.${capitalised(field)}`,
  undoing: {
    around: ({ name, isAsync }, body) => [
      `var ${name} = new Stack<${isAsync ? 'Func<Task>' : 'Action'}>();`,
      ...ownLineBraced('try', [body]),
      ...ownLineBraced('catch', [
        `foreach (var step in ${name}) ${isAsync ? 'await ' : ''}step();`,
        'throw;',
      ]),
    ],
    note: ({ name }, call) => `${name}.Push(() => ${call});`,
  },
  injection: {
    setting: (field, value) => `this.${field} = ${value};`,
    constructorOf: (owner, given, setting) =>
      ownLineBraced(`public ${owner}(${parameter(given)})`, [setting]),
  },
  enumeration: (name, variants) => `enum ${name} { ${variants.join(', ')} }`,
  hierarchy({ name, method, parameters, returnType = 'void', variants }) {
    const signature = `${returnType} ${method}(${listed(parameters, parameter)})`;
    return spaced([
      ownLineBraced(`abstract class ${name}`, [`public abstract ${signature};`]),
      ...variants.map((variant) =>
        ownLineBraced(
          `class ${variant.name} : ${name}`,
          ownLineBraced(`public override ${signature}`, variant.body),
        ),
      ),
    ]).join('\n');
  },
  self: () => 'this',
  methodName: capitalised,
};

export const csharpDesign: DesignFacet = {
  ...COMMON_DESIGN,
  effects: {
    file: paths('(System.IO.)?(File|Directory).* new:(FileStream|StreamReader|StreamWriter)'),
    network: paths(
      '*[cC]lient.(Get*Async|Post*Async|Put*Async|DeleteAsync|SendAsync|Download*) WebRequest.Create new:TcpClient',
    ),
    database: paths('*.(SaveChanges|ExecuteNonQuery|ExecuteReader|ExecuteScalar)(Async)?'),
    mail: paths('*[sS]mtp*.Send*'),
    process: paths('Process.Start Environment.(Exit|FailFast)'),
    console: paths('Console.*'),
    clock: paths('Thread.Sleep Task.Delay Stopwatch.StartNew'),
    random: paths('new:Random Random.Shared.* Guid.NewGuid RandomNumberGenerator.*'),
    environment: paths(
      'Environment.([GS]etEnvironmentVariable|CurrentDirectory) DateTime(Offset)?.(Utc)?Now',
    ),
  },
  pure: paths(`(Math|[sS]tring|int|long|double|decimal|char|Convert|Enumerable|TimeSpan).* nameof Path.(Combine|Get*Name|GetExtension)
    *.(Select|Where|Any|All|First*|Sum|Count|OrderBy*|To(List|Array|String|Lower*|Upper*)|Trim*|Split|Substring|Replace)
    *.(Contains*|StartsWith|EndsWith|IndexOf|Equals|TryGetValue) new:(StringBuilder|List|Dictionary|HashSet|*Exception)`),
  clients: paths(
    `new:(HttpClient|WebClient|SmtpClient|MongoClient|*SqlConnection|NpgsqlConnection|SqliteConnection|*DbContext)
    new:${CLIENT_CLASSES}`,
  ),
  blocking: [
    [paths('Thread.Sleep'), '`await Task.Delay`'],
    [paths('File.(Read|Write|Append)All(Text|Lines|Bytes)'), 'its `Async` form'],
    [paths('*Async\\(\\).(Wait|Result) *.GetAwaiter\\(\\).GetResult Task.Wait(All|Any)'), '`await`'],
  ],
  hasAwait: true,
  callbackUse,
  escapedType: /^dynamic$/,
  anyType: /^object$/,
  looseMap: /^I?Dictionary<string,\s*(?:object|dynamic)\??>$/,
  tupleType: /^(?:Value)?Tuple<|^\(\w+(?:, \w+)+\)$/,
  typeTest(node, outline) {
    const [value, type] = /^is_(?:pattern_)?expression$/.test(node.syntax) ? node.children : [];
    const name = type && /^[A-Z][\w.]*/.exec(textOf(outline, type))?.[0];
    return value && name ? { value, type: name } : undefined;
  },
  expectedErrors: /^(?:Operation|Task)CanceledException$|^(?:ObjectDisposed|Format)Exception$/,
  isStaticField: isDeclaredStatic,
  drafts,
};
