import type { Gathering } from '../../language/idioms/loops';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Branch, Node } from '../../outline/nodes';
import { enclosing } from '../../outline/walk';
import { accumulationIn } from '../../patterns/accumulations';
import { passAt } from '../../patterns/passes';
import { tallyAt } from '../../patterns/tallies';
import { builderFor } from '../../rewrite/builder';
import { Editor, type Outcome } from '../../rewrite/editor';
import { offerFitting, QueryWriter, waysToSet } from '../../rewrite/queries';
import { stepOver } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';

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

const VERBS: Partial<Record<Gathering, string>> = { count: 'counts', sum: 'adds up', join: 'joins' };

function collected(subject: Subject, node: Node): Outcome {
  const pass = passAt(subject, node);
  const found = pass && accumulationIn(subject, pass);
  const query = found && new QueryWriter(subject, pass, found).write(found);
  if (!query) return undefined;
  const summary = `The loop over ${quoted(subject, pass.iterable)} (${lineOf(subject, node)}) only ${VERBS[found.kind] ?? 'collects'} ${quoted(subject, found.start.name)}; one expression gives that value.`;
  return offerFitting(
    query,
    summary,
    ...waysToSet(subject, pass, found.start, found.sorting ? [found.sorting] : []),
  );
}

/** A branch that only tells a key's first value from its later ones. */
function tallied(subject: Subject, branch: Branch): Outcome {
  const spell = subject.language.printer.loops?.tally;
  const tally = spell && enclosing(branch, 'loop') && tallyAt(subject, branch);
  if (!tally) return undefined;
  const make = builderFor(subject);
  const { map, key, value, into, statements, assumes } = tally;
  const editor = new Editor(subject).replace(statements, [
    make.statement(spell(make.of(map), make.of(key), make.of(value), into)),
  ]);
  const summary = `The test of whether ${quoted(subject, map)} has ${quoted(subject, key)} (${lineOf(subject, branch)}) only gives a new key its first value; a default does that.`;
  return editor.fits() ? editor.offer(summary, { assumes }) : undefined;
}
