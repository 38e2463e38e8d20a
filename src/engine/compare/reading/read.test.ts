import { expect, test } from 'vitest';
import { loadReader } from '../../../../grammars/load';
import { unitWithKey } from '../../outline/units';
import { changeBetween } from './read';

async function changeIn(language: string, before: string, after: string) {
  const reader = await loadReader(language);
  const version = (text: string) => {
    const outline = reader.read({ path: 'a', text });
    expect(outline.syntaxErrors).toEqual([]);
    return {
      outline,
      fn: outline.units.find(({ name }) => name === 'load') ?? unitWithKey(outline, 'load')!,
    };
  };
  return changeBetween(version(before), version(after));
}

const setting = (name: string, fallback: number) => `
  ${name} := ${fallback}
  if raw := os.Getenv("${name.toUpperCase()}"); raw != "" {
    n, err := strconv.Atoi(raw)
    if err != nil || n < 1 { return nil, fmt.Errorf("bad %q", raw) }
    ${name} = n
  }`;
const load = (body: string) =>
  `package a\nfunc load() (*Config, error) {${body}\n  return open(port, workers), nil\n}\n`;
const START = load(setting('port', 8080) + setting('workers', 4));
const call = (name: string, fallback: number) =>
  `\n  ${name}, err := positive("${name.toUpperCase()}", ${fallback})\n  if err != nil { return nil, err }`;
const HONEST = `${load(call('port', 8080) + call('workers', 4))}
func positive(name string, fallback int) (int, error) {
  raw := os.Getenv(name)
  if raw == "" { return fallback, nil }
  n, err := strconv.Atoi(raw)
  if err != nil || n < 1 { return 0, fmt.Errorf("bad %q", raw) }
  return n, nil
}`;

test('an honest helper raises no alarm', async () => {
  expect(await changeIn('go', START, HONEST)).toBeUndefined();
});

test.each([
  [
    'swapped defaults',
    HONEST.replace('8080', '@').replace(', 4)', ', 8080)').replace('@', '4'),
    /`4` on line 3 has changed places with `8080`/,
  ],
  ['swapped arguments', HONEST.replace('open(port, workers)', 'open(workers, port)'), /in another order/],
  [
    'an ignored error',
    HONEST.replace(/, err (:= positive.*)\n.*/g, ', _ $1'),
    /`positive\("PORT", 8080\)` on line 3 can give is now thrown away/,
  ],
])('finds %s', async (_, after, expected) => {
  expect(await changeIn('go', START, after)).toMatch(expected);
});

test('follows values from cases into a table', async () => {
  const before =
    'class A { int load(String k) { switch (k) { case "a": return 10; case "b": return 20; default: return 0; } } }';
  const after = (a: number, b: number) =>
    `class A { int load(String k) { Map<String, Integer> m = new HashMap<>(); m.put("a", ${a}); m.put("b", ${b}); return m.getOrDefault(k, 0); } }`;
  expect(await changeIn('java', before, after(10, 20))).toBeUndefined();
  expect(await changeIn('java', before, after(20, 10))).toMatch(/changed places/);
});

test('finds a lost `?` and a new empty handler', async () => {
  const rust = (line: string) => `fn load(f: File) -> Result<()> { ${line} Ok(()) }`;
  expect(await changeIn('rust', rust('f.flush()?;'), rust('let _ = f.flush();'))).toMatch(/thrown away/);
  const java = (body: string) => `class A { void load() { ${body} } }`;
  expect(await changeIn('java', java('save();'), java('try { save(); } catch (Exception e) {}'))).toMatch(
    /swallows/,
  );
});

test('follows values from a ladder of `equals` into a switch', async () => {
  const java = (body: string) => `class A { int load(String k) { ${body} return 0; } }`;
  const ladder = java('if (k.equals("bike")) { return 12; } else if (k.equals("van")) { return 20; }');
  const cases = (bike: number, van: number) =>
    java(`switch (k) { case "van": return ${van}; case "bike": return ${bike}; }`);
  expect(await changeIn('java', ladder, cases(12, 20))).toBeUndefined();
  expect(await changeIn('java', ladder, cases(20, 12))).toMatch(/changed places/);
});

test('finds a Go error that is overwritten, or checked and then ignored', async () => {
  const go = (body: string) => `package a\nfunc load() error {\n${body}\nreturn nil\n}\n`;
  const check = 'if err != nil {\nreturn err\n}';
  const checked = go(`err := open()\n${check}\nerr = save()\n${check}`);
  const inline = (call: string) => `if err := ${call}; err != nil {\nreturn err\n}`;
  expect(await changeIn('go', checked, go(`${inline('open()')}\n${inline('save()')}`))).toBeUndefined();
  expect(await changeIn('go', checked, go(`err := open()\nerr = save()\n${check}`))).toMatch(/`open\(\)`/);
  expect(await changeIn('go', checked, checked.replace('return err', 'return nil'))).toMatch(/swallows/);
});
