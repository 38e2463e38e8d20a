import { describe, expect, it } from 'vitest';
import { dedent, subjectFor } from '../../../../grammars/testing';
import { classify } from '../classify';
import type { Evidence, EvidenceTest } from '../model';

/** Gives the sentences that one test, leaning one way, has for a sample. */
const sentencesOf =
  (test: EvidenceTest, leans: Evidence['leans']) =>
  async (language: string, text: string): Promise<string[]> => {
    const { evidence } = classify(await subjectFor(language, dedent(text)));
    return evidence.filter((item) => item.test === test && item.leans === leans).map((item) => item.text);
  };

describe('domain', () => {
  const found = sentencesOf('domain', 'essential');
  const dispatch = (...bodies: string[]) => `
    function subject(shape) {
      switch (shape.kind) {
        ${bodies.map((body, index) => `case ${index}: return ${body};`).join(' ')}
      }
    }`;

  it('sees a dispatch whose arms differ, and none whose arms agree', async () => {
    expect(await found('javascript', dispatch('shape.side ** 2', 'disc(shape.radius)', '0'))).toEqual([
      'The `switch` on `shape.kind` chooses among three cases (lines 2–4). A reader needs only one case at a time.',
    ]);
    expect(await found('javascript', dispatch('box(shape)', 'box(shape)', 'box(shape)', '0'))).toEqual([]);
  });

  it('sees a scanner, and none in a loop that carries nothing', async () => {
    const scanner = `
      def subject(text, at):
          while at < len(text):
              if text[at] == '"':
                  return at
              at += 2 if text[at] == '^' else 1`;
    const filter = `
      def subject(text):
          for letter in text:
              if letter == '"' or letter == '^':
                  emit(letter)`;
    expect(await found('python', scanner)).toEqual([
      'The loop on `at < len(text)` is a scanner, carrying `at` from one pass to the next (lines 2–5). What one pass leaves, a later one uses, so this code belongs together.',
    ]);
    expect(await found('python', filter)).toEqual([]);
  });

  it('sees loops over dimensions, and one check for each rule', async () => {
    const grid = `
      func subject(grid Grid) {
        for y := 0; y < grid.height; y++ {
          for x := 0; x < grid.width; x++ { grid.paint(x, y) }
        }
      }`;
    const rules = `
      void subject(User user) {
        if (user.age < 18) throw new TooYoung();
        if (user.name.isEmpty()) throw new Nameless();
        if (user.banned) throw new Banned();
      }`;
    expect(await found('go', grid)).toEqual([
      'Two nested loops go through the data and decide little else (lines 2 and 3).',
    ]);
    expect(await found('java', rules)).toEqual([
      'Three early exits (lines 2, 3 and 4) each test something different: `user.age < 18`, `user.name.isEmpty()` and `user.banned`. A reader can forget each once past it, though together they account for all 3 effort points.',
    ]);
  });
});

describe('errors', () => {
  const handlers = (...bodies: string[]) => `
    def subject(job):
        try:
            job.run()
${['Timeout', 'Refused', 'Corrupt'].map((type, index) => `        except ${type}:\n            ${bodies[index]}`).join('\n')}`;
  const alike = handlers('report("slow")', 'report("refused")', 'report("corrupt")');
  const distinct = handlers('job.retry()', 'use_mirror(job)', 'job.cache.clear()');

  it('counts handlers that differ only in a message', async () => {
    expect(await sentencesOf('errors', 'accidental')('python', alike)).toEqual([
      'Three error handlers differ in no more than their text (lines 4, 6 and 8).',
    ]);
    expect(await sentencesOf('errors', 'essential')('python', alike)).toEqual([]);
  });

  it('keeps handlers that each recover in their own way', async () => {
    expect(await sentencesOf('errors', 'essential')('python', distinct)).toEqual([
      'Three error handlers each respond in their own way (lines 4, 6 and 8).',
    ]);
    expect(await sentencesOf('errors', 'accidental')('python', distinct)).toEqual([]);
  });

  it('holds passing a failure on against Rust, which has a sign for it, and not against Go', async () => {
    const steps = ['open', 'read', 'parse'];
    const rust = `fn subject(a: A) -> Result<A, E> {\n${steps.map((step) => `let a = match ${step}(a) { Ok(v) => v, Err(e) => return Err(e) };`).join('\n')}\nOk(a) }`;
    const go = `func subject(a A) error {\n${steps.map((step) => `if err := ${step}(a); err != nil { return err }`).join('\n')}\nreturn nil }`;
    expect(await sentencesOf('errors', 'accidental')('rust', rust)).toEqual([
      'A failure is passed on by hand, where `?` would do, first at the `match` on `open(a)` (lines 2, 3 and 4).',
    ]);
    expect(await sentencesOf('errors', 'accidental')('go', go)).toEqual([]);
    expect(await sentencesOf('errors', 'essential')('go', go)).toEqual([
      'Three steps are each checked on the spot, with an early exit (lines 2, 3 and 4). A reader can skim the checks, though they account for all 3 effort points.',
    ]);
  });
});

describe('sequence', () => {
  const steps = (...inputs: string[]) => `
    function subject(path) {
      const text = read(${inputs[0]});
      const tree = parse(${inputs[1]});
      const plan = optimise(${inputs[2]});
      return run(${inputs[3]});
    }`;

  it('sees steps that need one another, and not steps that only follow one another', async () => {
    const found = sentencesOf('sequence', 'essential');
    expect(await found('javascript', steps('path', 'text', 'tree', 'plan'))).toEqual([
      'Four steps (lines 2, 3, 4 and 5) build on one another: the data runs from `text` through `tree` to `plan`, which fixes their order.',
    ]);
    expect(await found('javascript', steps('path', 'path', 'path', 'path'))).toEqual([]);
  });

  const phases = (indent: string, opening: string, first: string, second: string) =>
    [
      'def subject(shop, at):',
      `    ${opening}`,
      ...[
        'for order in shop.orders:',
        `    if order.late(${first}):`,
        '        shop.remind(order, 2 if order.big else 1)',
        '    if order.lost:',
        `        ${second}`,
        'for shelf in shop.shelves:',
        '    while shelf.low():',
        '        try:',
        '            shelf.fill(shop.store)',
        '        except Empty:',
        `            ${second}`,
      ].map((line) => indent + line),
    ].join('\n');

  it('sees separate jobs, and none in parts that move the same cursor', async () => {
    const found = sentencesOf('sequence', 'accidental');
    expect(await found('python', phases('    ', 'shop.open()', 'shop.today', 'shop.count()'))).toEqual([
      'The loop over `shop.orders` (lines 3–7) and the loop over `shop.shelves` (lines 8–13) could each be a function of its own.',
    ]);
    expect(await found('python', phases('        ', 'while at < shop.end:', 'at', 'at += 1'))).toEqual([]);
  });
});

describe('duplication', () => {
  const found = sentencesOf('duplication', 'accidental');

  it('sees one loop written three times, though the copies are not the same shape', async () => {
    const search = (test: string) =>
      `for (const track of tracks) { if (${test}) { chosen.push(track.id); break; } }`;
    const tests = ['track.name === want.name', 'track.lang === want.lang', 'sameCodec(track, want)'];
    const text = `function subject(tracks, want, chosen) {\n${tests.map(search).join('\n')}\n}`;
    expect(await found('javascript', text)).toEqual([
      'The loop over `tracks` has two near copies (lines 2, 3 and 4). They differ in `name`, `lang` and `sameCodec`.',
    ]);
  });

  it('leaves two short copies, and the mirrored halves of an algorithm', async () => {
    const short = 'function subject(a) {\nif (a.left) visit(a.left);\nif (a.right) visit(a.right);\n}';
    const half = (side: string) =>
      `out[k++] = ${side}[${side}At++]; if (${side}At === ${side}.length) { drain(out, k); break; }`;
    const merge = `function subject(a, b, out, k, aAt, bAt) {\nwhile (true) {\nif (a[aAt] < b[bAt]) { ${half('a')} } else { ${half('b')} }\n}\n}`;
    expect(await found('javascript', short)).toEqual([]);
    expect(await found('javascript', merge)).toEqual([]);
  });

  it('does not call blocks copies that share only a shape', async () => {
    const block = (side: string) =>
      `for (const row of rows) { if (row.${side}Ok) { out.push(row.${side}A, row.${side}B, row.${side}C, row.${side}D, row.id, row.name); } }`;
    expect(
      await found('javascript', `function subject(rows, out) {\n${block('left')}\n${block('right')}\n}`),
    ).toEqual([]);
  });
});

describe('nesting', () => {
  const found = sentencesOf('nesting', 'accidental');

  it('joins conditions, but not a step with its check', async () => {
    const inner = (header: string) =>
      `func subject(a A) error {\nfor a.More() {\nif a.ready {\nif ${header} { return a.fault }\n}\na.Next()\n}\nreturn nil\n}`;
    expect(await found('go', inner('a.late'))).toEqual([
      'One decision is written as several tests, at the `if` on `a.ready` (line 3).',
    ]);
    expect(await found('go', inner('err := a.Flush(); err != nil'))).toEqual([]);
  });
});

describe('parts that only need a name', () => {
  const verdictOf = async (text: string) => classify(await subjectFor('python', text));
  const part = (name: string, indent: string) =>
    [
      `kept = ${name}_of(shop, shop.today)`,
      `for item in shop.${name}:`,
      `    if item.${name}_due(kept, shop.today):`,
      `        kept = shop.settle_${name}(item, kept, item.${name}_price * shop.${name}_rate)`,
      `    shop.note_${name}(item.${name}_id, item.${name}_name, kept)`,
    ]
      .map((line) => indent + line)
      .join('\n');
  const names = ['orders', 'shelves', 'staff'];

  it('are commented sections', async () => {
    const body = names.map((name) => `    # See to the ${name}.\n${part(name, '    ')}`).join('\n\n');
    expect(await verdictOf(`def subject(shop):\n${body}\n`)).toMatchObject({
      verdict: 'MIXED',
      remedy: { technique: 'storify' },
    });
  });

  it('are details among named steps', async () => {
    const text = dedent(`
      def subject(order):
          invoice = draw_up(order)
          check = 0
          for place in range(len(invoice.digits)):
              check = (check * 7 + invoice.digits[place] * place) % 97
          stamp(invoice, check)
          post(invoice)`);
    expect(await verdictOf(text)).toMatchObject({ verdict: 'MIXED', pattern: 'mixed levels' });
  });

  it('are arms that are whole procedures', async () => {
    const body = names.map(
      (name, at) => `    ${at ? 'elif' : 'if'} verb == ${at}:\n${part(name, '        ')}`,
    );
    expect(await verdictOf(`def subject(shop, verb):\n${body.join('\n')}\n`)).toMatchObject({
      verdict: 'MIXED',
      remedy: { technique: 'extract-cases' },
    });
  });
});

describe('state', () => {
  const found = sentencesOf('state', 'accidental');

  it('sees a flag that records progress, and not the state of a scanner', async () => {
    const search = `
      def subject(users, name):
          found = False
          for user in users:
              if user.name == name:
                  found = True
          if not found:
              invite(name)`;
    const scanner = `
      def subject(text, at):
          quoted = False
          while at < len(text):
              if quoted:
                  quoted = False
              elif text[at] == '^':
                  quoted = True
              at += 1`;
    expect(await found('python', search)).toEqual([
      'A variable only records which way the code went, at the loop over `users` (line 3).',
    ]);
    expect(await found('python', scanner)).toEqual([]);
  });
});

describe('callbacks', () => {
  const found = sentencesOf('nesting', 'accidental');
  const nested = (names: string[], parameters: string) =>
    `function subject(id) {\n${names.map((name) => `${name}(id, (${parameters}) => {\nif (id) note(id);\n`).join('')}${'});\n'.repeat(names.length)}}`;

  it('sees three steps that each wait for the one before', async () => {
    expect(await found('javascript', nested(['open', 'read', 'parse'], 'err, data'))).toEqual([
      'The calls to `open`, `read` and `parse` (lines 2, 4 and 6) run one after another, yet stand three callbacks deep.',
    ]);
  });

  it('passes over two steps, and loops that are written as callbacks', async () => {
    expect(await found('javascript', nested(['open', 'read'], 'err, data'))).toEqual([]);
    expect(await found('javascript', nested(['each', 'each', 'each'], 'item'))).toEqual([]);
  });
});

describe('what is no core', () => {
  const cores = sentencesOf('domain', 'essential');

  it('is a loop that only counts and waits for a flag', async () => {
    const text = `
      def subject(rows, wanted):
          found = False
          at = 0
          while at < len(rows) and not found:
              if rows[at] == wanted:
                  found = True
              at += 1
          return found`;
    expect(await cores('python', text)).toEqual([]);
  });

  it('is a ladder whose arms are rows of a table', async () => {
    const arms = Array.from({ length: 9 }, (_, day) => `if (day === ${day}) return 'day ${day}';`);
    expect(await cores('javascript', `function subject(day) {\n${arms.join('\nelse ')}\n}`)).toEqual([]);
  });
});

it('takes no part that reads ten variables for a step of its own', async () => {
  const steps = (names: string[]) =>
    sentencesOf('sequence', 'accidental')(
      'python',
      `
      def subject(rows, ${names.join(', ')}):
          for row in rows:
              for cell in row:
                  if cell.same:
                      best = 0
                  else:
                      cost = cell.weigh(${names.join(', ')})
                      best = cost
                      if cost > cell.top:
                          best = cell.top
                      if cost < cell.floor:
                          best = floor(cell.low, cell.high)
                  cell.keep(best)`,
    );
  expect(await steps([...'ab'])).toHaveLength(1);
  expect(await steps([...'abcdefghij'])).toEqual([]);
});

it('names nested conditional expressions as what drives the depth', async () => {
  const text = 'function subject(a, b, c) { return a ? (b ? (c ? 1 : 2) : 3) : 4; }';
  expect(classify(await subjectFor('javascript', text)).why).toContain(
    'Conditional expressions stand three deep on line 1, so a reader holds `a`, `b` and `c` in mind at once.',
  );
});
