import { expect, test } from 'vitest';
import { suppressionsOn, unsafeCodeIn } from '../../src/engine/metrics/markers';
import { outlineFor } from '../testing';
import { figuresOf } from '../testing-figures';

test.each([
  [
    'every kind of member with a body',
    `
      record Money(int Cents) {
        int Sign { get => Cents < 0 ? -1 : 1; set { log?.Add(value); } }
        int Whole => Cents / 100;
        int Plain { get; set; }
        int this[int row, int column] { get { return cells[row] ?? 0; } }
        public static implicit operator int(Money money) => money.Cents;
        public static Money operator +(Money a, Money b) { return a; }
        ~Money() { }
        Money(params int[] parts) : this(0) {
          int Round(int part) { if (part > 0) return 1; return 0; }
          Each(parts, part => { if (part > 0) Add(part); });
        }
      }
  `,
    [
      'Sign@2 1 0 0 2 1',
      'Sign@2 1 0 0 1 0',
      'Whole@3 1 0 0 1 0',
      'this[]@5 1 0 2 2 0',
      'operator int@6 1 0 1 1 0',
      'operator +@7 1 0 2 1 0',
      '~Money@8 1 0 0 1 0',
      'Money@9 3 2 1 2 2',
      'Round@10 1 1 1 2 1',
    ],
  ],
  [
    'switches with patterns and guards',
    `
      int Rank(object item) {
        switch (item) { case 1: case 2: return 0; case int n when n > 9: default: break; }
        return item switch { 1 or 2 => 1, _ when late => 2, _ => throw new Exception() };
      }
  `,
    ['Rank@1 4 1 1 7 2'],
  ],
  [
    'strings and directives hide no braces',
    `
      class Page {
      #if WEB
        void Show(int id) {
      #else
        void Show() {
      #endif
          #region don't
          var text = @"a
      #if {

      ";
          #endregion
        }
      }
  `,
    ['Show@3 11 0 1 1 0'],
  ],
  [
    'a constructor with no class',
    `
      public Meter(int start) : base(start) { if (start > 0) Tick(); }
  `,
    ['Meter@1 1 1 1 2 1'],
  ],
  [
    'a property with no class',
    `
      public int Total { get { if (empty) return 0; return sum; } }
  `,
    ['Total@1 1 1 0 2 1'],
  ],
])('%s', async (_, sample, figures) => {
  expect(await figuresOf('csharp', sample)).toEqual(figures);
});

test('unsafe code and suppressions are recorded', async () => {
  const outline = await outlineFor(
    'csharp',
    `class A {
    unsafe void Raw() { }
    void Block() { unsafe { } }
    #pragma warning disable CA1502
    public void Long() { }
  }`,
  );
  expect(
    outline.units.map((fn) => [unsafeCodeIn(outline, fn).length, suppressionsOn(outline, fn).length]),
  ).toEqual([
    [1, 0],
    [1, 0],
    [0, 1],
  ]);
});
