import type { DesignFacet, DraftPrinter } from '../../src/engine/language/design';
import { snakeCase, upperSnakeCase, wordsOf } from '../../src/engine/text/names';
import { braced, COMMON_DESIGN, indented, listed, paths, spaced, stepLines } from '../shared/design';
import { cPrinter } from './printer';
import { declared } from './table';

export const { parameter } = cPrinter;

const lower = (name: string): string => snakeCase(wordsOf(name));

function struct(name: string, members: string[]): string[] {
  return [`typedef struct ${name} {`, ...indented(members), `} ${name};`];
}

export const cDrafts: DraftPrinter = {
  stringType: 'const char *',
  valueType({ name, inputs, steps, fields }) {
    const check = stepLines(steps, (condition) => braced(`if (${condition})`, ['return false;']));
    const made = `*made = (${name}){${fields.map((field) => field.name).join(', ')}};`;
    const head = `static bool ${lower(name)}_init(${name} *made, ${listed(inputs, parameter)})`;
    const members = fields.map((field) => `${parameter(field)};`);
    return spaced([
      struct(name, members),
      steps.length ? braced(head, [...check, made, 'return true;']) : [],
    ]).join('\n');
  },
  construction: ({ name }, values) => `(${name}){${values.join(', ')}}`,
  enumeration: (name, variants) =>
    `typedef enum { ${variants.map((variant) => upperSnakeCase(wordsOf(name + variant))).join(', ')} } ${name};`,
  // A pointer to a function stands in for a virtual method.
  hierarchy({ name, method, parameters, returnType = 'void', self, variants }) {
    const list = [`struct ${name} *${self}`, ...parameters.map(parameter)].join(', ');
    return spaced([
      struct(name, [`${declared(returnType, `(*${method})`)}(${list});`]),
      ...variants.map((variant) =>
        braced(`static ${declared(returnType, `${lower(variant.name)}_${method}`)}(${list})`, variant.body),
      ),
    ]).join('\n');
  },
  self: (variable) => variable,
};

export const cDesign: DesignFacet = {
  ...COMMON_DESIGN,
  effects: {
    file: paths(`(std.|.)?(f?open|freopen|f?close|f?read|f?write|fseek|fgets|unlink|rename|mkdir|rmdir|[fl]?stat|opendir|readdir)
      std.filesystem.*`),
    network: paths(
      '.?(socket|connect|accept|listen|send|recv|sendto|recvfrom|getaddrinfo|gethostbyname) curl_easy_*',
    ),
    database: paths('sqlite3_(open*|exec|step|prepare*) mysql_(real_)?(query|connect) PQ(exec*|connectdb)'),
    process: paths('(std.|.)?(system|popen|fork|exec[lv]p?e?|kill|waitpid|_?exit|abort)'),
    console: paths('(std.|.)?(v?f?printf|f?puts|putchar|getchar|scanf|perror|fflush) std.print(ln)?'),
    clock: paths(
      '(std.|.)?(time|clock|gettimeofday|clock_gettime|u?sleep|nanosleep) *_clock.now *this_thread.sleep_*',
    ),
    random: paths('(std.|.)?(s?rand|s?random|arc4random*|getrandom)'),
    environment: paths('(std.|.)?(getenv|setenv|putenv|getcwd)'),
  },
  pure: paths(`(std.)?(strnlen|memchr|ato[ifl]|sqrt|pow|sin|cos|exp|log|assert) (const|reinterpret|dynamic)_cast
    std.(clamp|move|forward|make_*|get|string|string_view)`),
  clients: paths('sqlite3_open* mysql_real_connect PQconnectdb curl_easy_init'),
  drafts: cDrafts,
};
