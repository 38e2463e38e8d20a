import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Branch, Node } from '../../outline/nodes';
import type { Ladder } from '../../patterns/ladders';
import { fromTheTop, rangeLadderAt, type BoundTest } from '../../patterns/ranges';
import { stepOver, type Outcome } from '../../rewrite/step';
import { declareTable } from '../../rewrite/tables/home';
import { searchFor, type Scale } from '../../rewrite/tables/searches';
import { assumingUnshared, commentsOfRungs, templateOf } from '../../rewrite/tables/template';
import { lineOf, quoted } from '../../rewrite/wording';
import { semanticsOf } from '../../semantics/semantics';
import { code, type Prose } from '../../text/prose';
import { spanOver } from '../../text/span';

export const rangeTable: Technique<'range-table'> = {
  id: 'range-table',
  title: 'Use a table of ranges',
  confidence: 'suggest',
  explanation:
    'Arms that differ only in a bound and a value are a scale: of grades, prices or taxes. In a table the bounds stand in one column, where a gap or a slip shows, and the comparison is written once.',
  notWhen: 'There are fewer than four bounds, or the arms do different things.',
  example: {
    language: 'python',
    before: `def grade(score):
    if score >= 90:
        return "A"
    elif score >= 80:
        return "B"
    elif score >= 70:
        return "C"
    elif score >= 60:
        return "D"
    else:
        return "F"
`,
    after: `GRADE_BANDS = [
    (90, "A"),
    (80, "B"),
    (70, "C"),
    (60, "D"),
]


def grade(score):
    for minimum, grade in GRADE_BANDS:
        if score >= minimum:
            return grade
    return "F"
`,
  },
  runs: 'once',
  stage: 'remove',
  propose: (subject) => subject.language.printer.tables?.bands && stepOver(subject, ['branch'], consider),
};

/** Rows with several values pay sooner. */
const FEWEST_BOUNDS = { plain: 4, tiered: 3 };

function scaleOf(
  subject: Subject,
  ladder: Ladder<BoundTest> | undefined,
  assumes: Prose[] | undefined,
): Scale | undefined {
  const whole = ladder && templateOf(subject, ladder);
  const test = ladder?.rungs[0]?.test;
  if (!ladder || !whole || !test || !assumes) return undefined;
  const bounds = ladder.rungs.map((rung) => rung.test.bound);
  const isEcho = (place: Node[]): boolean =>
    place[0]?.parent?.kind === 'binary' && semanticsOf(subject).isSameCode(place, bounds);
  const echoes = whole.places.filter(isEcho).map(([hole]) => hole);
  const [first, ...others] = whole.places.filter((place) => !isEcho(place));
  if (!first || bounds.length < FEWEST_BOUNDS[others.length ? 'tiered' : 'plain']) return undefined;
  const fallback = echoes.length ? undefined : whole.fallback;
  return { ladder, template: { ...whole, places: [first, ...others], fallback }, test, echoes, assumes };
}

function consider(subject: Subject, node: Branch): Outcome {
  const written = rangeLadderAt(subject, node);
  const key = written?.rungs[0]?.test.key;
  if (!written || !key || written.rungs.length < FEWEST_BOUNDS.tiered) return undefined;
  const semantics = semanticsOf(subject);
  const comments = commentsOfRungs(subject, written);
  const hasComments = comments.ofRows.flat().length + comments.others.length > 0;
  const scale =
    scaleOf(subject, written, []) ??
    (hasComments ? undefined : scaleOf(subject, fromTheTop(written), semantics.assuming(key, 'notNaN')));
  const purity = scale && semantics.assumptionsForPurity(key);
  if (!scale || !purity) return undefined;

  const made = searchFor(subject, scale, comments);
  const cells = [...written.rungs.map(({ test }) => test.bound), ...scale.template.places.flat()];
  const assumes = made && declareTable(subject, made.editor, made.first, made.bands, cells);
  if (!made || !assumes) return undefined;
  const { name } = made.bands;
  return made.editor.offer(
    `The ${written.rungs.length} arms on ${quoted(subject, key)} (${lineOf(subject, node)}) differ only in a bound and their values, so they become the table ${code(name)} and one search.`,
    {
      span: spanOver(written.statements),
      isAlone: true,
      assumes: [...purity, ...scale.assumes, ...assumes, ...assumingUnshared(scale.template, name)],
    },
  );
}
