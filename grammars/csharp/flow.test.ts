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
  'csharp',
  'a nullable order is not flipped',
  `
    void Subject(int? n) {
  -   if (n > 0) {
  -     first();
  -     second();
  -     third();
  -     fourth();
  -   }
  +   if (!(n > 0)) {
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
  'csharp',
  'a length is',
  `
    void Subject(string text) {
  -   if (text.Length > 0) {
  -     first();
  -     second();
  -     third();
  -     fourth();
  -   }
  +   if (text.Length == 0) {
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
  'csharp',
  'an iterator leaves with yield break',
  `
    IEnumerable<int> Subject(Node node) {
  -   if (node is not null) {
  -     first();
  -     second();
  -     third();
  -     yield return 4;
  -   }
  +   if (node is null) {
  +     yield break;
  +   }
  +   first();
  +   second();
  +   third();
  +   yield return 4;
    }
  `,
);

otherwise.declines(
  'csharp',
  'where a using declaration would end later',
  'disposed of later',
  `
  void Subject(int? n) {
    if (failed) {
      return;
    } else {
      using var file = Open();
      Write(file);
    }
    finish();
  }
  `,
);

otherwise.declines(
  'csharp',
  'where an earlier block has the same name',
  'would clash',
  `
  void Subject(int? n) {
    foreach (var item in items) Check(item);
    if (failed) {
      return;
    } else {
      var item = Pick();
      Show(item);
    }
    finish();
  }
  `,
);

otherwise.declines(
  'csharp',
  'where the name means a field above',
  'would clash',
  `
  void Subject(int? n) {
    Log($"{total}");
    if (failed) {
      return;
    } else {
      var total = Sum();
      Show(total);
    }
    finish();
  }
  `,
);

collapse.declines(
  'csharp',
  'where an out variable would reach a later block',
  'would clash',
  `
  void Subject(int? n) {
    if (ready) {
      if (Find(out var hit)) {
        run();
      }
    }
    { var hit = Guess(); }
  }
  `,
);

collapse.rewrites(
  'csharp',
  'a pattern joins the test before it',
  `
    void Subject(object item) {
  -   if (ready) {
  -     if (item is Job job) {
  -       Run(job);
  -     }
  -   }
  +   if (ready && item is Job job) {
  +     Run(job);
  +   }
    }
  `,
);

merge.rewrites(
  'csharp',
  'arms are joined with or in a file that has C# 9',
  `
    namespace Shop;
    class Hours {
      int Subject(Day day) => day switch {
  -     Day.Saturday => 10,
  -     Day.Sunday => 10,
  +     Day.Saturday or Day.Sunday => 10,
        _ => 8,
      };
    }
  `,
);

constant.rewrites(
  'csharp',
  'a number becomes a const',
  `
    int Subject(int width) {
  +   const int WidthLimit = 72;
  -   if (width > 72) return width - 72;
  -   return width < 72 ? 1 : 0;
  +   if (width > WidthLimit) return width - WidthLimit;
  +   return width < WidthLimit ? 1 : 0;
    }
  `,
);

merge.declines(
  'csharp',
  'past a nested type',
  'may match the same value',
  `
  class Shape { class Circle {} class Polygon {} class Square : Polygon {} }
  class Sides {
    int subject(object shape) {
      switch (shape) {
        case Shape.Circle: return 1;
        case Shape.Square: return 2;
        case Shape.Polygon: return 1;
      }
      return 0;
    }
  }
  `,
);
