import type { DesignFacet, DraftPrinter } from '../../src/engine/language/design';
import {
  attempted,
  braced,
  CLIENT_CLASSES,
  COMMON_DESIGN,
  isDeclaredStatic,
  listed,
  operatorTypeTest,
  ownLineBraced,
  paths,
  spaced,
  stepLines,
} from '../shared/design';
import { phpPrinter } from './printer';

const property = (name: string): string => name.replace(/^\$/, '');

const { parameter } = phpPrinter;

const drafts: DraftPrinter = {
  booleanType: 'bool',
  stringType: 'string',
  valueType: ({ name, inputs, steps, fields }) =>
    ownLineBraced(
      `final class ${name}`,
      spaced([
        fields.map((field) => `public readonly ${parameter({ ...field, type: field.type ?? 'mixed' })};`),
        ownLineBraced(`public function __construct(${listed(inputs, parameter)})`, [
          ...stepLines(steps, (condition, message) =>
            braced(`if (${condition})`, [`throw new \\InvalidArgumentException(${message});`]),
          ),
          ...fields.map((field) => `$this->${property(field.name)} = $${property(field.name)};`),
        ]),
      ]),
    ).join('\n'),
  construction: ({ name }, values) => `new ${name}(${values.join(', ')})`,
  fieldRead: (variable, field) => `${variable}->${property(field)}`,
  undoing: {
    around: ({ name }, body) => [
      `${name} = [];`,
      ...attempted(body, '\\Throwable $failure', [
        ...braced(`foreach (array_reverse(${name}) as $step)`, ['$step();']),
        'throw $failure;',
      ]),
    ],
    note: ({ name }, call) => `${name}[] = fn () => ${call};`,
  },
  enumeration: (name, variants) =>
    ownLineBraced(
      `enum ${name}`,
      variants.map((variant) => `case ${variant};`),
    ).join('\n'),
  hierarchy({ name, method, parameters, returnType, variants }) {
    const signature = `public function ${method}(${listed(parameters, parameter)})${returnType ? `: ${returnType}` : ''}`;
    return spaced([
      ownLineBraced(`interface ${name}`, [`${signature};`]),
      ...variants.map((variant) =>
        ownLineBraced(
          `final class ${variant.name} implements ${name}`,
          ownLineBraced(signature, variant.body),
        ),
      ),
    ]).join('\n');
  },
  self: () => '$this',
};

export const phpDesign: DesignFacet = {
  ...COMMON_DESIGN,
  effects: {
    file: paths(
      'file(_get_contents|_put_contents|_exists|mtime)? f(open|read|write|gets|close) unlink rename mkdir rmdir copy scandir glob is_(file|dir)',
    ),
    network: paths('curl_exec fsockopen header setcookie Http.* wp_remote_*'),
    database: paths(
      'mysqli?_(query|connect) pg_(query|connect) DB.* \\$?*(pdo|db|mysqli|connection).(query|exec|prepare)',
    ),
    mail: paths('mail wp_mail Mail.* \\$?*[mM]ailer.send'),
    process: paths('exec shell_exec system passthru proc_open exit die'),
    console: paths('printf var_dump print_r readline'),
    clock: paths('time microtime hrtime u?sleep now Carbon.now'),
    random: paths('(mt_)?rand random_(int|bytes) uniqid shuffle array_rand'),
    environment: paths('getenv putenv ini_[gs]et session_start'),
  },
  pure: paths(`str_(replace|pad|split) strtr mb_* sprintf array_(map|filter|merge|slice|unique|column) is_callable
    json_(en|de)code htmlspecialchars preg_(replace|split|quote) new:*Exception`),
  clients: paths(
    `mysqli_connect pg_connect new:(PDO|mysqli|Redis|PHPMailer|SoapClient) new:${CLIENT_CLASSES}`,
  ),
  escapedType: /^mixed$/,
  copiedType: /^array$/,
  typeTest: operatorTypeTest('instanceof'),
  isStaticField: isDeclaredStatic,
  drafts,
};
