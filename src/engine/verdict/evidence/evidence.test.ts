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
      'The three cases on `shape.kind` each do something different (lines 2–4). Any version has to tell `0`, `1` and `2` apart, and a reader needs only one case at a time.',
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
      'The loop on `at < len(text)` is a scanner, carrying `at` from one pass to the next (lines 2–5). Each pass rests on the last, so the code that moves this state belongs together.',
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
      'Two nested loops follow the shape of the data, over `grid.height` and `grid.width` (lines 2 and 3). Any version has to visit the same items.',
    ]);
    expect(await found('java', rules)).toEqual([
      'Three early exits (lines 2, 3 and 4) each state a different rule: `user.age < 18`, `user.name.isEmpty()` and `user.banned`. A reader can forget each once past it, though together they account for all 3 cognitive points.',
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
      'Three handlers answer with `report("slow")` (lines 4, 6 and 8), and differ in no more than a message. They account for all 3 cognitive points.',
    ]);
    expect(await sentencesOf('errors', 'essential')('python', alike)).toEqual([]);
  });

  it('keeps handlers that each recover in their own way', async () => {
    expect(await sentencesOf('errors', 'essential')('python', distinct)).toEqual([
      'Three failures each get their own response: `job.retry()`, `use_mirror(job)` and `job.cache.clear()` (lines 4, 6 and 8). No one handler could stand in for them.',
    ]);
    expect(await sentencesOf('errors', 'accidental')('python', distinct)).toEqual([]);
  });

  it('holds passing a failure on against Rust, which has a sign for it, and not against Go', async () => {
    const steps = ['open', 'read', 'parse'];
    const rust = `fn subject(a: A) -> Result<A, E> {\n${steps.map((step) => `let a = match ${step}(a) { Ok(v) => v, Err(e) => return Err(e) };`).join('\n')}\nOk(a) }`;
    const go = `func subject(a A) error {\n${steps.map((step) => `if err := ${step}(a); err != nil { return err }`).join('\n')}\nreturn nil }`;
    expect(await sentencesOf('errors', 'accidental')('rust', rust)).toEqual([
      'The matches on `open(a)`, `read(a)` and `parse(a)` only pass the failure on (lines 2, 3 and 4). Leaving that to `?` would save all 3 cognitive points.',
    ]);
    expect(await sentencesOf('errors', 'accidental')('go', go)).toEqual([]);
    expect(await sentencesOf('errors', 'essential')('go', go)).toEqual([
      'Three steps can fail, and each is checked on the spot (lines 2, 3 and 4). A reader can skim the checks, though they account for all 3 cognitive points.',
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
      'Two jobs share this body and assign no variable that later code reads: the loop over `shop.orders` (lines 3–7) and the loop over `shop.shelves` (lines 8–13). Functions of their own would take over all 14 cognitive points.',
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
      'The loop over `tracks` has two near copies (lines 2, 3 and 4), differing in `name`, `lang` and `sameCodec`. The copies account for all 9 cognitive points.',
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

  it('sees arms that agree, and a ladder that is a table', async () => {
    const ladder = (arms: string[]) =>
      `function subject(day) {\n${arms.map((arm, index) => `if (day === ${index}) { ${arm}; }`).join(' else\n')}\n}`;
    expect(await found('javascript', ladder(['rest(day)', 'rest(day)']))).toEqual([
      'Two branches do the same thing, `rest(day)` (lines 2 and 3), so one condition could do for them all.',
    ]);
    expect(await found('javascript', ladder(['open(9)', 'open(8)', 'open(7)', 'open(11)']))).toEqual([
      'Four arms of the ladder that starts with `day === 0` differ only in their values (lines 2–5), which makes them rows of a table. They account for all 4 cognitive points.',
    ]);
    expect(await found('javascript', ladder(['open(9)', 'clean()', 'order(day)', 'close(11)']))).toEqual([]);
  });
});

describe('nesting', () => {
  const found = sentencesOf('nesting', 'accidental');
  const loop = (ending: string) => `
    def subject(rows):
        for row in rows:
            if row.valid:
                for cell in row.cells:
                    store(cell) if cell else skip()
            ${ending}`;

  it('sees a test that wraps the rest of a loop, and not one with work after it or beside it', async () => {
    expect(await found('python', loop(''))).toEqual([
      'The check on `row.valid` wraps 2 lines that could follow an early exit (line 3). Leaving early would save 2 of the 10 cognitive points.',
    ]);
    expect(await found('python', loop('count(row)'))).toEqual([]);
    expect(await found('python', loop('else:\n                while row.broken: mend(row)'))).toEqual([]);
  });

  it('joins conditions, but not a step with its check', async () => {
    const inner = (header: string) =>
      `func subject(a A) error {\nfor a.More() {\nif a.ready {\nif ${header} { return a.fault }\n}\na.Next()\n}\nreturn nil\n}`;
    expect(await found('go', inner('a.late'))).toEqual([
      '`a.late` is tested in an `if` that stands alone inside another (line 4). Joining the conditions would save 2 of the 6 cognitive points.',
    ]);
    expect(await found('go', inner('err := a.Flush(); err != nil'))).toEqual([]);
  });
});

describe('boilerplate', () => {
  const found = sentencesOf('boilerplate', 'accidental');
  const steps = (around: (step: string) => string) =>
    `function subject(db, debug) {\n${['load', 'merge', 'save', 'index'].map(around).join('\n')}\n}`;

  it('sees the same set-up around each step, and not steps with their own', async () => {
    expect(
      await found(
        'javascript',
        steps((step) => `db.lock.take(30); ${step}(db); db.lock.give(db.owner);`),
      ),
    ).toEqual([
      'Four steps each open with `db.lock.take(30)` and close with `db.lock.give(db.owner)` (lines 2, 3, 4 and 5), which hides the little that differs between them.',
    ]);
    expect(
      await found(
        'javascript',
        steps((step) => `${step}Start(); ${step}(db); ${step}End();`),
      ),
    ).toEqual([]);
  });

  it('sees guarded logging, and not guarded work', async () => {
    expect(
      await found(
        'javascript',
        steps((step) => `if (debug) console.log('${step}');`),
      ),
    ).toEqual([
      'Four log statements each bring their own test of `debug` (lines 2, 3, 4 and 5), and none of them bears on the result. One logging helper would save all 4 cognitive points.',
    ]);
    expect(
      await found(
        'javascript',
        steps((step) => `if (db.${step}) catalogue.${step}();`),
      ),
    ).toEqual([]);
  });
});

describe('parameters', () => {
  const found = sentencesOf('parameters', 'accidental');
  const calls = (second: string) => `
    def subject(host, port, user, query, limit, retries):
        probe(host, port, user)
        return fetch(${second}, limit, retries)`;

  it('sees those that always travel together, and not those that part', async () => {
    expect(await found('python', calls('host, port, user, query'))).toEqual([
      '`host`, `port` and `user` are always passed on together, in two calls (lines 2 and 3). As one value they would take the six parameters down to four.',
    ]);
    expect(await found('python', calls('host, query'))).toEqual([]);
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
      'The flag `found` only records which way the code went: it is set on lines 2 and 5 and tested on line 6, so a reader has to run the code in their head to know its value.',
    ]);
    expect(await found('python', scanner)).toEqual([]);
  });

  it('sees one condition tested again and again, unless its value changes in between', async () => {
    const steps = (between: string) =>
      `function subject(mode) {\n${['a', 'b', 'c'].map((step) => `if (mode === 1) ${step}(); ${between}`).join('\n')}\n}`;
    expect(await found('javascript', steps(''))).toEqual([
      '`mode === 1` is tested three times (lines 2, 3 and 4), so one question is answered in several places. Those tests account for all 3 cognitive points.',
    ]);
    expect(await found('javascript', steps('mode = next();'))).toEqual([]);
  });

  it('lets a question be asked again of an object that has moved on', async () => {
    const steps = (between: string) =>
      `function subject(stream) {\n${['count++', 'throw new Short(1, 2)', 'sink.out = [head, tail]'].map((step) => `if (stream.atEnd()) ${step}; ${between}`).join('\n')}\n}`;
    expect(await found('javascript', steps(''))).toHaveLength(1);
    expect(await found('javascript', steps('stream.advance();'))).toEqual([]);
  });
});

describe('callbacks', () => {
  const found = sentencesOf('nesting', 'accidental');
  const nested = (names: string[], parameters: string) =>
    `function subject(id) {\n${names.map((name) => `${name}(id, (${parameters}) => {\nif (id) note(id);\n`).join('')}${'});\n'.repeat(names.length)}}`;

  it('sees three steps that each wait for the one before', async () => {
    expect(await found('javascript', nested(['open', 'read', 'parse'], 'err, data'))).toEqual([
      'The calls to `open`, `read` and `parse` (lines 2, 4 and 6) run one after another, yet stand three callbacks deep. Awaiting each in turn would save 6 of the 9 cognitive points.',
    ]);
  });

  it('passes over two steps, and loops that are written as callbacks', async () => {
    expect(await found('javascript', nested(['open', 'read'], 'err, data'))).toEqual([]);
    expect(await found('javascript', nested(['each', 'each', 'each'], 'item'))).toEqual([]);
  });
});

it('counts a test once when it both joins an else-if and becomes a guard', async () => {
  const text = `
    function subject(a) {
      if (a.gone) {
        drop(a);
      } else {
        if (a.ready) {
          if (a.paid) {
            for (const item of a.items) ship(item);
          }
        }
      }
    }`;
  const [sentence] = await sentencesOf('nesting', 'accidental')('javascript', text);
  expect(sentence).toMatch(/^Two checks \(lines 5 and 6\)/);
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
