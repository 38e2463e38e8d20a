import { edition } from '../edition';
import { duplication } from '../duplication';

const SETTINGS = Object.entries({ port: 8080, workers: 4, backlog: 100, retries: 3 });
const NAMES = SETTINGS.map(([variable]) => variable).join(', ');
const SIGNATURE = 'func readPositive(name string, fallback int) (int, error)';

const forEach = (code: (variable: string, name: string, fallback: number) => string): string =>
  SETTINGS.map(([variable, fallback]) => code(variable, variable.toUpperCase(), fallback)).join('');

export const duplicationEditions = [
  edition(duplication, {
    path: 'config.py',
    start: `def load(env):
${forEach(
  (variable, name, fallback) => `    ${variable} = ${fallback}
    raw = env.get("${name}")
    if raw:
        if not raw.isdecimal() or int(raw) < 1:
            raise ValueError("${name}", "must be positive", raw)
        ${variable} = int(raw)
`,
)}    return Config(${NAMES})
`,
    solutions: [
      `def load(env):
${forEach((variable, name, fallback) => `    ${variable} = read_positive(env, "${name}", ${fallback})\n`)}    return Config(${NAMES})


def read_positive(env, name, fallback):
    raw = env.get(name)
    if not raw:
        return fallback
    if not raw.isdecimal() or int(raw) < 1:
        raise ValueError(name, "must be positive", raw)
    return int(raw)
`,
    ],
    words: { Load: 'load', Atoi: 'isdecimal', [SIGNATURE]: 'def read_positive(env, name, fallback)' },
  }),
  edition(duplication, {
    path: 'config.js',
    start: `export function load(env) {
${forEach(
  (variable, name, fallback) => `  let ${variable} = ${fallback};
  if (env['${name}']) {
    const n = Number(env['${name}']);
    if (!Number.isInteger(n) || n < 1) {
      throw new RangeError('Must be positive: ' + '${name}');
    }
    ${variable} = n;
  }
`,
)}  return { ${NAMES} };
}
`,
    solutions: [
      `export function load(env) {
${forEach((variable, name, fallback) => `  const ${variable} = readPositive(env, '${name}', ${fallback});\n`)}  return { ${NAMES} };
}

function readPositive(env, name, fallback) {
  if (!env[name]) return fallback;
  const n = Number(env[name]);
  if (!Number.isInteger(n) || n < 1) {
    throw new RangeError('Must be positive: ' + name);
  }
  return n;
}
`,
    ],
    words: { Load: 'load', Atoi: 'isInteger', [SIGNATURE]: 'function readPositive(env, name, fallback)' },
  }),
];
