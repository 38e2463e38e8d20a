// All that is known about a test where it stands: the tests that were passed on the way, and the values just set.
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { remembered, textOf } from '../outline/outline';
import { walkOwn } from '../outline/walk';
import type { Need } from './assumptions';
import { atomsIn, claimOf, negation, type Atom, type Claim } from './claims';
import { sharesQuestion } from './decisions';
import { factsAt, startingValueOf, type Fact } from './facts';

function claimOfFact(subject: Subject, { test, holds }: Fact): Claim {
  return holds ? claimOf(subject, test) : negation(claimOf(subject, test));
}

/** The conditions of a function's arms, ternaries and loops. */
export const conditionsIn = remembered(({ fn }: Subject): Node[] => {
  const conditions: Node[] = [];
  walkOwn(fn.body, (node) => {
    if ('condition' in node && node.condition) conditions.push(node.condition);
  });
  return conditions;
});

/** Most questions are asked once, and then there is no need to look back. */
const repeatedQuestionsIn = remembered((subject: Subject): Set<string> => {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  for (const { question } of conditionsIn(subject).flatMap((test) => atomsIn(claimOf(subject, test))))
    (seen.has(question) ? repeated : seen).add(question);
  return repeated;
});

export function isAskedAgain(subject: Subject, test: Node): boolean {
  return atomsIn(claimOf(subject, test)).some(({ question }) => repeatedQuestionsIn(subject).has(question));
}

const knowledgeIn = remembered((subject: Subject) =>
  remembered((test: Node): Claim[] => {
    const claim = claimOf(subject, test);
    const bearsOnIt = (fact: Fact): boolean => {
      const other = claimOf(subject, fact.test);
      // The compiler draws no conclusion about a type from two tests taken together.
      const isTooSubtle = subject.language.logic?.narrows && !isAboutOneThing(other);
      return sharesQuestion(claim, other) && !isTooSubtle;
    };
    const facts = isAskedAgain(subject, test) ? factsAt(subject, test, bearsOnIt) : [];
    const fromValues = atomsIn(claim).flatMap((atom) => {
      const holds = outcomeFromValue(subject, atom, test);
      return holds === undefined ? [] : [holds ? atom : negation(atom)];
    });
    return [...facts.map((fact) => claimOfFact(subject, fact)), ...fromValues];
  }),
);

export function knownAbout(subject: Subject, test: Node): Claim[] {
  return knowledgeIn(subject)(test);
}

/** A quick check, before the work of deciding. A count is never below 0, whatever else is known. */
export function mayBeDecided(subject: Subject, test: Node): boolean {
  const asksForSign = ({ relation, constant, value }: Atom): boolean =>
    constant?.value === 0 && (relation === '<' || relation === '>=') && value.kind !== 'name';
  const atoms = atomsIn(claimOf(subject, test));
  return isAskedAgain(subject, test) || atoms.some(asksForSign) || knownAbout(subject, test).length > 0;
}

function isAboutOneThing(claim: Claim): boolean {
  const atoms = atomsIn(claim);
  const isSingle = new Set(atoms.map(({ question }) => question)).size === 1;
  return isSingle || atoms.every(({ relation }) => relation !== '==' && relation !== 'holds');
}

function outcomeFromValue(subject: Subject, atom: Atom, test: Node): boolean | undefined {
  const { value: name, relation, constant } = atom;
  const isPlain = name.kind === 'name' && (constant !== undefined || relation === 'holds');
  const start = isPlain ? startingValueOf(subject, name, test) : undefined;
  if (!start) return undefined;
  const { family, value } = start;
  if (relation === 'holds') return typeof value === 'boolean' || value === null ? value === true : undefined;
  if (constant?.family !== family) return undefined;
  if (relation === '==') return value === constant.value;
  const sign = Number(value) - Number(constant.value);
  return sign === 0 ? relation.endsWith('=') : sign < 0 === relation.startsWith('<');
}

const mindsNaN = remembered(({ fn, outline }: Subject) => /\b(?:is_?)?nan\b/i.test(textOf(outline, fn)));

/** What may be assumed of a number in order to settle a test. */
export function assumableIn(subject: Subject): Need[] {
  return mindsNaN(subject) ? [] : ['notNaN', 'number', 'integer'];
}
