import { describe, expect, it } from 'vitest';
import { reviewOf } from '../../../../grammars/testing-errors';

const go = (name: string, pack: string) =>
  `package ${pack}\nfunc ${name}() {\n\tif err := load(); err != nil {\n\t\tlog.Fatal(err)\n\t}\n}`;

describe('crashing', () => {
  it('passes in an entry point', async () => {
    expect((await reviewOf('go', go('main', 'main'), { key: 'main' })).table).toEqual(['crash PASS']);
  });

  it('fails in a library, until the user says that it is none', async () => {
    const library = await reviewOf('go', go('subject', 'config'));
    expect(library.errors.rows[0]!.steps.at(-1)).toMatchObject({
      level: 'crash',
      outcome: 'FAIL',
      overruledBy: 'library',
    });
    const switched = await reviewOf('go', go('subject', 'config'), { codeRole: 'application' });
    expect(switched.errors.role).toMatchObject({ value: 'application', inferred: 'library' });
    expect(switched.table).toEqual(['crash OPEN']);
  });

  it.each([
    [true, 'crash PASS'],
    [false, 'crash FAIL'],
  ])('follows the answer %s deep in an application', async (answer, row) => {
    expect((await reviewOf('go', go('subject', 'main'), { says: [answer] })).table).toEqual([row]);
  });

  it('infers an application from the entry point above a function', async () => {
    const script = 'def subject():\n  sys.exit("no port")\n\nif __name__ == "__main__":\n  subject()';
    expect((await reviewOf('python', script)).errors.role.inferred).toBe('application');
    const others = { 'other.py': 'from sample import subject\ndef other():\n  subject()' };
    expect((await reviewOf('python', script, { others })).errors.role.inferred).toBe('library');
  });

  it('does not take a module for a program because a program in another folder calls it', async () => {
    const roleWith = async (path: string) => {
      const others = { [path]: 'from sample import subject\ndef main():\n  subject()' };
      return (await reviewOf('python', 'def subject():\n  raise NoKey()', { others })).errors.role.inferred;
    };
    expect([await roleWith('run.py'), await roleWith('demo/run.py')]).toEqual(['application', 'library']);
  });

  it('asks about an exit inside a command, unless the user has called it a library', async () => {
    const [sample, others] = ['def subject():\n  sys.exit("no folder")', { 'cli/run.py': 'pass' }];
    expect((await reviewOf('python', sample, { others })).table).toEqual(['crash OPEN']);
    expect((await reviewOf('python', sample, { others, codeRole: 'library' })).table).toEqual(['crash FAIL']);
  });

  it('takes neither a clean exit nor an assertion for a crash', async () => {
    expect((await reviewOf('python', 'def subject():\n  sys.exit(0)')).table).toEqual([]);
    expect((await reviewOf('rust', 'pub fn subject() { unreachable!() }')).table).toEqual(['expose PASS']);
  });

  it('asks whether an unwrap in a library can really fail', async () => {
    const sample = 'pub fn subject(s: &str) -> u8 { s.parse().unwrap() }';
    expect((await reviewOf('rust', sample)).errors.rows).toMatchObject([
      { gate: 'OPEN', wantsAttention: false },
    ]);
    expect((await reviewOf('rust', sample, { says: [false] })).table).toEqual(['crash FAIL']);
  });

  it('stops in one place when every caller would', async () => {
    const caller = (name: string) =>
      `func ${name}() {\n\tif err := subject(); err != nil {\n\t\tlog.Fatal(err)\n\t}\n}\n`;
    const sample = `package main\nfunc subject() error {\n\treturn errors.New("no port")\n}\n${caller('a')}${caller('b')}`;
    const { table, after } = await reviewOf('go', sample);
    expect(table).toEqual(['crash PASS']);
    expect(after()).toContain('error {\n\tlog.Fatal(errors.New("no port"))\n');
    expect((await reviewOf('go', sample, { codeRole: 'library' })).table).toEqual(['expose PASS']);
  });
});
