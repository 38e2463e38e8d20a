import type { DesignFacet, DraftPrinter } from '../../src/engine/language/design';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { upperSnakeCase, wordsOf } from '../../src/engine/text/names';
import {
  attempted,
  braced,
  CLIENT_CLASSES,
  COMMON_DESIGN,
  isDeclaredStatic,
  listed,
  paths,
  spaced,
  stepLines,
} from '../shared/design';
import { javaPrinter } from './printer';

function typeTest(node: Node, outline: Outline): { value: Node; type: string } | undefined {
  if (node.syntax !== 'instanceof_expression') return undefined;
  const [value, type] = node.children;
  return value && type && { value, type: textOf(outline, type).replace(/[\s(<].*/s, '') };
}

const { parameter } = javaPrinter;

const drafts: DraftPrinter = {
  booleanType: 'boolean',
  stringType: 'String',
  valueType: ({ name, inputs, steps, fields }) =>
    braced(
      `final class ${name}`,
      spaced([
        fields.map((field) => `private final ${parameter(field)};`),
        braced(`${name}(${listed(inputs, parameter)})`, [
          ...stepLines(steps, (condition, message) =>
            braced(`if (${condition})`, [`throw new IllegalArgumentException(${message});`]),
          ),
          ...fields.map((field) => `this.${field.name} = ${field.name};`),
        ]),
        fields.map((field) => `${parameter(field)}() { return ${field.name}; }`),
      ]),
    ).join('\n'),
  construction: ({ name }, values) => `new ${name}(${values.join(', ')})`,
  fieldRead: (variable, field) => `${variable}.${field}()`,
  undoing: {
    around: ({ name }, body) => [
      `Deque<Runnable> ${name} = new ArrayDeque<>();`,
      ...attempted(body, 'RuntimeException failure', [`${name}.forEach(Runnable::run);`, 'throw failure;']),
    ],
    note: ({ name }, call) => `${name}.push(() -> ${call});`,
    todo: 'Import `Deque` and `ArrayDeque`, and catch the checked exceptions of the steps too.',
  },
  injection: {
    setting: (field, value) => `this.${field} = ${value};`,
    constructorOf: (owner, given, setting) => braced(`public ${owner}(${parameter(given)})`, [setting]),
  },
  enumeration: (name, variants) =>
    `enum ${name} { ${variants.map((variant) => upperSnakeCase(wordsOf(variant))).join(', ')} }`,
  hierarchy: ({ name, method, parameters, returnType = 'void', variants }) => {
    const signature = `${returnType} ${method}(${listed(parameters, parameter)})`;
    return spaced([
      braced(`interface ${name}`, [`${signature};`]),
      ...variants.map((variant) =>
        braced(`class ${variant.name} implements ${name}`, [
          '@Override',
          ...braced(`public ${signature}`, variant.body),
        ]),
      ),
    ]).join('\n');
  },
  self: () => 'this',
};

export const javaDesign: DesignFacet = {
  ...COMMON_DESIGN,
  effects: {
    file: paths('Files.* new:File(InputStream|OutputStream|Reader|Writer) new:RandomAccessFile'),
    network: paths('new:(Server)?Socket *.open(Connection|Stream) *[hH]ttpClient.send* restTemplate.*'),
    database: paths(
      'DriverManager.getConnection *.execute(Query|Update|Batch) jdbcTemplate.* entityManager.*',
    ),
    mail: paths('Transport.send mailSender.send'),
    process: paths('System.exit new:ProcessBuilder Runtime.getRuntime\\(\\).exec'),
    console: paths('System.(out|err|in).* *.printStackTrace'),
    clock:
      paths(`System.(currentTimeMillis|nanoTime) (Instant|Local*|ZonedDateTime|OffsetDateTime).now new:Date
      Thread.sleep`),
    random: paths('Math.random new:(Secure)?Random UUID.randomUUID ThreadLocalRandom.current'),
    environment: paths('System.(getenv|getProperty|setProperty)'),
  },
  pure: paths(`(Math|String|Integer|Long|Double|Boolean|Character|Objects|Optional|List|Set|Map|Collectors).*
    BigDecimal.* Arrays.(asList|copyOf*|equals|toString|stream)
    new:(StringBuilder|String|ArrayList|HashMap|HashSet|BigDecimal|Date|*Exception)`),
  clients: paths(`DriverManager.getConnection HttpClient.new(HttpClient|Builder) HttpClients.create*
    MongoClients.create new:(OkHttpClient|RestTemplate|Jedis|JedisPool|JavaMailSenderImpl|HikariDataSource)
    new:${CLIENT_CLASSES} new:(MySQL|MySql|Postgres)*`),
  anyType: /^Object$/,
  looseMap: /^(?:Hash)?Map<String,\s*(?:Object|\?)>$/,
  typeTest,
  expectedErrors:
    /^(?:NumberFormat|NoSuch(?:Method|Field)|ClassNotFound|UnsupportedEncoding|CloneNotSupported)Exception$/,
  isStaticField: isDeclaredStatic,
  drafts,
};
