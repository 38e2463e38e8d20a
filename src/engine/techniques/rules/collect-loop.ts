import type { QueryKind } from '../../language/idioms/loops';
import type { Code, ExpressionCode } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Branch, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { enclosing } from '../../outline/walk';
import { accumulationIn, extremeIn } from '../../patterns/accumulations';
import { passAt } from '../../patterns/passes';
import { tallyAt } from '../../patterns/tallies';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { QueryWriter } from '../../rewrite/queries';
import { offerFitting, waysToSet } from '../../rewrite/query-places';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { lastNameOf } from '../../semantics/call-paths';
import { semanticsOf } from '../../semantics/semantics';
import { wordsOf } from '../../text/names';

export const collectLoop: Technique<'collect-loop'> = {
  id: 'collect-loop',
  title: 'Say what the loop collects',
  confidence: 'suggest',
  explanation:
    'An empty list or a zero, a loop and a step that adds to it describe how a value is built. One expression says what the value is, and shows that nothing else happens on the way.',
  notWhen:
    'The loop has effects or builds several things at once, a step looks at what has been collected so far, or the expression would be nested or long.',
  example: {
    language: 'python',
    before: `def adult_names(people):
    names = []
    for person in people:
        if person.age >= 18:
            names.append(person.name)
    return names
`,
    after: `def adult_names(people):
    return [person.name for person in people if person.age >= 18]
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose: (subject) =>
    stepOver(subject, ['loop', 'call', 'branch'], (_, node) =>
      node.kind === 'branch' ? tallied(subject, node) : collected(subject, node),
    ),
};

const VERBS: Partial<Record<QueryKind, string>> = {
  max: 'finds',
  min: 'finds',
  count: 'counts',
  sum: 'adds up',
  join: 'joins',
};

function collected(subject: Subject, node: Node): Outcome {
  const pass = passAt(subject, node);
  const found = pass && (accumulationIn(subject, pass) ?? extremeIn(subject, pass));
  const query = found && new QueryWriter(subject, pass, found).write(found);
  if (!query) return undefined;
  const summary = `The loop over ${quoted(subject, pass.iterable)} (${lineOf(subject, node)}) only ${VERBS[found.kind] ?? 'collects'} ${quoted(subject, found.start.name)}; one expression gives that value.`;
  return offerFitting(
    query,
    summary,
    ...waysToSet(subject, pass, found.start, 'sorting' in found && found.sorting ? [found.sorting] : []),
  );
}

/** A branch that only tells a key's first value from its later ones. */
function tallied(subject: Subject, branch: Branch): Outcome {
  const spell = subject.language.printer.loops?.tally;
  const tally = spell && enclosing(branch, 'loop') && tallyAt(subject, branch);
  if (!tally) return undefined;
  const make = builderFor(subject);
  const { map, key, value, into, statements, assumes } = tally;
  const adding = (entry: ExpressionCode): Code =>
    make.statement(spell(make.of(map), entry, make.of(value), into));
  const plain = new Editor(subject).replace(statements, [adding(make.of(key))]);
  const words = wordsOf(lastNameOf(key) ?? String(constantValueOf(key.children[1] ?? key) ?? ''));
  const name = semanticsOf(subject).newLocalName(words.length ? [words, ['key']] : [['key']]);
  const editor =
    plain.fits() || key.kind === 'name'
      ? plain
      : new Editor(subject).replace(statements, [make.declare(name, make.of(key)), adding(make.name(name))]);
  const summary = `The test of whether ${quoted(subject, map)} has ${quoted(subject, key)} (${lineOf(subject, branch)}) only gives a new key its first value; a default does that.`;
  return editor.fits() ? editor.offer(summary, { assumes, isAlone: editor !== plain }) : undefined;
}
