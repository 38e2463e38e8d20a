import { describe, expect, it } from 'vitest';
import { dedent, rewriteWith } from '../../../../grammars/testing';
import { workspaceOf } from '../../../../grammars/testing-design';
import { parameterObject } from './parameter-object';

async function after(language: string, text: string): Promise<string | undefined> {
  return (await rewriteWith(parameterObject, language, dedent(text))).after;
}

describe('parameter-object', () => {
  it('moves a check into the type, spells out shorthands, and edits the callers in the file', async () => {
    const text = await after(
      'typescript',
      `
      function connect(host: string, port: number, user: string, tries: number, wait: number, quiet: boolean) {
        if (port < 1) throw new Error('bad port');
        return dial({ host }, user, tries, wait, quiet);
      }
      connect('a', 80, 'me', 1, 2, true);`,
    );
    expect(text).toContain(
      "constructor(host: string, port: number, user: string) {\n    if (port < 1) throw new Error('bad port');",
    );
    expect(text).toContain(
      dedent(`
        function connect(endpoint: Endpoint, tries: number, wait: number, quiet: boolean) {
          return dial({ host: endpoint.host }, endpoint.user, tries, wait, quiet);
        }
        connect(new Endpoint('a', 80, 'me'), 1, 2, true);`),
    );
  });

  it('keeps the type of a Go parameter that shared one, and the keys of a literal', async () => {
    const text = await after(
      'go',
      'func connect(name, host, user string, port, a, b int) {\n\tdial(Opts{host: host}, name)\n}',
    );
    expect(text).toContain(
      'func connect(name string, endpoint Endpoint, a, b int) {\n\tdial(Opts{host: endpoint.host}, name)',
    );
  });

  it('writes no type in JavaScript', async () => {
    const text = await after('javascript', 'function connect(host, port, user, a, b, c) {\n  dial(host);\n}');
    expect(text).toContain('function connect(endpoint, a, b, c) {\n  dial(endpoint.host);');
  });

  it('gives borrowed Rust fields a lifetime', async () => {
    const text = await after(
      'rust',
      'fn connect(host: &str, port: u16, user: &str, a: u8, b: u8, c: u8) -> Conn {\n    Conn { host }\n}',
    );
    expect(text).toContain("pub struct Endpoint<'a> {\n    host: &'a str,");
    expect(text).toContain('Conn { host: endpoint.host }');
  });

  it('finds values that are handed from one function to the next', async () => {
    const { sketch } = await rewriteWith(
      parameterObject,
      'java',
      `class Fares {
        int quoteTrip(int origin, int target, int seats) { return base(origin, target, seats); }
        int base(int origin, int target, int seats) { return seats; }
        int tax(int origin, int target, int seats) { return origin; }
      }`,
    );
    expect(sketch).toMatchObject({
      exact: false,
      summary: '`origin`, `target` and `seats` become one `TripDetails`.',
      after: { params: 1 },
    });
  });

  it('declines a list that is only long, and the plan says so too', async () => {
    const text = 'def run(source, limit, verbose, sink, order, retries):\n    return source\n';
    const reason = expect.stringContaining('a type would only be a bag of arguments');
    expect(await rewriteWith(parameterObject, 'python', text)).toEqual({ declined: reason });
    const { analyser, path } = await workspaceOf('python', text);
    expect((await analyser.plan({ path, key: 'run' }, 'parameters'))?.types).toEqual([
      { name: 'RunDetails', accepted: false, reason },
    ]);
  });

  it('says nothing of a short list', async () => {
    expect(await rewriteWith(parameterObject, 'python', 'def run(host, port, user):\n    pass\n')).toEqual(
      {},
    );
  });
});
