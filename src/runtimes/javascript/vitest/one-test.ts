import type { Ending } from '../../../engine/compare/interpreter';
import type { Answer, Members, Value } from '../../../engine/compare/values';
import { atLines } from '../../../engine/text/prose';
import type { StandInValue } from '../harness/model';
import { expected } from './expected';
import { isClass, type PlainSample } from './plain';
import { CONSOLE, type Subject } from './subject';
import { isBuiltIn } from './trim';

const NAME = /^[A-Za-z_$][\w$]*$/;
const TAKEN =
  'file mocks subject expect test vi load default delete new class function in for if switch catch throw return import export var let const this with void try do case'.split(
    ' ',
  );
const LONGEST_TITLE = 60;

/** Writes one test: the mocks, the call, and all that it is seen to do. */
export class OneTest {
  /** The names that it needs from the file. */
  readonly needs = new Set<string>();
  readonly #taken = new Set(TAKEN);
  readonly #lines: string[] = [];
  readonly #checks: string[] = [];
  /** What the harness calls a thing that can change, and what the test does. */
  readonly #names = new Map<string, string>();

  constructor(
    private readonly sample: PlainSample,
    private readonly subject: Subject,
    private readonly isAsync: boolean,
  ) {}

  /** `newLines` are those that no earlier test reaches. */
  write(newLines: number[]): string {
    const { input, run } = this.sample;
    const ending = run.endings[0] as Exclude<Ending, { kind: 'stopped' }>;
    const mocks = Object.entries(input.world).map(([name, value]) => {
      const shown = name === CONSOLE ? 'console' : name;
      const code = this.#value(value, shown);
      this.#names.set(name, `mocks.${shown}`);
      return code === shown ? code : `${shown}: ${code}`;
    });
    this.#lines.push(
      ...(mocks.length
        ? [`const mocks = ${wrapped(mocks)};`, 'const file = await load(mocks);']
        : ['const file = await load();']),
    );
    const outcome = this.#outcome(this.#call(), ending);
    const place = newLines.length ? ` (${atLines(newLines)})` : '';
    const title =
      ending.kind === 'threw' ? `throws ${ending.type}` : `gives ${shortened(this.#given(ending))}`;
    const body = [...this.#lines, '', outcome, ...this.#changes(), ...this.#checks].join('\n');
    return `test(${JSON.stringify(title.replaceAll('"', "'") + place)}, async () => {\n${body.replace(/^(?=.)/gm, '  ')}\n});`;
  }

  #claim(word: string): string {
    const stem = NAME.test(word) ? word : 'mock';
    let name = stem;
    for (let count = 2; this.#taken.has(name); count++) name = stem + count;
    this.#taken.add(name);
    return name;
  }

  #inFile(path: string): string {
    this.needs.add(path.split(/[.[]/)[0] ?? path);
    return `file.${path}`;
  }

  #call(): string {
    const { input, run } = this.sample;
    const { holder, member, kind, parameters, hasRest, isGenerator } = this.subject;
    const values = input.arguments.map((value, index) => {
      const word = parameters[index] ?? 'argument';
      const spread = hasRest && index === parameters.length - 1 && value.kind === 'list' ? '...' : '';
      const code = this.#value(value, word);
      if (!Object.hasOwn(run.changes, word) && code.length < 40) return spread + code;
      const name = this.#claim(word);
      this.#names.set(word, name);
      this.#lines.push(`const ${name} = ${code};`);
      return spread + name;
    });
    while (values.at(-1) === 'undefined') values.pop();
    const isBorrowed = this.subject.receiver === 'plain';
    const list = (isBorrowed ? [this.#receiver(), ...values] : values).join(', ');
    if (kind === 'constructor') return `new ${this.#inFile(holder)}(${list})`;
    const callee =
      kind === 'function'
        ? this.#inFile(holder) + (isBorrowed ? '.call' : '')
        : `${this.#receiver()}.${member}`;
    if (kind === 'get' || kind === 'set')
      return kind === 'get' ? callee : `void (${callee} = ${list || 'undefined'})`;
    return isGenerator ? `[...${callee}(${list})]` : `${callee}(${list})`;
  }

  #receiver(): string {
    const { receiver } = this.sample.input;
    const holder = this.#inFile(this.subject.holder);
    const made = {
      plain: '{}',
      holder,
      new: `new ${holder}()`,
      prototype: `Object.create(${holder}.prototype)`,
    }[this.subject.receiver ?? 'holder'];
    const fields = this.#fields(
      (receiver?.kind === 'record' ? receiver.fields : (receiver as StandInValue).members) ?? {},
    );
    this.#lines.push(
      `const subject = ${made === '{}' ? fields : fields === '{}' ? made : `Object.assign(${made}, ${fields})`};`,
    );
    this.#names.set('this', 'subject');
    return 'subject';
  }

  #outcome(call: string, ending: Exclude<Ending, { kind: 'stopped' }>): string {
    const result = this.isAsync ? `await ${call}` : call;
    if (ending.kind === 'returned') {
      const value = expected(this.#given(ending));
      if (value === 'undefined') return `expect(${result}).toBeUndefined();`;
      return `expect(${result}).${value ? `toEqual(${value})` : 'toBeDefined()'};`;
    }
    const type = this.#errorType(ending.type);
    if (!this.isAsync) return `expect(() => ${call}).toThrow(${type ?? ''});`;
    return `await expect(async () => ${call}).rejects.${type ? `toBeInstanceOf(${type})` : 'toBeDefined()'};`;
  }

  #given({ value }: { value: string }): string {
    const yields = this.sample.run.events.flatMap(({ kind, text }) => (kind === 'yield' ? [text] : []));
    return this.subject.isGenerator ? `[${yields.join(', ')}]` : value;
  }

  #errorType(name: string): string | undefined {
    if (this.subject.inView.includes(name)) return this.#inFile(name);
    if (this.sample.input.world[name]?.kind === 'stand-in')
      return name.endsWith('Error') ? `mocks.${name}` : undefined;
    return isBuiltIn(name) && name.endsWith('Error') ? name : undefined;
  }

  #changes(): string[] {
    return Object.entries(this.sample.run.changes).flatMap(([key, shown]) => {
      const [root = key] = key.split('.');
      const known =
        this.#names.get(root) ?? (this.subject.inView.includes(root) ? this.#inFile(root) : undefined);
      const isReplaced = key === root && known?.startsWith('mocks.') && !/^[[{n]/.test(shown);
      const value = expected(shown);
      return known && value && !isReplaced && !key.includes('#')
        ? [`expect(${known}${key.slice(root.length)}).toEqual(${value});`]
        : [];
    });
  }

  #value(value: Value, word: string): string {
    const each = (items: Value[]): string =>
      wrapped(
        items.map((item) => this.#value(item, word)),
        '[]',
      );
    switch (value.kind) {
      case 'null':
        return 'null';
      case 'missing':
        return 'undefined';
      case 'boolean':
      case 'number':
        return Object.is(value.value, -0) ? '-0' : String(value.value);
      case 'text':
        return JSON.stringify(value.value);
      case 'date':
        return `new Date("${new Date(value.value).toISOString()}")`;
      case 'list':
      case 'tuple':
        return each(value.items);
      case 'set':
        return `new Set(${each(value.items)})`;
      case 'map':
        return `new Map(${wrapped(value.entries.map(each), '[]')})`;
      case 'named':
        return this.#inFile(value.name);
      case 'record':
        return value.type && this.subject.inView.includes(value.type)
          ? `Object.assign(Object.create(${this.#inFile(value.type)}.prototype), ${this.#fields(value.fields)})`
          : this.#fields(value.fields);
      case 'stand-in':
        return this.#mock(value, word);
    }
  }

  #fields(members: Members): string {
    return wrapped(
      Object.entries(members).map(([key, member]) => {
        const code = this.#value(member, key);
        return code === key && !/^\d|^(?:null|true|false|undefined)$/.test(key)
          ? key
          : `${NAME.test(key) ? key : JSON.stringify(key)}: ${code}`;
      }),
    );
  }

  #mock({ id, members = {}, answers = [], isAsync }: StandInValue, word: string): string {
    const uses = this.sample.uses.filter((use) => use.id === id);
    if (isClass(uses))
      return /(?:Error|Exception)$/.test(word) ? `class ${word} extends Error {}` : 'class {}';
    const isConstructor = uses.some(({ as }) => as.includes('constructor'));
    const bodies = answers.map((answer) => this.#answer(answer, word, isAsync, isConstructor));
    const last = bodies.pop() ?? '';
    const mock = `vi.fn(${last === '() => undefined' ? '' : last})${bodies.map((body) => `\n  .mockImplementationOnce(${body})`).join('')}`;
    const fields = this.#fields(members);
    const name = this.#claim(word);
    this.#lines.push(`const ${name} = ${fields === '{}' ? mock : `Object.assign(${mock}, ${fields})`};`);
    const calls = uses.flatMap((use) => use.calls.map(({ values }) => values));
    const all = calls.length > 0 && expected(`[${calls.join(', ')}]`);
    this.#checks.push(
      all
        ? `expect(${name}.mock.calls).toEqual(${all});`
        : `expect(${name}).toHaveBeenCalledTimes(${calls.length});`,
    );
    return name;
  }

  #answer(answer: Answer, word: string, isAsync = false, isConstructor = false): string {
    const start = isConstructor ? 'function ()' : `${isAsync ? 'async ' : ''}() =>`;
    if ('fails' in answer) {
      const type =
        this.#errorType(answer.fails) ?? `(class ${answer.fails.replace(/\W/g, '')} extends Error {})`;
      return `${start} { throw new ${type}("${word} failed"); }`;
    }
    const code = this.#value(answer.gives, word);
    if (isConstructor) return `${start} { return ${code.startsWith('"') ? `Object(${code})` : code}; }`;
    return `${start} ${code.startsWith('{') ? `(${code})` : code}`;
  }
}

/** On one line if it fits, and else one item a line. */
function wrapped(items: string[], [open, close]: Iterable<string> = '{}'): string {
  const line = items.join(', ');
  if (!line || (line.length < 72 && !line.includes('\n')))
    return open === '{' && line ? `{ ${line} }` : `${open}${line}${close}`;
  return `${open}\n${items.join(',\n').replace(/^/gm, '  ')},\n${close}`;
}

function shortened(text: string): string {
  return text.length > LONGEST_TITLE ? `${text.slice(0, LONGEST_TITLE - 1)}…` : text;
}
