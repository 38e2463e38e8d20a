import type { Subject } from '../../../src/engine/language/subject';
import type { Technique } from '../../../src/engine/language/technique';
import type { FunctionNode, Node } from '../../../src/engine/outline/nodes';
import { findAll, someNode } from '../../../src/engine/outline/walk';
import { Extractor } from '../../../src/engine/rewrite/extraction/extract';
import { isRun } from '../../../src/engine/semantics/run-flow';
import { scopesOf } from '../../../src/engine/semantics/scopes';
import { wordsOf } from '../../../src/engine/text/names';
import { code, type Prose } from '../../../src/engine/text/prose';
import { contains } from '../../../src/engine/text/span';
import { goExtraction } from '../extraction';

export const extractCleanup: Technique<'extract-cleanup'> = {
  id: 'extract-cleanup',
  title: 'Extract the clean-up',
  confidence: 'suggest',
  explanation:
    'A deferred closure with branches puts the end of the story at its beginning, and its decisions count against the function. Give the clean-up a name. The closure stays, so that the arguments are still read when the function ends and not when the `defer` is met.',
  notWhen: 'The closure sets named results or calls `recover`.',
  example: {
    language: 'go',
    before: `func export(file *os.File, keep bool) {
	defer func() {
		if err := file.Close(); err != nil {
			log.Print(err)
		}
		if !keep {
			os.Remove(file.Name())
		}
	}()
	write(file)
}
`,
    after: `func export(file *os.File, keep bool) {
	defer func() {
		cleanUpExport(file, keep)
	}()
	write(file)
}

func cleanUpExport(file *os.File, keep bool) {
	if err := file.Close(); err != nil {
		log.Print(err)
	}
	if !keep {
		os.Remove(file.Name())
	}
}
`,
  },
  runs: 'once',
  stage: 'extract',
  propose(subject, choice) {
    const closures = findAll(subject.fn, 'deferred').flatMap(({ form, action }) =>
      form === 'defer' && action.kind === 'call' && action.callee?.kind === 'function' ? [action.callee] : [],
    );
    const branching = closures.filter((closure) => isWorthAName(subject, closure));
    const closure = branching.find((candidate) => !reasonToStay(subject, candidate)) ?? branching[0];
    const run = closure?.body.statements;
    if (!closure || !run || !isRun(run)) return undefined;
    const line = subject.outline.lines.lineAt(closure.start);
    const reason = reasonToStay(subject, closure);
    if (reason) return { reason: `The clean-up on line ${line} ${reason}`, sites: [closure] };

    const extractor = new Extractor(subject, goExtraction, choice, [
      ['clean', 'up', ...wordsOf(subject.fn.name)],
    ]);
    const extraction = extractor.weigh(run);
    if ('reason' in extraction) return extraction;
    return extractor.rewrite(
      [extraction],
      ([helper]) =>
        `The decisions of the deferred clean-up on line ${line} move into ${code(helper?.name ?? '')}.`,
    );
  },
};

/** One `if` around a call reads well where it stands. */
const SHORTEST = 6;

function isWorthAName({ outline }: Subject, { body }: FunctionNode): boolean {
  const decides = ({ kind }: Node): boolean => kind === 'branch' || kind === 'switch' || kind === 'loop';
  return someNode(body, decides) && outline.lines.heightOf(body) >= SHORTEST;
}

function reasonToStay({ outline }: Subject, closure: FunctionNode): Prose | undefined {
  if (findAll(closure, 'call').some(({ name, receiver }) => name === 'recover' && !receiver)) {
    return 'calls `recover`, which works only in the deferred function itself.';
  }
  const set = findAll(closure, 'name').find((name) => {
    const declaration = scopesOf(outline).variableOf(name)?.declaration;
    return name.access !== 'read' && declaration !== undefined && !contains(closure, declaration);
  });
  return set && `sets ${code(set.text)}, which belongs to the function around it.`;
}
