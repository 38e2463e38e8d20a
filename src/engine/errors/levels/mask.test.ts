import { describe, expect, it } from 'vitest';
import { dedent } from '../../../../grammars/testing';
import { reviewOf } from '../../../../grammars/testing-errors';

const theme = (name: string) => `
  export function ${name}(user) {
    if (!user.theme) throw new NoTheme();
    return user.theme;
  }
`;
const page = (name: string, fallback: string) => `
  import { ${name} } from './sample';
  export function render(user) {
    try {
      return ${name}(user);
    } catch {
      return ${fallback};
    }
  }
`;
const scene = (name: string, a: string, b: string) => ({
  key: name,
  others: { 'a.js': page(name, a), 'b.js': page(name, b) },
});

describe('masking', () => {
  it('passes when every caller of an application defaults alike, across files', async () => {
    const { errors, after } = await reviewOf('javascript', theme('themeOf'), {
      ...scene('themeOf', "'light'", "'light'"),
      codeRole: 'application',
    });
    expect(errors.rows[0]).toMatchObject({
      technique: 'mask',
      gate: 'PASS',
      handlers: { before: 2, after: 0 },
    });
    expect(after()).toContain("if (!user.theme) return 'light';");
    expect(after('b.js')).toContain('render(user) {\n  return themeOf(user);\n}');
  });

  it('asks about the callers that a library cannot see', async () => {
    const alike = scene('themeOf', "'light'", "'light'");
    const tables = [[], [true], [false]].map(
      async (says) => (await reviewOf('javascript', theme('themeOf'), { ...alike, says })).table,
    );
    expect(await Promise.all(tables)).toEqual([['mask OPEN'], ['mask PASS'], ['expose PASS']]);
  });

  it('exposes an error on which callers differ', async () => {
    const { errors } = await reviewOf('javascript', theme('themeOf'), scene('themeOf', "'light'", "'dark'"));
    expect(errors.rows[0]).toMatchObject({ technique: 'expose', gate: 'PASS' });
    expect(errors.rows[0]!.steps[1]).toMatchObject({
      outcome: 'FAIL',
      evidence: [{ path: 'a.js' }, { path: 'b.js' }],
    });
  });

  it('never masks the failure of a write', async () => {
    const { errors } = await reviewOf('javascript', theme('saveTheme'), {
      ...scene('saveTheme', 'null', 'null'),
      codeRole: 'application',
    });
    expect(errors.rows[0]!.steps[1]).toMatchObject({ level: 'mask', overruledBy: 'data-loss' });
  });

  it('reads dropped errors in Go and Rust, but not one that is returned later', async () => {
    const go = (use: string) =>
      `func warm() error {\n\treturn errors.New("cold")\n}\nfunc a() { _ = warm() }\nfunc b() error {\n${use}\n}`;
    expect((await reviewOf('go', go('_ = warm()\nreturn nil'), { key: 'warm' })).table).toEqual([
      'mask PASS',
    ]);
    const later = go('err := warm()\nif err != nil {\n}\nreturn err');
    expect((await reviewOf('go', later, { key: 'warm' })).table).toEqual(['expose PASS']);
    const rust =
      'fn port() -> Result<u16, E> {\n  Err(E::Unset)\n}\nfn a() { port().unwrap_or(80); }\nfn b() { port().unwrap_or(80); }';
    expect((await reviewOf('rust', rust, { key: 'port' })).after()).toContain('return Ok(80);');
  });

  it('does not take callers that drop their work for callers that ignore it', async () => {
    const caller = (name: string) =>
      `def ${name}():\n  try:\n    x = _get()\n  except Bad:\n    return\n  use(x)\n`;
    const { errors } = await reviewOf('python', `def _get():\n  raise Bad()\n${caller('a')}${caller('b')}`, {
      key: '_get',
    });
    expect(errors.rows[0]!.steps[1]).toMatchObject({
      outcome: 'FAIL',
      reason: expect.stringContaining('gives up'),
    });
  });

  it('moves a retry loop down', async () => {
    const retrying = (name: string) => `
      def ${name}():
          for attempt in range(3):
              try:
                  return _ping()
              except Busy:
                  sleep(1)
    `;
    const sample = `\n      def _ping():\n          if busy():\n              raise Busy()\n          return pong()\n${retrying('a')}${retrying('b')}`;
    const { after, errors } = await reviewOf('python', sample.replace(/ +\n/g, '\n'), { key: '_ping' });
    expect(errors.rows[0]!.handlers).toEqual({ before: 2, after: 1 });
    expect(after()).toBe(
      dedent(`
        def _ping():
            for attempt in range(3):
                try:
                    if busy():
                        raise Busy()
                    return pong()
                except Busy:
                    sleep(1)

        def a():
            return _ping()

        def b():
            return _ping()
      `),
    );
  });

  it.each([
    ['db.save(x)', '', 'mask FAIL'],
    ['db.save(x)', '/* best effort */', 'mask OPEN'],
    ['warm(x)', '', 'mask OPEN'],
    ['x.close()', '', 'mask PASS'],
    ['return parse(x)', 'return null;', 'mask OPEN'],
    ['warm(x)', 'console.error("cold");', 'mask OPEN'],
  ])('judges a handler around %s that holds "%s"', async (step, handling, row) => {
    expect(
      (await reviewOf('javascript', `function subject(x) { try { ${step} } catch { ${handling} } }`)).table,
    ).toEqual([row]);
  });
});

it('sees no loss of data when the report of another failure cannot be sent', async () => {
  const sample = 'function subject() { try { run(); } catch (e) { try { peer.send(e); } catch (f) {} } }';
  expect((await reviewOf('javascript', sample)).table).not.toContain('mask FAIL');
});
