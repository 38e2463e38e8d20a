import { expect, test } from 'vitest';
import { unsafeCodeIn } from '../../src/engine/metrics/markers';
import { outlineFor } from '../testing';
import { figuresOf } from '../testing-figures';

test.each([
  [
    'old-style definitions, with and without a type',
    `
      int scale(a, b) int a; char *b; { return a * 1'000; }
      main(argc, argv)
      int argc; char **argv;
      { if (argc) return 1; }
  `,
    ['scale@1 1 0 2 1 0', 'main@2 1 1 2 2 1'],
  ],
  [
    'pointers to functions, and variadic parameters',
    `
      void (*pick(int a, int b))(int) { return a ? on : off; }
      static int sort(int (*less)(int, int), void *items, ...) { return less ?: 0; }
  `,
    ['pick@1 1 0 2 2 1', 'sort@2 1 0 3 2 1'],
  ],
  [
    'macros around a signature',
    `
      API int first(void) { return 1; }
      BOOL WINAPI second(HANDLE handle, int flags UNUSED) { return *va_arg(list, char *); }
      static BOOL
      third(void) { return TRUE; }
      TEST(Queue, Drains) { drain(); }
      lib_inline static int fourth(void) { return 4; }
  `,
    [
      'first@1 1 0 0 1 0',
      'second@2 1 0 2 1 0',
      'third@4 1 0 0 1 0',
      'TEST(Queue, Drains)@5 1 0 0 1 0',
      'fourth@6 1 0 0 1 0',
    ],
  ],
  [
    'a macro that loops, and other extensions',
    `
      static int __init run(void) {
        _Atomic(int) state;
        list_for_each_entry(job, &jobs, link) {
          switch (job->kind) { case 1 ... 3: goto *table[state]; default: goto end; }
        }
      end:
      }
  `,
    ['run@1 7 2 0 3 5'],
  ],
  [
    'both whole branches of an #if count, and a dead or rival one is only lines',
    `
      #ifdef WIDE
      int step(int a) {
      #else
      int step(int a, int b) {
      #endif
      #if 0
        don't {
      #endif
      #ifdef FAST
        if (a) skip();
      #else
        // Slowly.
        if (a && ready) walk();
      #endif
      }
      #define OPEN(a) { \\
        if (a)
      int brace(void) { return '{'; }
  `,
    ['step@2 13 1 1 4 3', 'brace@18 1 0 0 1 0'],
  ],
  [
    'loose statements',
    `
      if (full) flush();
      for (i = 0; i < 3; i++) poll();
  `,
    ['(top level)@1 2 1 0 3 2'],
  ],
])('%s', async (_, sample, figures) => {
  expect(await figuresOf('c', sample)).toEqual(figures);
});

test('inline assembly and setjmp are unsafe', async () => {
  const outline = await outlineFor(
    'c',
    'void a(void) { asm("nop"); } void b(void) { setjmp(env); } void c(void) { __asm { nop } } void d(void) { go(); }',
  );
  expect(outline.units.map((fn) => unsafeCodeIn(outline, fn).length)).toEqual([1, 1, 1, 0]);
});
