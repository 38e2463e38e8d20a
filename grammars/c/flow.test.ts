import { collapseIfs } from '../../src/engine/techniques/rules/collapse-ifs';
import { extractConstant } from '../../src/engine/techniques/rules/extract-constant';
import { guardClause } from '../../src/engine/techniques/rules/guard-clause';
import { mergeArms } from '../../src/engine/techniques/rules/merge-arms';
import { removeElse } from '../../src/engine/techniques/rules/remove-else';
import { testsOf } from '../testing-flow';

const collapse = testsOf(collapseIfs);
const constant = testsOf(extractConstant);
const guard = testsOf(guardClause);
const merge = testsOf(mergeArms);
const otherwise = testsOf(removeElse);

guard.rewrites(
  'c',
  'an order between integers is flipped, through a struct of the file',
  `
    struct ring { size_t used; };
    void subject(const struct ring *ring) {
  -   if (ring->used > 0) {
  -     first();
  -     second();
  -     third();
  -     fourth();
  -   }
  +   if (ring->used == 0) {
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
  'c',
  'an order between doubles is not',
  `
    void subject(int n, double x) {
  -   if (x < 1.5) {
  -     first();
  -     second();
  -     third();
  -     fourth();
  -   }
  +   if (!(x < 1.5)) {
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
  'c',
  'a macro that may be several operands keeps its parentheses',
  `
    #define IS_DIGIT(c) c >= '0' && c <= '9'
    void subject(int n, double x) {
  -   if (IS_DIGIT(n)) {
  -     first();
  -     second();
  -     third();
  -     fourth();
  -   }
  +   if (!(IS_DIGIT(n))) {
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
  'c',
  'a macro that is one operand needs none',
  `
    #define IS_ODD(n) ((n) & 1)
    void subject(int n, double x) {
  -   if (IS_ODD(n)) {
  -     first();
  -     second();
  -     third();
  -     fourth();
  -   }
  +   if (!IS_ODD(n)) {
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
  'c',
  'with a loose macro beside an operator',
  'may bind to its neighbours',
  `
  #define EITHER left || right
  void subject(int n, double x) {
    if (EITHER && n) {
      first();
      second();
      third();
      fourth();
    }
  }
  `,
);

guard.declines(
  'c',
  'where a value is to be returned',
  '',
  `
  void *subject(int n) {
    if (n) {
      first();
      second();
      third();
      fourth();
    }
  }
  `,
);

guard.declines(
  'c',
  'over an #if',
  '#ifdef TRACE',
  `
  void subject(int n, double x) {
    if (n) {
      first();
      #ifdef TRACE
      second();
      #endif
      third();
    }
  }
  `,
);

guard.declines(
  'c',
  'before a macro that closes something',
  'END_CRITICAL',
  `
  void subject(int n, double x) {
    if (n) {
      first();
      second();
      third();
      fourth();
    }
    END_CRITICAL
  }
  `,
);

otherwise.declines(
  'c',
  'where a goto would enter the scope of an array',
  'jump past a declaration',
  `
  void subject(int n, double x) {
    if (x) goto done;
    if (failed) {
      return;
    } else {
      char line[n];
      fill(line);
      send(line);
    }
  done:
    finish();
  }
  `,
);

otherwise.declines(
  'c',
  'where a macro would see the lifted name',
  'would clash',
  `
  #define SHOW() print(level)
  void subject(int n, double x) {
    if (failed) {
      return;
    } else {
      int level = n;
      fill(level);
      send(level);
    }
    SHOW();
  }
  `,
);

otherwise.declines(
  'c',
  'where a macro may break out of the loop',
  'may hide a `break`',
  `
  void subject(int n) {
    if (n) {
      for (;;) { STOP_IF(poll()); }
    } else {
      first();
      second();
    }
  }
  `,
);

collapse.declines(
  'c',
  'around a macro without braces',
  '',
  `
  #define SWAP(a, b) t = a; a = b; b = t
  void subject(int n, double x) {
    if (n) {
      if (x) SWAP(a, b);
    }
  }
  `,
);

collapse.declines(
  'c',
  'where the inner if would take an outer else',
  '',
  `
  void subject(int a, int b, int c) {
    if (a)
      while (next())
        if (b) {
          first();
        } else {
          if (c) second();
        }
    else
      third();
  }
  `,
);

merge.rewrites(
  'c',
  'cases are stacked',
  `
    int subject(int kind) {
      switch (kind) {
      case ROUND:
  +   case OVAL:
        return curve();
      case SQUARE:
        return 4;
  -   case OVAL:
  -     return curve();
      }
      return 0;
    }
  `,
);

merge.declines(
  'c',
  'arms with static variables',
  '',
  `
  int subject(int kind) {
    if (kind == 1) {
      static int calls;
      return ++calls;
    } else if (kind == 2) {
      static int calls;
      return ++calls;
    }
    return 0;
  }
  `,
);

constant.rewrites(
  'c',
  'a number becomes an enumerator',
  `
    int subject(int width) {
  +   enum { kWidthLimit = 72 };
  -   if (width > 72) return width - 72;
  -   return width < 72;
  +   if (width > kWidthLimit) return width - kWidthLimit;
  +   return width < kWidthLimit;
    }
  `,
);
