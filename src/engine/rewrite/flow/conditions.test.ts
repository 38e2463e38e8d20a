// Generated conditions, joined and negated, then run before and after with every combination of values.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outputOf, shouldRun } from '../../../../e2e/proof/run-program';
import { rewriteWith } from '../../../../grammars/testing';
import { collapseIfs } from '../../techniques/rules/collapse-ifs';
import { guardClause } from '../../techniques/rules/guard-clause';
import { mergeArms } from '../../techniques/rules/merge-arms';

/** In a form, each `_` is a smaller condition. Nothing is put in parentheses, so the forms meet in every way. */
const DIALECTS = [
  {
    language: 'ruby',
    file: 'conditions.rb',
    atoms: 'a; b; c; t(a); t(b); x; a == b; b != c; not(c); defined?(a); t c; [a].include? b'.split('; '),
    forms:
      '_ && _; _ || _; _ and _; _ or _; not _; not (_); not (_) == b; !_; !(_); (_); ((_)); _ ? _ : _; x = _; x ||= _; defined? _; (_ rescue c); (_ if b); _ == _; _ ^ _; t _; t (_); (_ in nil)',
    shapes: [
      [collapseIfs, 'if A\n    if B\n      t(1)\n    end\n  end\n  t(x)'],
      [collapseIfs, 'unless A\n    unless B\n      t(1)\n    end\n  end\n  t(x)'],
      [collapseIfs, 'return 1 if A\n  return 1 if B\n  t(x)'],
      [collapseIfs, 'return 1 unless A\n  return 1 unless B\n  t(x)'],
      [mergeArms, 'if A\n    t(1)\n  elsif B\n    t(1)\n  else\n    t(2)\n  end\n  t(x)'],
      [guardClause, 'if A\n    t(1)\n    t(2)\n    t(3)\n    t(x)\n  end'],
      [guardClause, 'if A\n    t(1)\n    t(2)\n    t(3)\n    t(x)\n  else\n    raise "no"\n  end'],
    ],
    declare: (body) => `def subject(a, b, c, x)\n  ${body}\nend\n`,
    program: (texts) => `
def t(value) = ($log << value; value)
[${texts.map((text) => `'${text}'`)}].each do |text|
  begin
    eval(text)
  rescue SyntaxError
    next puts "invalid"
  end
  p([true, false, nil].repeated_permutation(4).map { |values| $log = []; [(subject(*values) rescue $!.class), $log] }.hash)
end`,
  },
  {
    language: 'php',
    file: 'conditions.php',
    atoms: '$a; $b; $c; t($a); t($b); $x; $a === $b; $b != $c; $a instanceof Countable; isset($c)'.split(
      '; ',
    ),
    forms:
      '_ && _; _ || _; _ and _; _ or _; _ AND _; _ xor _; !_; !(_); (_); ((_)); _ ? _ : _; _ ?: _; _ ?? _; $x = _; $x ??= _; (bool) _; @_; _ == _; _ & _; print _',
    shapes: [
      [collapseIfs, 'if (A) {\n    if (B) {\n      t(1);\n    }\n  }\n  t($x);'],
      [collapseIfs, 'if (A) {\n    return 1;\n  }\n  if (B) {\n    return 1;\n  }\n  t($x);'],
      [mergeArms, 'if (A) {\n    t(1);\n  } elseif (B) {\n    t(1);\n  } else {\n    t(2);\n  }\n  t($x);'],
      [guardClause, 'if (A) {\n    t(1);\n    t(2);\n    t(3);\n    t($x);\n  }'],
    ],
    declare: (body) => `function subject($a, $b, $c, $x) {\n  ${body}\n}\n`,
    program: (texts) => `<?php
function t($value) { echo json_encode($value); return $value; }
foreach ([${texts.map((text) => `'${text}'`)}] as $text) {
  // An unparenthesised chain of ternaries would end the process, so it is never generated.
  try { $subject = eval('return ' . str_replace(' subject', '', $text) . ';'); }
  catch (ParseError) { echo "invalid\\n"; continue; }
  ob_start();
  for ($n = 0; $n < 81; $n++)
    echo json_encode($subject(...array_map(fn($d) => [true, false, null][intdiv($n, $d) % 3], [1, 3, 9, 27]))), ';';
  echo md5(ob_get_clean()), "\\n";
}`,
  },
];

const SAMPLES = 400;

function conditions(atoms: string[], forms: string[], depth: number): fc.Arbitrary<string> {
  const atom = fc.constantFrom(...atoms);
  if (!depth) return atom;
  const smaller = conditions(atoms, forms, depth - 1);
  const compound = fc
    .tuple(fc.constantFrom(...forms), smaller, smaller, smaller)
    .map(([form, ...parts]) => form.replace(/_/g, () => parts.pop()!));
  return fc.oneof(atom, { arbitrary: compound, weight: depth });
}

for (const { language, file, atoms, forms, shapes, declare, program } of DIALECTS) {
  test.runIf(shouldRun(file))(`${language}: a joined or negated condition means the same`, async () => {
    const condition = conditions(atoms, forms.split('; '), 3).filter(
      (text) => !/ \?[ :].* \?[ :]/.test(text),
    );
    const samples = fc.sample(fc.tuple(fc.constantFrom(...shapes), condition, condition), {
      seed: 12,
      numRuns: SAMPLES,
      unbiased: true,
    });
    const pairs: string[][] = [];
    for (const [[technique, shape], first, second] of samples) {
      const before = declare(shape.replace(/\b[AB]\b/g, (slot) => (slot === 'A' ? first : second)));
      const { after, sketch } = await rewriteWith(technique, language, before);
      if (sketch?.exact) pairs.push([before, after!]);
    }
    const results = (await outputOf(file, program(pairs.flat()))).trimEnd().split('\n');
    const valid = pairs
      .map((pair, at) => ({ pair, at: 2 * at }))
      .filter(({ at }) => results[at] !== 'invalid');
    expect(results).toHaveLength(2 * pairs.length);
    expect(valid.filter(({ at }) => results[at] !== results[at + 1]).map(({ pair }) => pair)).toEqual([]);
    expect(valid.length).toBeGreaterThan(SAMPLES / 4);
  });
}
