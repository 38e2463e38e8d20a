import { collapseIfs } from '../../src/engine/techniques/rules/collapse-ifs';
import { guardClause } from '../../src/engine/techniques/rules/guard-clause';
import { removeElse } from '../../src/engine/techniques/rules/remove-else';
import { testsOf } from '../testing-flow';

const collapse = testsOf(collapseIfs);
const guard = testsOf(guardClause);
const otherwise = testsOf(removeElse);

guard.rewrites(
  'cpp',
  'a standard size is a count',
  `
    void subject(const std::vector<int>& rows) {
  -   if (rows.size() > 0) {
  -     first();
  -     second();
  -     third();
  -     fourth();
  -   }
  +   if (rows.size() == 0) {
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
  'cpp',
  'a class may have no !=',
  `
    void subject(Point a, Point b) {
  -   if (a == b) {
  -     first();
  -     second();
  -     third();
  -     fourth();
  -   }
  +   if (!(a == b)) {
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
  'cpp',
  'in a coroutine',
  '',
  `
  Task subject(bool n) {
    if (n) {
      first();
      second();
      third();
      co_await last();
    }
  }
  `,
);

guard.declines(
  'cpp',
  'with if constexpr',
  '`if constexpr`',
  `
  template <class T> void subject() {
    if constexpr (big<T>) {
      first();
      second();
      third();
      fourth();
    }
  }
  `,
);

guard.declines(
  'cpp',
  'with a declaration in the condition',
  'lives just as long',
  `
  void subject(int n, double x) {
    if (auto held = acquire()) {
      first();
      second();
      third();
      fourth();
    }
  }
  `,
);

otherwise.declines(
  'cpp',
  'where a destructor would run later',
  '`held` may be destroyed later',
  `
  void subject(int n, double x) {
    if (failed) {
      return;
    } else {
      Lock held(mutex);
      first();
      second();
    }
    finish();
  }
  `,
);

otherwise.rewrites(
  'cpp',
  'plain values may live longer',
  `
    void subject(bool failed) {
      if (failed) {
        return;
  -   } else {
  -     const char* name = lookUp();
  -     show(name);
      }
  +   const char* name = lookUp();
  +   show(name);
      finish();
    }
  `,
);

otherwise.declines(
  'cpp',
  'where the name is the loop variable',
  'would clash',
  `
  void subject() {
    for (int row = 0; row < 9; row++) {
      if (skipped(row)) {
        continue;
      } else {
        int row = pick();
        show(row);
      }
    }
  }
  `,
);

collapse.declines(
  'cpp',
  'where a temporary would live through the next test',
  'destroyed only after',
  `
  void subject(int n, double x) {
    if (queue.lock()->empty()) {
      if (refill()) {
        run();
      }
    }
  }
  `,
);

collapse.declines(
  'cpp',
  'where && is overloaded',
  'a meaning of its own',
  `
  Mask operator&&(Mask a, Mask b);
  void subject(int n, double x) {
    if (left) {
      if (right) {
        run();
      }
    }
  }
  `,
);

collapse.declines(
  'cpp',
  'where a temporary has a destructor in sight',
  'destroyed only after',
  `
  struct Depth { ~Depth() { level--; } };
  Depth enter() { return Depth(); }
  void subject() {
    if (enter()) {
      if (level == 0) {
        run();
      }
    }
  }
  `,
);
