import { describe, expect, it } from 'vitest';
import { subjectFor } from '../../../grammars/testing';
import { findAll, walk } from '../outline/walk';
import { codeKey } from '../semantics/same-code';
import { classify } from '../verdict/classify';
import { callbackPyramidAmong } from './callbacks';
import { dispatchOf } from './dispatch';
import { endsInFailure, testsForError } from './error-checks';
import { booleansAmong, flagsIn } from './flags';
import { logsOnRequest } from './logging';

describe('a callback pyramid', () => {
  const stepsIn = async (language: string, text: string) => {
    const subject = await subjectFor(language, text);
    const functions = findAll(subject.fn, 'function');
    return callbackPyramidAmong(subject.language.design!, functions).map(({ call }) => call.name);
  };
  const errorFirst = (name: string) => `function subject(id, done) {
    aa(id, (${name}, user) => {
      if (${name}) return done(${name});
      bb(user, (${name}, orders) => {
        if (${name}) return done(${name});
        cc(orders, (${name}, items) => {
          if (${name}) return done(${name});
          done(null, items);
        });
      });
    });
  }`;

  it.each(['e', 'err', 'problem', 'req'])('is accidental when the error is called %s', async (name) => {
    expect(await stepsIn('javascript', errorFirst(name))).toEqual(['aa', 'bb', 'cc']);
    const { verdict, pattern } = classify(await subjectFor('javascript', errorFirst(name)));
    expect([verdict, pattern]).toEqual(['ACCIDENTAL', 'callback pyramid']);
  });

  it('may test its results, or ignore its errors', async () => {
    const tested = errorFirst('x').replace(/\(x, (\w+)\) => \{\s*if \(x\)/g, '($1) => { if (!$1)');
    const ignored = errorFirst('x').replaceAll('if (x) return done(x);', 'note();');
    expect(await stepsIn('javascript', tested)).toHaveLength(3);
    expect(await stepsIn('javascript', ignored)).toHaveLength(3);
  });

  it.each([
    [
      'javascript',
      'function subject(a) { a.forEach((e) => { e.forEach((e) => { e.map((e) => use(e)); }); }); }',
    ],
    [
      'javascript',
      "function subject() { app.get('/a', (q, r) => { load(q, (a) => { save(a, () => r.end()); }); }); }",
    ],
    [
      'csharp',
      'class A { void subject(L a) { a.ForEach(b => { Each(b, c => { Each(c, d => Use(d)); }); }); } }',
    ],
    ['ruby', 'def subject(a)\n open(a) { |b| open(b) { |c| open(c) { |d| use(d) } } }\nend'],
  ])('is not made of loops, routes or scopes in %s', async (language, text) => {
    expect(await stepsIn(language, text)).toEqual([]);
  });
});

it.each([
  ['go', 'func subject() error { err := f(); if err != nil { return err }; return nil }', true, true],
  ['go', 'func subject(a bool) error { if a { return f() }; return nil }', false, false],
  ['rust', 'fn subject() -> R { if let Err(e) = f() { return Err(e); } Ok(()) }', true, true],
  ['c', 'int subject() { int rc = f(); if (rc < 0) { return -EIO; } return 0; }', true, true],
  ['javascript', 'function subject() { f((x, y) => { if (x) { throw x; } g(y); }); }', true, true],
  ['javascript', 'function subject(terror) { if (terror) { return terror; } }', false, false],
])('tells an error check and a failure in %s: %s', async (language, text, tests, fails) => {
  const { outline, fn } = await subjectFor(language, text);
  const arm = findAll(fn, 'arm')[0]!;
  expect([testsForError(outline, arm), endsInFailure(outline, arm.body)]).toEqual([tests, fails]);
});

it('tells flags from other booleans, and namesakes from one another', async () => {
  const subject = await subjectFor(
    'javascript',
    `function subject(a) {
      { let seen = false; if (a.x) seen = true; if (seen) f(); }
      { let seen = false; seen = g(); if (seen) f(); }
      let open; if (a.y) open = true; else open = false; if (open) f();
    }`,
  );
  const booleans = booleansAmong(subject.outline, findAll(subject.fn, 'name'));
  expect(booleans.map(({ writes }) => writes.map(({ text }) => text).join())).toEqual([
    'seen,seen',
    'open,open,open',
  ]);
  expect(flagsIn(subject).map(({ test }) => test.text)).toEqual(['seen']);
});

it.each([
  ['if (a === 1 || a === 2) f(); else if (a === 3) g(); else h();', [2, 1]],
  ['switch (a) { case 1: case 2: f(); break; case 3: g(); break; default: h(); }', [2, 1]],
  ['if (a === 1) f(); else if (b === 2) g();', undefined],
  ['switch (a) { case 1: f(); case 2: g(); }', undefined],
])('counts the keys of each choice in %s', async (code, keys) => {
  const { outline, fn } = await subjectFor('javascript', `function subject(a, b) { ${code} }`);
  expect(dispatchOf(outline, fn.body.statements[0]!)?.choices.map(({ keys }) => keys.length)).toEqual(keys);
});

it.each([
  ['c', 'void subject(int verbose) { if (verbose) fprintf(stderr, "a"); }', true],
  ['java', 'class A { void subject() { if (LOG.isDebugEnabled()) LOG.debug("a"); } }', true],
  ['javascript', 'function subject(catalogue) { if (catalogue.isOpen) console.log("a"); }', false],
  ['javascript', 'function subject(debug) { if (debug) blueprint("a"); }', false],
])('tells a request to log by whole words in %s: %s', async (language, text, expected) => {
  const { outline, fn } = await subjectFor(language, text);
  expect(logsOnRequest(outline, fn.body.statements[0]!)).toBe(expected);
});

it('tells code apart inside an interpolation', async () => {
  const { outline, fn } = await subjectFor('javascript', 'function subject() { return `${a} ${b} ${a}`; }');
  const [a, b, again] = findAll(fn.body, 'name', walk).map((name) => codeKey(outline, [name]));
  expect([a === b, a === again]).toEqual([false, true]);
});
