import type { DesignFacet, DraftPrinter } from '../../src/engine/language/design';
import type { Typed } from '../../src/engine/language/printer';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { braced, COMMON_DESIGN, listed, paths, spaced, stepLines } from '../shared/design';
import { rustPrinter } from './printer';

const WRITES = /^let _ = (?:(?:std::)?fs::(?:write|copy|rename)|file\.write_all|[\w.]*save\w*)\(/;

/** `let _ = fs::write(…)`, and `Err(_) => {}` with no word on why. */
function dropsError(node: Node, outline: Outline): boolean {
  if (node.kind === 'declaration') return WRITES.test(textOf(outline, node));
  if (node.kind !== 'case' || node.guard || node.body.end - node.body.start > 20) return false;
  const isEmpty = /^(?:\{\s*\}|\(\))$/.test(textOf(outline, node.body));
  return isEmpty && node.labels.some((label) => /^Err\(_\w*\)$/.test(textOf(outline, label)));
}

const { parameter } = rustPrinter;

/** A field that borrows ties the type to a lifetime. */
function borrowing({ name, type }: Typed): Typed {
  return { name, type: type?.replace(/&(?!')/g, "&'a ") };
}

const drafts: DraftPrinter = {
  booleanType: 'bool',
  stringType: '&str',
  valueType: ({ name, inputs, steps, fields }) => {
    const lifetime = fields.some(({ type }) => type?.includes('&')) ? "<'a>" : '';
    const value = `Self { ${listed(fields, (field) => field.name)} }`;
    const checks = steps.some((step) => 'rejectWhen' in step);
    const head = `pub fn new(${listed(inputs.map(borrowing), parameter)}) -> ${checks ? "Result<Self, &'static str>" : 'Self'}`;
    return spaced([
      braced(
        `pub struct ${name}${lifetime}`,
        fields.map((field) => `${parameter(borrowing(field))},`),
      ),
      braced(
        `impl${lifetime} ${name}${lifetime}`,
        braced(head, [
          ...stepLines(steps, (condition, message) => braced(`if ${condition}`, [`return Err(${message});`])),
          checks ? `Ok(${value})` : value,
        ]),
      ),
    ]).join('\n');
  },
  construction: ({ name, steps }, values) => `${name}::new(${values.join(', ')})${steps.length ? '?' : ''}`,
  fieldRead: (variable, field, { parent }) =>
    `${parent?.syntax === 'shorthand_field_initializer' ? `${field}: ` : ''}${variable}.${field}`,
  enumeration: (name, variants) =>
    braced(
      `enum ${name}`,
      variants.map((variant) => `${variant},`),
    ).join('\n'),
  hierarchy: ({ name, method, parameters, returnType, variants }) => {
    const list = ['&self', ...parameters.map(parameter)].join(', ');
    const signature = `fn ${method}(${list})${returnType ? ` -> ${returnType}` : ''}`;
    return spaced([
      braced(`trait ${name}`, [`${signature};`]),
      ...variants.map((variant) =>
        braced(`impl ${name} for ${variant.name}`, braced(signature, variant.body)),
      ),
    ]).join('\n');
  },
  self: () => 'self',
};

const FILES = '(std.)?(fs.)?(File.(open|create)|OpenOptions.new) (std.)?fs.[a-z]*';

export const rustDesign: DesignFacet = {
  ...COMMON_DESIGN,
  effects: {
    file: paths(`${FILES} tokio.fs.*`),
    network: paths('*TcpStream.connect *TcpListener.bind *UdpSocket.bind reqwest.(blocking.)?get ureq.*'),
    database: paths('sqlx.query* *Connection.(open|establish) *Pool.connect'),
    process: paths('(std.)?process.(exit|abort|Command.new) (std.)?thread.spawn'),
    console: paths('e?print(ln)?! dbg! (info|warn|error|debug|trace)! (std.)?io.std(in|out|err)'),
    clock: paths('*(SystemTime|Instant|Utc|Local).(now|today) (std.)?thread.sleep'),
    random: paths('rand.(random|thread_rng|rng) *Uuid.new_v4'),
    environment: paths('(std.)?env.(var*|args*|current_dir|set_var)'),
  },
  pure: paths(`Some Ok Err (format|vec|matches|panic|unreachable|(debug_)?assert(_eq|_ne)?)! (std.)?cmp.*
    (String|Vec|Box|HashMap|HashSet|BTreeMap|BTreeSet|Default|char|str|[uif]\\d+|usize).*`),
  clients: paths(`reqwest.(blocking.)?Client.(new|builder) *(Pg|MySql|Sqlite)Pool.connect* redis.Client.open
    *Connection.(open|establish) *SmtpTransport.* *Database.(connect|new)`),
  blocking: [
    [paths('(std.)?thread.sleep'), 'the runtime’s `sleep(…).await`'],
    [paths(FILES), 'the runtime’s `fs` module, or `spawn_blocking`'],
    [paths('reqwest.blocking.get'), 'the async `reqwest` client'],
  ],
  neverBlocking: paths('(tokio|async_std|smol).*'),
  looseMap: /^&?(?:mut )?(?:Hash|BTree)Map<(?:String|&str),\s*(?:(?:serde_json::)?Value|Box<dyn Any>)>$/,
  tupleType: /^&?\([^()]+,/,
  tupleMember: /^\d+$/,
  dropsError,
  drafts,
};
