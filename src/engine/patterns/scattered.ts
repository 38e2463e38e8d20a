// One value whose tests are scattered through a run of statements.
import type { Subject } from '../language/subject';
import type { Block, Node } from '../outline/nodes';
import { remembered, textOf } from '../outline/outline';
import { ancestors, enclosing, someNode } from '../outline/walk';
import { callOn } from '../semantics/call-paths';
import { atomsIn, claimOf, type Atom } from '../semantics/claims';
import { conditionsIn } from '../semantics/knowledge';
import { semanticsOf } from '../semantics/semantics';
import { assumptionsToStay } from '../semantics/steadiness';
import { groupedBy } from '../text/collections';
import { code, type Prose } from '../text/prose';
import { contains } from '../text/span';
import { atomsOf } from './comparisons';

export interface Case {
  atom: Atom;
  /** How the user asks for it, or the item of a list that stands for it. */
  test: Node | { value: Node; item: Node };
  /** Whether that test holds in this case. */
  holds: boolean;
}

export interface Scattered {
  value: Node;
  question: string;
  statements: Node[];
  /** The simple tests that ask about the value. */
  tests: Node[];
  cases: Case[];
  assumes: Prose[];
}

const FEWEST_PLACES = 3;
const MOST_CASES = 6;

interface Site extends Case {
  node: Node;
  /** The branch or ternary. */
  place: Node;
}

/** For each value that is tested in several places, those tests. The most tested comes first. */
const sitesIn = remembered((subject: Subject): Site[][] => {
  const conditions = conditionsIn(subject);
  if (conditions.length <= FEWEST_PLACES) return [];
  const sites = conditions.flatMap((condition) => {
    const place = condition.parent?.kind === 'arm' ? condition.parent.parent : condition.parent;
    return atomsOf(condition).flatMap((node): Site[] => {
      const claim = claimOf(subject, node);
      const isList = node.kind === 'binary' && node.relation?.endsWith('in');
      return atomsIn(claim).flatMap((atom) => {
        const isCase =
          atom.relation === '==' ? atom.constant : atom.relation === 'holds' && isPath(atom.value);
        const test = isList && atom.other ? { value: atom.value, item: atom.other } : node;
        return place && isCase ? [{ atom, node, place, test, holds: test !== node || claim === atom }] : [];
      });
    });
  });
  return [...groupedBy(sites, ({ atom }) => atom.question).values()]
    .filter((group) => placesIn(group) >= FEWEST_PLACES)
    .sort((a, b) => b.length - a.length);
});

const isPath = ({ kind }: Node): boolean => kind === 'name' || kind === 'member';
const placesIn = (sites: Site[]): number => new Set(sites.map(({ place }) => place)).size;

export function* scatteredIn(subject: Subject, block: Block): Generator<Scattered> {
  for (const all of sitesIn(subject)) {
    const sites = all.filter(({ node }) => contains(block, node));
    const holdsSite = (statement: Node): boolean => sites.some(({ node }) => contains(statement, node));
    const [first] = sites;
    if (!first || placesIn(sites) < FEWEST_PLACES) continue;
    const statements = block.statements.slice(
      block.statements.findIndex(holdsSite),
      block.statements.findLastIndex(holdsSite) + 1,
    );
    const cases = [...groupedBy(sites, ({ atom }) => String(atom.constant?.value)).values()].map(
      ([one]) => one,
    );
    // A row of plain `if`s is as flat as it can be, and a ladder asks once already.
    const isTangled = sites.some(({ place }) => isUnderOtherTest(subject, place, block, first.atom.question));
    if (!isTangled || cases.length > MOST_CASES) continue;
    const tests = [...new Set(sites.map(({ node }) => node))];
    const early = assumptionsToAskFirst(subject, first, statements);
    const steady = early && assumptionsToStay(subject, first.atom.value, first.node, statements);
    const single = steady && assumptionsForOneCase(subject, first.atom, cases.length);
    if (!early || !steady || !single) continue;
    const { value, question } = first.atom;
    yield { value, question, statements, tests, cases, assumes: [...early, ...steady, ...single] };
  }
}

function isUnderOtherTest(subject: Subject, place: Node, block: Block, question: string): boolean {
  return [...ancestors(place)].some(
    (above) =>
      above.kind === 'branch' &&
      contains(block, above) &&
      above.arms.some(({ condition }) =>
        atomsIn(claimOf(subject, condition)).some((atom) => atom.question !== question),
      ),
  );
}

/** Where `==` converts anything, one value can be equal to several constants. */
function assumptionsForOneCase(
  subject: Subject,
  { value, isLoose, constant }: Atom,
  cases: number,
): Prose[] | undefined {
  if (!isLoose || cases === 1 || subject.language.logic?.looseEquality !== 'anything') return [];
  return semanticsOf(subject).assuming(value, constant?.family === 'number' ? 'number' : 'string');
}

/** The test will run on paths where an earlier test may have kept it from failing. */
function assumptionsToAskFirst(
  subject: Subject,
  { atom: { value }, node }: Site,
  statements: Node[],
): Prose[] | undefined {
  const semantics = semanticsOf(subject);
  const [head] = statements;
  const [opening] = head?.kind === 'branch' ? atomsOf(head.arms[0].condition) : [];
  if (!semantics.isPure(node)) return undefined;
  if (opening === node || !semantics.mayFail(node)) return [];

  const path = [value];
  for (let part = value; part.kind === 'member' || part.kind === 'index'; part = part.object)
    path.push(part.object);
  const isOnPath = (part: Node): boolean =>
    path.some((one) => one.kind === part.kind && semantics.isSameCode(one, part));
  // Any other test of the value, or of what holds it, may be what shows that it is there.
  const asksAboutIt = (part: Node): boolean =>
    isOnPath(part) && !(part.parent && 'object' in part.parent && part.parent.object === part);
  const question = atomsIn(claimOf(subject, node))[0]?.question;
  const isGuarded = conditionsIn(subject)
    .filter((condition) => statements.some((statement) => contains(statement, condition)))
    .flatMap(atomsOf)
    .some((test) => atomsIn(claimOf(subject, test))[0]?.question !== question && someNode(test, asksAboutIt));
  if (isGuarded || enclosing(node, 'try')) return undefined;

  const readsObject = (part: Node): boolean =>
    value.kind === 'member' &&
    part.kind === 'member' &&
    !part.optional &&
    semantics.isSameCode(part.object, value.object);
  const name = code(textOf(subject.outline, value));
  const isReached = !semantics.mayFail(value) || (opening && someNode(opening, readsObject));
  return [
    ...(isReached ? [] : [`working out ${name} never fails`]),
    ...(isCalledOn(value) ? [`${name} is never ${code(subject.language.printer.words.null)}`] : []),
  ];
}

const isCalledOn = (value: Node): boolean => callOn(value) !== undefined;
