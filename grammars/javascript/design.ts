import type { DesignFacet, DraftPrinter, UndoPrinter } from '../../src/engine/language/design';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { findAll, walkFlow } from '../../src/engine/outline/walk';
import { END } from '../../src/engine/rewrite/code';
import { callbackUse } from '../shared/callbacks';
import {
  attempted,
  braced,
  CLIENT_CLASSES,
  COMMON_DESIGN,
  listed,
  operatorTypeTest,
  paths,
  spaced,
  stepLines,
} from '../shared/design';
import { typeAfter } from '../shared/printer';

/** Where the result is used, its absence is the handling. */
function isDiscarded({ parent }: Node): boolean {
  return (parent?.kind === 'suspend' ? parent.parent : parent)?.kind === 'statement';
}

/** `.catch(() => {})`. */
function dropsError(node: Node): boolean {
  const handler =
    node.kind === 'call' && node.name === 'catch' && isDiscarded(node) ? node.arguments[0] : undefined;
  return handler?.kind === 'function' && !handler.body.statements.length;
}

function modulesLoadedBy(statement: Node, outline: Outline): string[][] {
  const isTypeOnly = /^(?:import|export)\s+type\b/.test(
    outline.text.slice(statement.start, statement.start + 16),
  );
  const sources =
    statement.kind === 'import'
      ? statement.imported.slice(0, isTypeOnly ? 0 : 1).map(({ source }) => source)
      : requiredBy(statement, outline);
  return sources
    .filter((source) => source.startsWith('.'))
    .map((source) => source.replace(/\.[cm]?[jt]sx?$|\/$/, ''))
    .map((stem) => [stem, `${stem}/index`]);
}

function requiredBy(statement: Node, outline: Outline): string[] {
  if (statement.kind !== 'declaration' && statement.kind !== 'statement') return [];
  return findAll(statement, 'call', walkFlow)
    .filter(({ name, receiver }) => name === 'require' && !receiver)
    .flatMap((call) => call.arguments.filter(({ kind }) => kind === 'literal'))
    .map((source) => textOf(outline, source).slice(1, -1));
}

export const parameter = typeAfter();

export function javascriptUndoing(annotation: string): UndoPrinter {
  return {
    around: ({ name, isAsync }, body) => [
      `const ${name}${annotation} = []${END}`,
      ...attempted(body, 'error', [
        `for (const step of ${name}.reverse()) ${isAsync ? 'await ' : ''}step()${END}`,
        `throw error${END}`,
      ]),
    ],
    note: ({ name }, call) => `${name}.push(() => ${call})${END}`,
  };
}

export const javascriptDrafts: DraftPrinter = {
  valueType: ({ name, inputs, steps, fields }) =>
    braced(
      `class ${name}`,
      spaced([
        fields.map((field) => `${field.type ? 'readonly ' : ''}#${parameter(field)}${END}`),
        braced(`constructor(${listed(inputs, parameter)})`, [
          ...stepLines(steps, (condition, message) => [
            `if (${condition}) throw new Error(${message})${END}`,
          ]),
          ...fields.map((field) => `this.#${field.name} = ${field.name}${END}`),
        ]),
        fields.map((field) => `get ${field.name}() { return this.#${field.name}${END} }`),
      ]),
    ).join('\n'),
  construction: ({ name }, values) => `new ${name}(${values.join(', ')})`,
  fieldRead: (variable, field, use) =>
    `${use.syntax === 'shorthand_property_identifier' ? `${field}: ` : ''}${variable}.${field}`,
  undoing: javascriptUndoing(''),
  injection: {
    setting: (field, value) => `this.${field} = ${value}${END}`,
    constructorOf: (_, given, setting) => braced(`constructor(${parameter(given)})`, [setting]),
  },
  enumeration: (name, variants) =>
    `const ${name} = Object.freeze({ ${variants.map((variant) => `${variant}: '${variant}'`).join(', ')} })${END}`,
  hierarchy: ({ method, parameters, variants }) =>
    spaced(
      variants.map(({ name, body }) =>
        braced(`class ${name}`, braced(`${method}(${listed(parameters, parameter)})`, body)),
      ),
    ).join('\n'),
  self: () => 'this',
};

export const javascriptDesign: DesignFacet = {
  ...COMMON_DESIGN,
  effects: {
    file: paths(`fs.* fsp.* fse.* promises.* Deno.read* Deno.write* localStorage.* sessionStorage.*
      readFileSync writeFileSync`),
    network: paths(`fetch window.fetch axios axios.get axios.post axios.put axios.patch axios.delete
      axios.request https?.get https?.request net.connect new:XMLHttpRequest new:WebSocket`),
    database: paths(
      'mongoose.connect knex indexedDB.open prisma.* mysql.createConnection *(pool|conn|connection).(query|execute)',
    ),
    process: paths('child_process.* process.exit execSync spawnSync'),
    console: paths('console.* process.stdout.write process.stderr.write alert confirm'),
    clock: paths('Date.now new:Date performance.now process.hrtime setTimeout setInterval'),
    random: paths('Math.random crypto.randomUUID crypto.randomBytes crypto.getRandomValues uuidv4 nanoid'),
    environment: paths('process.env process.argv process.cwd'),
  },
  pure: paths(`Math.* JSON.* Object.fromEntries Array.* Number.* String.* BigInt structuredClone
    new:(Map|Set|Array|RegExp|Date|URL|*Error)`),
  clients: paths(`new:(pg.)?Pool new:pg.Client new:MongoClient new:PrismaClient new:Sequelize new:(IO)?Redis
    new:S3Client new:DynamoDBClient new:Stripe new:(sqlite3.)?Database new:WebSocket axios.create
    mysql.createConnection mysql.createPool redis.createClient nodemailer.createTransport
    new:*HttpClient new:${CLIENT_CLASSES}`),
  blocking: [
    [paths('(fs.)?(readFile|writeFile|appendFile|readdir|copyFile)Sync'), 'its twin in `fs/promises`'],
    [paths('(child_process.)?(exec|execFile|spawn)Sync'), 'the promisified `execFile`'],
    [paths('(crypto.|bcrypt.|zlib.)(pbkdf2|scrypt|hash|compare|gzip|gunzip)Sync'), 'the form without `Sync`'],
  ],
  hasAwait: true,
  callbackUse,
  typeTest: operatorTypeTest('instanceof'),
  dropsError,
  runsOnImport: true,
  modulesLoadedBy,
  drafts: javascriptDrafts,
};
