import type { ExpressionCode } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Name, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import {
  isBreak,
  mentionCount,
  passAt,
  resultAfter,
  returnedBy,
  sieveOf,
  startOf,
  usesItem,
  type Pass,
  type Sieve,
} from '../../patterns/passes';
import { settingIn, type LoneSetting } from '../../patterns/settings';
import { builderFor } from '../../rewrite/builder';
import { QueryWriter } from '../../rewrite/queries';
import { offerFitting, waysToSet, wayToReturn } from '../../rewrite/query-places';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { semanticsOf } from '../../semantics/semantics';
import { isOneOf, sole } from '../../text/collections';
import { code, type Prose } from '../../text/prose';
import { contains } from '../../text/span';

export const findLoop: Technique<'find-loop'> = {
  id: 'find-loop',
  title: 'Find the first that fits',
  confidence: 'suggest',
  explanation:
    'A result variable, a loop, a test and a `break` spell out a search. Written as one, it shows at a glance what is looked for, and that the first match wins.',
  notWhen:
    'The loop does more than search, the last match is wanted, or the test is too long to read on one line.',
  example: {
    language: 'javascript',
    before: `function petNamed(pets, name) {
  for (const pet of pets) {
    if (pet.name === name) return pet;
  }
  return undefined;
}
`,
    after: `function petNamed(pets, name) {
  return pets.find((pet) => pet.name === name);
}
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose: (subject) => stepOver(subject, ['loop', 'call'], consider),
};

function consider(subject: Subject, node: Node): Outcome {
  const pass = passAt(subject, node);
  const sieve = pass && sieveOf(subject, pass);
  if (!pass || !sieve?.filters.length) return undefined;
  const summary = `The loop over ${quoted(subject, pass.iterable)} (${lineOf(subject, node)}) only looks for the first item that passes a test; one search says so.`;
  return asResult(subject, pass, sieve, summary) ?? asVariable(subject, pass, sieve, summary);
}

/** The fallback is now worked out whether or not an item is found. */
function isPlainFallback(subject: Subject, pass: Pass, sieve: Sieve, value: Node): boolean {
  const isConstant =
    constantValueOf(value) !== undefined || (value.kind === 'literal' && !value.children.length);
  return (
    isConstant ||
    (value.kind === 'name' && !usesItem(pass, sieve, value) && !semanticsOf(subject).mayFail(value))
  );
}

function asResult(subject: Subject, pass: Pass, sieve: Sieve, summary: Prose): Outcome {
  const value = returnedBy(pass, sole(sieve.core));
  if (!value || !usesItem(pass, sieve, value)) return undefined;
  const ending = resultAfter(pass);
  if (!ending || (ending.value && !isPlainFallback(subject, pass, sieve, ending.value))) return undefined;
  const query = new QueryWriter(subject, pass, sieve).write({ kind: 'find', value, fallback: ending.value });
  return query && offerFitting(query, summary, wayToReturn(subject, ending));
}

function asVariable(subject: Subject, pass: Pass, sieve: Sieve, summary: Prose): Outcome {
  if (!isBreak(sieve.core.at(-1)) || pass.otherwise || sieve.core.length > 3) return undefined;
  const settings = sieve.core.slice(0, -1).map((statement) => settingIn(subject, statement));
  const match = sole(settings.filter((one) => one?.value && usesItem(pass, sieve, one.value)));
  const start = match && startOf(subject, pass, match.name);
  if (!start || settings.some((one) => !one || mentionCount(pass.statement, one.name) > 1)) return undefined;
  // A variable in its place could have changed since.
  if (
    start.value &&
    (!isPlainFallback(subject, pass, sieve, start.value) ||
      (start.value.kind === 'name' && semanticsOf(subject).variableOf(start.value)))
  )
    return undefined;
  const query = new QueryWriter(subject, pass, sieve).write({
    kind: 'find',
    value: match.value,
    fallback: start.value,
    start,
  });
  const flag = settings.find((one) => one !== match);
  if (!query || !flag) return query && offerFitting(query, summary, ...waysToSet(subject, pass, start));

  const tests = testsOfFlag(subject, pass, flag, start);
  if (!tests || !match.value) return undefined;
  query.assumes?.push(
    `${quoted(subject, match.value)} is never ${code(subject.language.printer.words.null)}`,
  );
  const make = builderFor(subject);
  const ways = waysToSet(subject, pass, start)
    .slice(-1)
    .map((way) => (search: ExpressionCode) => {
      const editor = way(search)?.remove(tests.start);
      for (const { test, isFound } of tests.uses) {
        const asked = subject.language.printer.loops?.isNull?.(make.of(start.name), !isFound);
        if (!asked) return undefined;
        editor?.replaceExpression(test, asked);
      }
      return editor;
    });
  return offerFitting(query, summary, ...ways);
}

/** The places that ask a `found` flag, where asking whether the match is null does as well. */
function testsOfFlag(
  subject: Subject,
  pass: Pass,
  flag: LoneSetting,
  match: LoneSetting,
): { start: Node; uses: { test: Node; isFound: boolean }[] } | undefined {
  const start = startOf(subject, pass, flag.name);
  const values = [start?.value, flag.value, match.value].map((value) => value && constantValueOf(value));
  if (!start || values[0] !== false || values[1] !== true || values[2] !== null) return undefined;
  const [flags = [], matches = []] = [start, match].map(({ name }) =>
    semanticsOf(subject)
      .variableOf(name)
      ?.references.filter((use) => use !== name && !contains(pass.statement, use)),
  );
  const isLaterRead = (use: Name): boolean =>
    use.access === 'read' && use.start > pass.statement.end && contains(pass.statement.parent ?? use, use);
  if (![...flags, ...matches].every(isLaterRead) || !matches.length) return undefined;
  const uses = flags.map((use) => {
    const { parent } = use;
    if (parent?.kind === 'not') return { test: parent, isFound: false };
    const compared =
      parent?.kind === 'binary' && parent.relation === '==' ? constantValueOf(parent.right) : undefined;
    return parent && typeof compared === 'boolean'
      ? { test: parent, isFound: compared }
      : { test: use, isFound: true };
  });
  return uses.every(({ test }) => isOneOf(test.parent?.kind, 'arm', 'logical', 'ternary', 'exit'))
    ? { start: start.statement, uses }
    : undefined;
}
