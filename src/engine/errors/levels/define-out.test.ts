import { describe, expect, it } from 'vitest';
import { dedent } from '../../../../grammars/testing';
import { reviewOf } from '../../../../grammars/testing-errors';
import { skipId } from '../excuses';

const UNSET = `
  def _remove(name):
      if name not in values:
          raise KeyError("not found")
      del values[name]
`;
const key = '_remove';
const caller = (name: string, handling: string) => `
  def ${name}():
      try:
          _remove("${name}")
      except KeyError:
          ${handling}
`;

describe('removing what is absent', () => {
  it('asks one question at a time while no caller is in view', async () => {
    const asked = async (says: boolean[]) => (await reviewOf('python', UNSET, { key, says })).errors.rows[0]!;
    expect(await asked([])).toMatchObject({
      technique: 'define-out',
      gate: 'OPEN',
      question: {
        text: 'Could every caller carry on without being told that the thing to remove is already gone?',
      },
    });
    expect((await asked([true])).question?.text).toMatch(/^Does it happen in normal use/);
    const passed = await asked([true, true]);
    expect(passed).toMatchObject({ gate: 'PASS', raises: { before: 1, after: 0 }, sketch: { exact: false } });
    expect(passed.steps[0]!.requirements?.map(({ holds }) => holds)).toEqual([true, true, true]);
    expect(passed.sketch?.summary).toMatch(/^Behaviour changes/);
  });

  it.each([[[false]], [[true, false]]])('fails fast after the answers %j', async (says) => {
    const { errors, table } = await reviewOf('python', UNSET, { key, says });
    expect(table).toEqual(['expose PASS']);
    expect(errors.rows[0]!.steps.map(({ level }) => level)).toEqual([
      'define-out',
      'mask',
      'aggregate',
      'crash',
      'expose',
    ]);
  });

  it('passes when every caller ignores it, and takes their handlers out', async () => {
    const { errors, after } = await reviewOf('python', UNSET + caller('a', 'pass') + caller('b', 'pass'), {
      key,
    });
    expect(errors.rows[0]).toMatchObject({ gate: 'PASS', handlers: { before: 2, after: 0 } });
    expect(after()).toBe(
      dedent(`
        def _remove(name):
            if name not in values:
                return
            del values[name]

        def a():
            _remove("a")

        def b():
            _remove("b")
      `),
    );
  });

  it.each([
    ['is public in a library', (UNSET + caller('a', 'pass')).replaceAll('_remove', 'remove'), 'remove'],
    ['is passed as a value', `${UNSET + caller('a', 'pass')}  hooks = [_remove]`, key],
    [
      'has a call that cannot be resolved',
      `${UNSET + caller('a', 'pass')}  def b(x):\n      x._remove(1)`,
      key,
    ],
  ])('does not pass for a function that %s', async (_, sample, name) => {
    expect((await reviewOf('python', sample, { key: name })).table).toEqual(['define-out OPEN']);
  });

  it('fails, with the lines, when a caller detects it', async () => {
    const { errors } = await reviewOf(
      'python',
      UNSET + caller('a', 'pass') + caller('b', 'return page(404)'),
      { key },
    );
    expect(errors.rows[0]).toMatchObject({ technique: 'expose', gate: 'PASS' });
    expect(errors.rows[0]!.steps[0]).toMatchObject({
      outcome: 'FAIL',
      evidence: [{ within: 'b', lines: [15, 16] }],
    });
  });

  it('moves on when the level is skipped, and records the excuse', async () => {
    const { id } = (await reviewOf('python', UNSET, { key })).errors.rows[0]!;
    const own = { answers: { [skipId(id, 'define-out', 'overkill')]: true } };
    const { errors, checklist } = await reviewOf('python', `\n  # moved down\n${UNSET}`, { key, own });
    expect(errors.rows[0]!.steps[0]).toMatchObject({ outcome: 'skipped', excuse: 'overkill' });
    expect(checklist.transformation[0]).toMatchObject({ state: 'failed', excuse: 'overkill' });
  });

  it.each([
    [
      'go',
      'func deleteUser(id int) error {\n\tif _, ok := users[id]; !ok {\n\t\treturn ErrNotFound\n\t}\n\tdelete(users, id)\n\treturn nil\n}',
      'return ErrNotFound',
      'return nil',
    ],
    [
      'rust',
      'fn deleteUser(id: u32) -> Result<(), E> {\n    if !has(id) {\n        return Err(E::NotFound);\n    }\n    Ok(())\n}',
      'Err(E::NotFound)',
      'Ok(())',
    ],
    [
      'java',
      'void deleteUser(int id) {\n  if (!has(id)) throw new NoSuchElementException();\n  users.remove(id);\n}',
      'throw new NoSuchElementException()',
      'return',
    ],
    [
      'typescript',
      'function deleteUser(id: string) {\n  if (!has(id)) return Promise.reject(new Error("not found"));\n  return db.del(id);\n}',
      'reject(new Error("not found"))',
      'resolve()',
    ],
  ])('is found and drafted in %s', async (language, sample, from, to) => {
    const { after } = await reviewOf(language, sample, { key: 'deleteUser', says: [true, true] });
    expect(after()).toBe(`${sample.replace(from, to)}\n`);
  });

  it('takes a 404 for an error, and answers as the function does on success', async () => {
    const route = (reply: string) =>
      `function deleteUser(req, res) {\n  if (!has(req.id)) return ${reply};\n  drop(req.id);\n  return res.status(204).end();\n}`;
    const { after } = await reviewOf('javascript', route('res.status(404).end()'), {
      key: 'deleteUser',
      says: [true, true],
    });
    expect(after()).toBe(`${route('res.status(204).end()')}\n`);
  });

  it('knows a case that is defined out already', async () => {
    const { errors } = await reviewOf(
      'python',
      'def subject(p):\n  try:\n    os.remove(p)\n  except FileNotFoundError:\n    pass',
    );
    expect(errors.rows).toMatchObject([{ technique: 'define-out', gate: 'PASS', wantsAttention: false }]);
  });
});

describe('the other signs', () => {
  const guarded = (head: string, test: string, error: string, rest: string) =>
    `def ${head}:\n  if ${test}:\n    raise ${error}\n  ${rest}`;
  const first = async (sample: string, says: boolean[] = []) =>
    reviewOf('python', sample, { key: /def (\w+)/.exec(sample)![1], says });

  it.each([
    [guarded('add_tag(tag)', 'tag in tags', 'Clash("already exists")', 'tags.add(tag)'), '    return\n'],
    [
      guarded('notify(users)', 'not users', 'Empty()', 'for u in users: ping(u)'),
      'def notify(users):\n  for u',
    ],
    [guarded('take(n)', 'n > len(rows)', 'Bad("out of range")', 'return rows[:n]'), '    n = len(rows)\n'],
    [
      guarded('slice(a, b)', 'a < 0 or b > len(rows)', 'Bad("out of range")', 'return rows[a:b]'),
      '  if a < 0:\n    a = 0\n  if b > len(rows):\n    b = len(rows)\n',
    ],
  ])('fires on %s', async (sample, drafted) => {
    expect((await first(sample)).table).toEqual(['define-out OPEN']);
    expect((await first(sample, [true, true])).after()).toContain(drafted);
  });

  it.each([
    guarded('find_user(id)', 'id not in users', 'Missing("not found")', 'return users[id]'),
    guarded('remove_first()', 'not xs', 'NoSuchElement()', 'return xs.pop(0)'),
    guarded('slice(a, b)', 'a is None or b > len(rows)', 'Bad("out of range")', 'return rows[a:b]'),
    `${guarded('remove(x)', 'x not in xs', 'KeyError(x)', 'discard(x)')}\ndef discard(x):\n  xs.drop(x)`,
    guarded('mean(xs)', 'not xs', 'Empty()', 'return sum(xs) / len(xs)'),
    guarded('withdraw(n)', 'n > balance', 'Bad("exceeds the balance")', 'pay(n)'),
  ])('does not fire on %s', async (sample) => {
    expect((await first(sample)).errors.rows[0]!.steps[0]).toMatchObject({
      level: 'define-out',
      outcome: 'no-sign',
    });
  });

  it('never lets a new value be dropped in silence', async () => {
    const sample = guarded(
      'add_user(id, user)',
      'id in users',
      'Clash("already exists")',
      'users[id] = user',
    );
    expect((await first(sample)).errors.rows[0]!.steps[0]).toMatchObject({
      outcome: 'FAIL',
      overruledBy: 'data-loss',
    });
  });

  it('removes a check that cannot fail, unless its variable has changed', async () => {
    const twice = (between: string) =>
      `def subject(n):\n  if n < 0:\n    return\n  ${between}\n  if n < 0:\n    raise Bad()\n  use(n)`;
    expect((await first(twice('show(n)'))).after()).toBe(
      'def subject(n):\n  if n < 0:\n    return\n  show(n)\n  use(n)\n',
    );
    expect((await first(twice('n -= 1'))).table).toEqual(['expose OPEN']);
  });
});

it('keeps the error when only the name of the new value is known to be there', async () => {
  const sample =
    'void add(Rule rule) {\n  if (rules.containsKey(rule.name())) throw new Clash("already exists");\n  rules.put(rule.name(), rule);\n}';
  const { errors } = await reviewOf('java', sample, { key: 'add' });
  expect(errors.rows[0]!.steps[0]).toMatchObject({ outcome: 'FAIL', overruledBy: 'data-loss' });
});
