import type { DesignFacet, DraftPrinter } from '../../src/engine/language/design';
import type { Block, Call, FunctionNode, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { enclosing, unitAround } from '../../src/engine/outline/walk';
import { callsIn } from '../../src/engine/semantics/calls';
import { capitalised } from '../../src/engine/text/prose';
import { contains } from '../../src/engine/text/span';
import { braced, COMMON_DESIGN, indented, listed, paths, spaced, stepLines } from '../shared/design';
import { goPrinter } from './printer';

const FAILS_IN_PRACTICE = paths(`os.(Open|OpenFile|Create|ReadFile) (io|ioutil).(ReadAll|ReadFile) sql.Open
  http.(Get|Post) db.(Query|Exec|Begin)`);

const LOSES_DATA = paths('(json|xml|yaml).Unmarshal (os|ioutil).WriteFile');

const REACHES_OUT = /^(?:load|read|fetch|find|get|save|open|query|send|connect)/i;

/** Text that comes from outside, with nothing before it that could have checked it. */
function isInput(outline: Outline, fn: FunctionNode, call: Call): boolean {
  const isFirst = contains(fn.body.statements[0] ?? fn.body, call) && call.arguments[0]?.kind === 'name';
  return isFirst || /FormValue|Query|Param/.test(textOf(outline, call));
}

function canFail(call: Call, outline: Outline): boolean {
  if (call.callee && FAILS_IN_PRACTICE.test(textOf(outline, call.callee))) return true;
  const caller = unitAround(call);
  if (call.name === 'Atoi') return caller !== undefined && isInput(outline, caller, call);
  const result =
    caller && REACHES_OUT.test(call.name)
      ? callsIn(outline)
          .get(caller)
          ?.find((local) => local.call === call)?.target?.returnType
      : undefined;
  return result !== undefined && /\berror\)?$/.test(textOf(outline, result));
}

/** `return nil`, from a named function whose last result is an error. */
function claimsSuccess(body: Block, outline: Outline): boolean {
  const fn = enclosing(body, 'function');
  const givesError = fn?.isUnit && fn.returnType && /\berror\)?$/.test(textOf(outline, fn.returnType));
  const said = body.statements.map((statement) => textOf(outline, statement)).join();
  return givesError === true && /^return nil(?:, nil)?$/.test(said);
}

/** `value, _ := mayFail()`, `_ = os.WriteFile(…)`, and `if err != nil {}`. */
function dropsError(node: Node, outline: Outline): boolean {
  if (node.kind === 'arm') {
    const isEmpty = !node.body.statements.length;
    return (isEmpty || claimsSuccess(node.body, outline)) && textOf(outline, node.condition) === 'err != nil';
  }
  const [call, ...more] = node.kind === 'binding' || node.kind === 'assignment' ? node.values : [];
  if (call?.kind !== 'call' || more.length) return false;
  const targets = outline.text.slice(node.start, call.start);
  if (targets === '_ = ') return LOSES_DATA.test(textOf(outline, call.callee ?? call));
  return /\w, _ :?= $/.test(targets) && canFail(call, outline);
}

const { parameter } = goPrinter;

const drafts: DraftPrinter = {
  booleanType: 'bool',
  stringType: 'string',
  valueType: ({ name, inputs, steps, fields }) => {
    const value = `${name}{${listed(fields, (field) => `${field.name}: ${field.name}`)}}`;
    const checks = steps.some((step) => 'rejectWhen' in step);
    return spaced([
      braced(`type ${name} struct`, fields.map(parameter)),
      braced(`func New${name}(${listed(inputs, parameter)}) ${checks ? `(${name}, error)` : name}`, [
        ...stepLines(steps, (condition, message) =>
          braced(`if ${condition}`, [`return ${name}{}, errors.New(${message})`]),
        ),
        checks ? `return ${value}, nil` : `return ${value}`,
      ]),
    ]).join('\n');
  },
  construction: ({ name }, values) => `New${name}(${values.join(', ')})`,
  fieldRead: (variable, field, use) =>
    use.parent?.syntax === 'keyed_element' && use.parent.start === use.start ? field : `${variable}.${field}`,
  undoing: {
    around: ({ name }, body) => [
      `var ${name} []func()`,
      'defer func() {',
      ...indented(braced(`for i := len(${name}) - 1; i >= 0; i--`, [`${name}[i]()`])),
      '}()',
      body,
    ],
    note: ({ name }, call) => `${name} = append(${name}, func() { ${call} })`,
    forget: ({ name }) => `${name} = nil`,
  },
  enumeration: (name, variants) =>
    [
      `type ${name} int`,
      '',
      'const (',
      ...indented(variants.map((variant, index) => (index ? variant : `${variant} ${name} = iota`))),
      ')',
    ].join('\n'),
  hierarchy: ({ name, method, parameters, returnType = '', self, variants }) => {
    const signature = `${method}(${listed(parameters, parameter)}) ${returnType}`.trimEnd();
    return spaced([
      braced(`type ${name} interface`, [signature]),
      ...variants.map((variant) => braced(`func (${self} ${variant.name}) ${signature}`, variant.body)),
    ]).join('\n');
  },
  methodName: capitalised,
  self: (variable) => variable,
};

export const goDesign: DesignFacet = {
  ...COMMON_DESIGN,
  effects: {
    file: paths(`os.(Open*|Create*|Read*|WriteFile|Remove*|Rename|Mkdir*|Stat|Lstat|Chmod|Chdir)
      ioutil.(ReadFile|WriteFile|ReadDir|Temp*) filepath.(Walk*|Glob)`),
    network: paths(
      'http.(Get|Post*|Head|ListenAndServe*|DefaultClient.*) net.(Dial*|Listen*|Lookup*) grpc.Dial*',
    ),
    database: paths('(sql|sqlx|gorm).(Open|Connect) *(db|DB|tx).(Query*|Exec*|Begin*|Commit|Ping)'),
    mail: paths('smtp.(SendMail|Dial)'),
    process: paths('exec.Command* os.Exit syscall.*'),
    console: paths('fmt.(Print*|Fprint*|Scan*) log.* slog.* print println'),
    clock: paths('time.(Now|Since|Until|Sleep|After*|Tick|NewTimer|NewTicker)'),
    random: paths('rand.(Int*|Uint*|Float*|Perm|Shuffle|Read|N) uuid.New*'),
    environment: paths('os.(Getenv|LookupEnv|Setenv|Args|Getwd|Hostname)'),
  },
  pure: paths(`len cap make new append min max panic string byte rune u?int\\d* float\\d+ uintptr strings.*
    strconv.* bytes.* math.* bits.* unicode.* utf8.* errors.* slices.* maps.* sort.* path.* fmt.(Sprint*|Errorf)`),
  clients: paths(`(sql|sqlx|gorm).(Open|Connect) (redis|smtp|grpc).(NewClient|Dial) mongo.Connect pgx*.Connect
    pgxpool.New s3.New* *New(SMTP|Smtp|Mail|Email|DB|SQL|Postgres|MySQL|Redis)(Client|Connection)`),
  runsOnImport: true,
  anyType: /^(?:any|interface\{\})$/,
  looseMap: /^map\[string\](?:any|interface\{\})$/,
  copiedType: /^[\w.]+$/,
  dropsError,
  importHook: 'init',
  drafts,
};
