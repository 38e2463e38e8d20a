import { expect, test } from 'vitest';
import { figuresOf } from '../testing-figures';

test.each([
  [
    'both spellings of else-if, word operators, and a numbered break',
    `
      <?php
      function sort_out($rows) {
        if ($a) {} else if ($b) {} elseif ($c) {} else {}
        foreach ($rows as $key => &$row) { while (true) break 2; }
        return $a ?: $b AND $c;
      }
  `,
    ['sort_out@2 5 2 1 8 10'],
  ],
  [
    'code among HTML, in the alternative syntax',
    `
      <ul>
      <?php foreach ($rows as $row): ?>
        <?php if ($row->shown): ?>

          <li><?= $row->name ?></li>
        <?php else: ?>
          <li>if (hidden) {</li>
        <?php endif ?>
      <?php endforeach; ?>
      </ul>
  `,
    ['(top level)@2 7 2 0 3 4'],
  ],
  [
    'a method with no tag and no class',
    `
      public function label(int $kind, &$seen, ...$rest) {
        return match ($kind) { 1, 2 => 'a?>', default => $seen ?? $this->label(1) };
      }
  `,
    ['label@1 3 1 3 3 2'],
  ],
  [
    'statements with no tag',
    `
      if ($ready) { echo 1; }
  `,
    ['(top level)@1 1 1 0 2 1'],
  ],
  [
    'hooks, closures, anonymous classes and nowdocs',
    `
      <?php
      final class Shelf {
        public function __construct(private int $size, public ?Box $box = new Box(1, 2)) {}
        public string $name { get => $a ? 1 : 2; }
        function fill() {
          $each = function () use (&$each) { if ($each) {} };
          $sink = new class { function take() { if ($a) {} } };
          return <<<'TEXT'
          ?> {

          TEXT;
        }
      }
  `,
    ['__construct@3 1 0 2 1 0', 'name@4 1 0 0 2 1', 'fill@5 8 2 0 2 2', 'take@7 1 1 0 2 1'],
  ],
])('%s', async (_, sample, figures) => {
  expect(await figuresOf('php', sample)).toEqual(figures);
});
