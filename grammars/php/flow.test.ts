import { expect, test } from 'vitest';
import { collapseIfs } from '../../src/engine/techniques/rules/collapse-ifs';
import { guardClause } from '../../src/engine/techniques/rules/guard-clause';
import { mergeArms } from '../../src/engine/techniques/rules/merge-arms';
import { removeElse } from '../../src/engine/techniques/rules/remove-else';
import { rewriteWith } from '../testing';
import { testsOf } from '../testing-flow';

const collapse = testsOf(collapseIfs);
const guard = testsOf(guardClause);
const merge = testsOf(mergeArms);
const otherwise = testsOf(removeElse);

guard.rewrites(
  'php',
  'a count is compared with zero',
  `
    function subject($a, $b): void {
  -   if (count($a) > 0) {
  -     first();
  -     second();
  -     third();
  -     fourth();
  -   }
  +   if (count($a) === 0) {
  +     return;
  +   }
  +   first();
  +   second();
  +   third();
  +   fourth();
    }
  `,
);

guard.rewrites(
  'php',
  'a loose order is not flipped',
  `
    function subject($a, $b) {
  -   if ($a < $b) {
  -     first();
  -     second();
  -     third();
  -     fourth();
  -   }
  +   if (!($a < $b)) {
  +     return;
  +   }
  +   first();
  +   second();
  +   third();
  +   fourth();
    }
  `,
);

guard.declines(
  'php',
  'where a value is promised',
  '',
  `
  function subject($a, $b): ?int {
    if ($a) {
      first();
      second();
      third();
      fourth();
    }
  }
  `,
);

guard.declines(
  'php',
  'with continue in a switch',
  '',
  `
  function subject($rows) {
    foreach ($rows as $row) {
      switch ($row) {
        default:
          if ($row) {
            first();
            second();
            third();
            fourth();
          }
      }
    }
  }
  `,
);

guard.declines(
  'php',
  'where an assignment takes in what follows it',
  'would group in another way',
  `
  function subject($a, $b) {
    if (null !== $row = next($a) and $b) {
      first();
      second();
      third();
      fourth();
    }
  }
  `,
);

guard.declines(
  'php',
  'over HTML',
  'cannot be told from syntax',
  `
  <?php
  function subject($a, $b) {
    if ($a) {
      first();
      third();
      fourth(); ?>
      <pre>
        kept
      </pre>
      <?php second();
    }
  }
  `,
);

otherwise.rewrites(
  'php',
  'die leaves, and a heredoc keeps its margin',
  `
    function subject($a) {
      if (!$a) {
        die('none');
  -   } else {
  -     prepare();
  -     echo <<<TEXT
  +   }
  +   prepare();
  +   echo <<<TEXT
          $a
        TEXT;
  -   }
    }
  `,
);

otherwise.declines(
  'php',
  'where a function is declared on a condition',
  'declaration',
  `
  function subject($a, $b) {
    if ($a) {
      return;
    } else {
      function fallback() {}
      first();
      second();
    }
    finish();
  }
  `,
);

collapse.declines(
  'php',
  'with and',
  'would group in another way',
  `
  function subject($a, $b) {
    if ($row = next($a) and $b) {
      if ($row) {
        run();
      }
    }
  }
  `,
);

collapse.rewrites(
  'php',
  'an else that holds an if becomes elseif',
  `
    function subject($a, $b) {
      if ($a) {
        first();
  -   } else {
  -     if ($b) {
  -       second();
  -     }
  +   } elseif ($b) {
  +     second();
      }
    }
  `,
);

merge.rewrites(
  'php',
  'the arms of a match are listed',
  `
    function subject($day) {
      return match ($day) {
  -     6 => open(10),
  -     7 => open(10),
  +     6, 7 => open(10),
        default => open(8),
      };
    }
  `,
);

merge.declines(
  'php',
  'past another case, which may match loosely',
  'may match the same value',
  `
  function subject($a) {
    switch ($a) {
      case 0:
        return low();
      case 1:
        return high();
      case 2:
        return low();
    }
  }
  `,
);

test.each([
  ['first();', '$n <= 3'],
  ['spoil($n);', '!($n > 3)'],
  ['$alias = &$n;', '!($n > 3)'],
])('php: an int after `%s` is negated as `%s`', async (step, opposite) => {
  const text = `function subject(int $n): void {\n  ${step}\n  if ($n > 3) {\n${'    next();\n'.repeat(4)}  }\n}\n`;
  expect((await rewriteWith(guardClause, 'php', text)).after).toContain(`if (${opposite}) {`);
});
