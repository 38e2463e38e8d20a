import type { DesignFacet, DraftPrinter } from '../../src/engine/language/design';
import type { Typed } from '../../src/engine/language/printer';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { upperSnakeCase, wordsOf } from '../../src/engine/text/names';
import { CLIENT_CLASSES, COMMON_DESIGN, indented, listed, paths, spaced, stepLines } from '../shared/design';
import { pythonPrinter } from './printer';

/** A package's `__init__` is left out: going through one is how packages are meant to be used. */
function modulesLoadedBy(statement: Node): string[][] {
  if (statement.kind !== 'import') return [];
  return statement.imported.map(({ name, source }) => {
    const dots = /^\.*/.exec(source)?.[0].length ?? 0;
    const start = dots ? `./${'../'.repeat(dots - 1)}` : '';
    const path = start + source.slice(dots).replaceAll('.', '/');
    return [`${path.replace(/\/$/, '')}/${name}`, path];
  });
}

const { parameter } = pythonPrinter;

function suite(head: string, lines: readonly string[]): string[] {
  return [`${head}:`, ...indented(lines.length ? lines : ['pass'])];
}

function method(name: string, parameters: Typed[], returnType?: string): string {
  return `def ${name}(${listed([{ name: 'self' }, ...parameters], parameter)})${returnType ? ` -> ${returnType}` : ''}`;
}

const drafts: DraftPrinter = {
  valueType: ({ name, inputs, steps, fields }) =>
    suite(
      `class ${name}`,
      spaced([
        suite(method('__init__', inputs), [
          ...stepLines(steps, (condition, message) =>
            suite(`if ${condition}`, [`raise ValueError(${message})`]),
          ),
          ...fields.map((field) => `self._${field.name} = ${field.name}`),
        ]),
        ...fields.map((field) => [
          '@property',
          ...suite(method(field.name, [], field.type), [`return self._${field.name}`]),
        ]),
      ]),
    ).join('\n'),
  construction: ({ name }, values) => `${name}(${values.join(', ')})`,
  undoing: {
    around: ({ name, isAsync }, body) => [
      `${name} = []`,
      ...suite('try', [body]),
      ...suite('except Exception', [
        ...suite(`for step in reversed(${name})`, [`${isAsync ? 'await ' : ''}step()`]),
        'raise',
      ]),
    ],
    note: ({ name }, call) => `${name}.append(lambda: ${call})`,
  },
  enumeration: (name, variants) =>
    suite(
      `class ${name}(enum.Enum)`,
      variants.map((variant) => `${upperSnakeCase(wordsOf(variant))} = enum.auto()`),
    ).join('\n'),
  hierarchy: (draft) => {
    const signature = method(draft.method, draft.parameters, draft.returnType);
    return spaced([
      suite(`class ${draft.name}`, suite(signature, ['raise NotImplementedError'])),
      ...draft.variants.map(({ name, body }) =>
        suite(`class ${name}(${draft.name})`, suite(signature, body)),
      ),
    ]).join('\n');
  },
  self: () => 'self',
};

const HTTP = '(requests|httpx).(get|post|put|patch|delete|head|request) (urllib.)?(request.)?urlopen';
const CONNECT = '(sqlite3|psycopg2?|pymysql|MySQLdb|mysql.connector|pyodbc).connect';
const WHOLE_FILE = '*.(read|write)_(text|bytes)';

export const pythonDesign: DesignFacet = {
  ...COMMON_DESIGN,
  effects: {
    file: paths(`open (io|codecs).open ${WHOLE_FILE} shutil.(copy*|move|rmtree) glob.glob (pd|pandas).read_*
      os.(remove|unlink|rename|replace|mkdir|makedirs|rmdir|listdir|scandir|walk|stat|chmod|chdir)`),
    network: paths(`${HTTP} socket.create_connection`),
    database: paths(`${CONNECT} *cursor*.execute* *(conn|connection|session|cur).(execute*|commit)`),
    mail: paths('smtplib.SMTP* *.sendmail send_mail'),
    process: paths(
      'subprocess.(run|call|check_call|check_output|Popen) os.(system|popen|kill|fork) sys.exit',
    ),
    console: paths('print input sys.std(out|err|in).* warnings.warn'),
    clock: paths(
      'time.(time|time_ns|monotonic|perf_counter|sleep) (datetime.)?date(time)?.(now|utcnow|today)',
    ),
    random: paths(
      'random.(random|rand*|choices?|shuffle|sample|uniform|gauss) secrets.* uuid.uuid[14] os.urandom',
    ),
    environment: paths('os.environ os.environ.get os.getenv os.getcwd sys.argv'),
  },
  pure: paths(`enumerate zip reversed map filter hasattr getattr bytes format math.* re.* itertools.*
    json.(loads|dumps) Decimal timedelta Counter defaultdict *Error`),
  clients: paths(`${CONNECT} smtplib.SMTP(_SSL)? requests.Session httpx.(Async)?Client boto3.(client|resource)
    (redis.)?(Strict)?Redis (pymongo.)?MongoClient (sqlalchemy.)?create_engine ftplib.FTP
    ${CLIENT_CLASSES}`),
  blocking: [
    [paths('time.sleep'), '`await asyncio.sleep(…)`'],
    [paths(HTTP), 'an async client such as `httpx.AsyncClient`'],
    [paths('subprocess.(run|call|check_call|check_output) os.system'), '`asyncio.create_subprocess_exec`'],
    [paths(`open input ${WHOLE_FILE} ${CONNECT}`), '`await asyncio.to_thread(…)`'],
  ],
  escapedType: /^Any$/,
  looseMap: /^(?:typing\.)?(?:dict|Dict|Mapping)(?:\[str,\s*(?:Any|object)\])?$/,
  typeTest: (node, outline) => {
    const [value, type] = node.kind === 'call' && node.name === 'isinstance' ? node.arguments : [];
    return value && type && { value, type: textOf(outline, type) };
  },
  expectedErrors: /^(?!(?:Base)?Exception$)/,
  runsOnImport: true,
  modulesLoadedBy,
  drafts,
};
