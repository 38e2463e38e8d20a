import { describe, expect, it } from 'vitest';
import { dedent } from '../../../../grammars/testing';
import { reviewOf } from '../../../../grammars/testing-errors';

const python = (handlers: [head: string, ...body: string[]][], call = 'load(p)') =>
  ['def subject(p):', '    try:', `        ${call}`]
    .concat(
      handlers.flatMap(([head, ...body]) => [
        `    except ${head}:`,
        ...body.map((line) => `        ${line}`),
      ]),
    )
    .join('\n');
const java = (handlers: string[]) =>
  `void subject() {\n  try {\n    load();\n  }${handlers.map((handler) => ` catch ${handler}`).join('')}\n}`;
const sketchOf = async (language: string, sample: string) => {
  const { errors, after } = await reviewOf(language, sample);
  return { exact: errors.rows.find(({ sketch }) => sketch)?.sketch?.exact, after: after() };
};

describe('identical handlers', () => {
  it('join exactly, and keep every comment', async () => {
    const sample = python([
      ['OSError as e', 'report(e)  # the disk'],
      ['ValueError as problem', '# the format', 'report(problem)'],
    ]);
    expect(await sketchOf('python', sample)).toEqual({
      exact: true,
      after: `${python([['(OSError, ValueError) as e', '# the format', 'report(e)  # the disk']])}\n`,
    });
  });

  it.each([
    [
      'another stands between them',
      python([
        ['KeyError', 'a()'],
        ['UnicodeError', 'b()'],
        ['ValueError', 'a()'],
      ]),
    ],
    [
      'a name may hold a tuple',
      python([
        ['OSError', 'a()'],
        ['ERRORS', 'a()'],
      ]),
    ],
    [
      'a name may be undefined',
      python([
        ['OSError', 'a()'],
        ['WindowsError', 'a()'],
      ]),
    ],
  ])('are a draft when %s', async (_, sample) => {
    expect((await sketchOf('python', sample)).exact).toBe(false);
  });

  it('are told from handlers that have the same tokens, nested differently', async () => {
    const sample = python([
      ['OSError', 'if p:', '    a()', 'b()'],
      ['KeyError', 'if p:', '    a()', '    b()'],
    ]);
    expect((await sketchOf('python', sample)).after).toBeUndefined();
  });

  it('share one try exactly only while no step has locals of its own', async () => {
    const attempt = (...steps: string[]) =>
      `  try {\n${steps.map((step) => `    ${step};\n`).join('')}  } catch {\n    return 0;\n  }\n`;
    const around = (body: string) => `function subject() {\n${body}}\n`;
    expect(await sketchOf('javascript', around(attempt('a()') + attempt('b()')))).toEqual({
      exact: true,
      after: around(attempt('a()', 'b()')),
    });
    expect((await sketchOf('javascript', around(attempt('const b = a()') + attempt('b()')))).exact).toBe(
      false,
    );
  });

  it('keep only the superclass in a multi-catch', async () => {
    const handler = (type: string) => `(${type} e) {\n    throw new RuntimeException(e);\n  }`;
    expect(
      await sketchOf('java', java(['FileNotFoundException', 'IOException', 'SQLException'].map(handler))),
    ).toEqual({
      exact: true,
      after: `${java([handler('IOException | SQLException')])}\n`,
    });
    expect((await sketchOf('java', java(['Mine', 'IOException'].map(handler)))).exact).toBe(false);
  });

  it('are a draft where the wider type could pick another overload', async () => {
    const sample = java(['IOException', 'SQLException'].map((type) => `(${type} e) { show(e); }`));
    expect((await sketchOf('java', sample)).exact).toBe(false);
  });

  it('join the arms of a match', async () => {
    const arms = (...patterns: string[]) =>
      `fn subject() -> u8 {\n  match load() {\n    Ok(n) => n,\n${patterns.map((pattern) => `    ${pattern} => fallback(),\n`).join('')}  }\n}`;
    expect((await sketchOf('rust', arms('Err(E::A)', 'Err(E::B)'))).after).toBe(
      `${arms('Err(E::A) | Err(E::B)')}\n`,
    );
  });
});

describe('handlers that match but for the message', () => {
  const three = (types: string[], call?: string) =>
    python(
      types.map((type) => [`${type} as e`, `log.error("${type} failed: %s", e)`, 'return None']),
      call,
    );

  it('become one that keeps each message', async () => {
    const { errors, after } = await reviewOf('python', three(['A', 'B', 'C']));
    expect(errors.rows).toMatchObject([
      { technique: 'aggregate', gate: 'PASS', handlers: { before: 3, after: 1 } },
    ]);
    expect(after()).toBe(
      dedent(`
        def subject(p):
            try:
                load(p)
            except (A, B, C) as e:
                messages = {
                    A: "A failed: %s",
                    B: "B failed: %s",
                    C: "C failed: %s",
                }
                message = next(text for kind, text in messages.items() if isinstance(e, kind))
                log.error(message, e)
                return None
      `),
    );
  });

  it('share one try when each step gives up', async () => {
    const step = (name: string) =>
      `  try {\n    await ${name}();\n  } catch (e) {\n    console.error('Could not ${name}', e);\n    return;\n  }\n`;
    const { after } = await sketchOf(
      'javascript',
      `async function subject() {\n${step('a')}  // then\n${step('b')}${step('c')}}`,
    );
    expect(after).toBe(
      dedent(`
        async function subject() {
          let message = 'Could not a';
          try {
            await a();
            // then
            message = 'Could not b';
            await b();
            message = 'Could not c';
            await c();
          } catch (e) {
            console.error(message, e);
            return;
          }
        }
      `),
    );
  });

  it('never draw a throw of their own into the try', async () => {
    const step = (name: string) => `  try { ${name}(); } catch (e) { log('Could not ${name}'); throw e; }\n`;
    const around = (between: string) =>
      `function subject(id) {\n${step('a')}${between}${step('b')}${step('c')}}`;
    expect((await sketchOf('javascript', around(''))).after).toContain(
      "  try {\n    a();\n    message = 'Could not b';\n    b();\n",
    );
    const { after } = await sketchOf('javascript', around('  if (!id) throw new Missing();\n'));
    expect(after).toContain("catch (e) { fail('Could not a', e); }\n  if (!id) throw new Missing();\n");
  });

  it('stay apart when each lets the next step run', async () => {
    const step = (name: string) =>
      `  try {\n    ${name}();\n  } catch (e) {\n    console.error('Could not ${name}', e);\n  }\n`;
    expect(
      (await reviewOf('javascript', `function subject() {\n${['a', 'b', 'c'].map(step).join('')}}`)).table,
    ).toEqual(['mask OPEN']);
  });

  it('are found among the arms that sort one caught error', async () => {
    const arm = (type: string) =>
      `if (e instanceof ${type}) {\n      log('${type} failed');\n      return null;\n    }`;
    const sample = `function subject() {\n  try {\n    load();\n  } catch (e) {\n    ${['A', 'B', 'C'].map(arm).join(' else ')}\n    throw e;\n  }\n}`;
    expect((await sketchOf('javascript', sample)).after).toContain(
      "if (e instanceof A || e instanceof B || e instanceof C) {\n      const message =\n        e instanceof A ? 'A failed' :\n",
    );
  });

  it('share a local function in Go, where wrapping alone is left in peace', async () => {
    const checks = (handling: (name: string) => string) =>
      `func subject() error {\n${['a', 'b', 'c'].map((name) => `\tif err := ${name}(); err != nil {\n${handling(name)}\n\t}\n`).join('')}\treturn nil\n}`;
    const { after } = await sketchOf(
      'go',
      checks((name) => `\t\tlog.Printf("${name}: %v", err)\n\t\treturn err`),
    );
    const declared =
      '\tfail := func(message string, err error) error {\n\t\tlog.Printf(message, err)\n\t\treturn err\n\t}\n';
    expect(after).toBe(
      `${checks((name) => `\t\treturn fail("${name}: %v", err)`).replace('\n', `\n${declared}`)}\n`,
    );
    const wrapped = await reviewOf(
      'go',
      checks((name) => `\t\treturn fmt.Errorf("${name}: %w", err)`),
    );
    expect(wrapped.errors.rows).toMatchObject([{ technique: 'expose', wantsAttention: false }]);
  });

  it.each([
    ['by their types', three(['ExpiredToken', 'InvalidCredentials', 'AccountLocked'])],
    ['by what they guard', three(['A', 'B', 'C'], 'authenticate(p)')],
  ])('are never joined for authentication errors known %s', async (_, sample) => {
    const { errors, after } = await reviewOf('python', sample);
    expect(after()).toBeUndefined();
    expect(errors.rows.map(({ steps }) => steps[2]?.overruledBy)).toEqual(['security']);
  });

  it('are joined for an author, who is no matter of security', async () => {
    expect((await reviewOf('python', three(['NoAuthor', 'BadAuthor', 'LongAuthor']))).table).toEqual([
      'aggregate PASS',
    ]);
  });

  it('are never joined across different retry rules', async () => {
    const retrying = (delays: number[]) =>
      python(delays.map((delay, index) => [`E${index}`, `log.info("try ${index}")`, `sleep(${delay})`]));
    const { errors } = await reviewOf('python', retrying([1, 5, 60]));
    expect(errors.rows.map(({ sketch, steps }) => [sketch, steps.at(-1)?.overruledBy])).toEqual(
      Array(3).fill([undefined, 'retry-rules']),
    );
    expect((await reviewOf('python', retrying([1, 1, 1]))).table).toEqual(['aggregate PASS']);
  });

  it('do not match when they give different codes', async () => {
    const sample = python(
      [400, 404, 409].map((status) => [`E${status}`, 'log.info("it failed")', `return reply(${status})`]),
    );
    expect((await reviewOf('python', sample)).table).toEqual(Array(3).fill('expose PASS'));
  });
});

it('asks for a shared place when many functions end in the same handler', async () => {
  const route = (name: string) =>
    `def ${name}():\n  try:\n    work()\n  except Exception as e:\n    log.error("${name} failed")\n    return reply(e)\n`;
  const routes = ['subject', 'b', 'c'].map(route);
  expect((await reviewOf('python', routes.join(''))).table).toEqual(['aggregate OPEN']);
  expect((await reviewOf('python', routes.join(''), { says: [true] })).errors.rows[0]!.handlers).toEqual({
    before: 3,
    after: 1,
  });
  expect((await reviewOf('python', routes.slice(0, 2).join(''))).table).toEqual(['expose PASS']);
});

describe('handlers that only look joinable', () => {
  it('do not take an empty tuple for a bare except', async () => {
    const sample = python([
      ['KeyError', 'a()'],
      ['()', 'a()'],
    ]);
    expect((await sketchOf('python', sample)).exact).toBeUndefined();
  });

  it('do not join exactly when a step declares a class', async () => {
    const attempt = (step: string) => `  try {\n    ${step}\n  } catch {\n    return 1;\n  }\n`;
    const sample = `function subject() {\n${attempt('use(Job);')}${attempt('class Job {}')}}`;
    expect((await sketchOf('typescript', sample)).exact).toBe(false);
  });
});
