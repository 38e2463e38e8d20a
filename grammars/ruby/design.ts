import type { DesignFacet, DraftPrinter } from '../../src/engine/language/design';
import type { Typed } from '../../src/engine/language/printer';
import { textOf } from '../../src/engine/outline/outline';
import { CLIENT_CLASSES, COMMON_DESIGN, indented, listed, paths, spaced, stepLines } from '../shared/design';

function closed(head: string, lines: readonly string[]): string[] {
  return [head, ...indented(lines), 'end'];
}

function method(name: string, parameters: Typed[], lines: readonly string[]): string[] {
  return closed(
    `def ${name}${parameters.length ? `(${listed(parameters, (item) => item.name)})` : ''}`,
    lines,
  );
}

const drafts: DraftPrinter = {
  valueType: ({ name, inputs, steps, fields }) =>
    closed(
      `class ${name}`,
      spaced([
        [`attr_reader ${listed(fields, (field) => `:${field.name}`)}`],
        method('initialize', inputs, [
          ...stepLines(steps, (condition, message) => [`raise ArgumentError, ${message} if ${condition}`]),
          ...fields.map((field) => `@${field.name} = ${field.name}`),
        ]),
      ]),
    ).join('\n'),
  construction: ({ name }, values) => `${name}.new(${values.join(', ')})`,
  undoing: {
    around: ({ name }, body) => [
      `${name} = []`,
      'begin',
      ...indented([body]),
      ...closed('rescue StandardError', [`${name}.reverse_each(&:call)`, 'raise']),
    ],
    note: ({ name }, call) => `${name} << -> { ${call} }`,
  },
  enumeration: (name, variants) =>
    closed(
      `module ${name}`,
      variants
        .map((variant) => variant.replace(/\B(?=[A-Z])/g, '_'))
        .map((words) => `${words.toUpperCase()} = :${words.toLowerCase()}`),
    ).join('\n'),
  hierarchy: ({ name, method: selector, parameters, variants }) =>
    spaced([
      closed(`class ${name}`, method(selector, parameters, ['raise NotImplementedError'])),
      ...variants.map((variant) =>
        closed(`class ${variant.name} < ${name}`, method(selector, parameters, variant.body)),
      ),
    ]).join('\n'),
  self: () => 'self',
};

export const rubyDesign: DesignFacet = {
  ...COMMON_DESIGN,
  effects: {
    file: paths(`(File|IO).(open|read*|write|binread|binwrite|foreach|delete|unlink|rename|stat|exist\\?) FileUtils.(cp|mv|rm|mkdir|ln|touch|chmod)*
      Dir.(glob|mkdir|chdir|entries|children) new:File new:Tempfile (YAML|JSON).(safe_)?load_file CSV.(read|foreach|open)`),
    network: paths('Net.HTTP.* (HTTParty|Faraday|RestClient).* URI.open new:TCPSocket'),
    database: paths('(PG|Sequel).connect *.(save|update|create|destroy)! *.find_by'),
    mail: paths('Net.SMTP.* Mail.deliver *.deliver_(now|later)'),
    process: paths('system spawn exec fork exit abort Open3.* IO.popen Process.(spawn|kill|wait*)'),
    console: paths('puts print printf pp p warn gets \\$std(out|err|in).* STD(OUT|ERR|IN).*'),
    clock: paths('(Time|DateTime).(now|current) Date.today Process.clock_gettime sleep'),
    random: paths('rand Random.* SecureRandom.*'),
    environment: paths('ENV ENV.* ARGV ARGV.* Dir.pwd'),
  },
  pure: paths(`Math.* Integer Float String Array format sprintf JSON.(parse|generate) File.(join|basename|dirname|extname)
    new:(Array|Hash|Set|String|Struct|*Error)`),
  clients: paths(`(PG|Sequel).connect new:(Redis|Faraday|HTTP|SMTP|Database)
    new:*(Database|Smtp|SMTP|Mail|Email|Db|Sql|Api)(Client|Connection) new:*Mailer new:${CLIENT_CLASSES}`),
  typeTest(node, outline) {
    if (node.kind !== 'call' || !/^(is_a|kind_of|instance_of)\?$/.test(node.name)) return undefined;
    const [type] = node.arguments;
    return node.receiver && type && { value: node.receiver, type: textOf(outline, type) };
  },
  // A symbol is a name already, and the outline does not tell it from a string.
  checksStrings: true,
  expectedErrors: /^(?!(?:StandardError|Exception)$)/,
  runsOnImport: true,
  modulesLoadedBy: (statement) =>
    statement.kind === 'import' ? statement.imported.map(({ source }) => [source]) : [],
  drafts,
};
