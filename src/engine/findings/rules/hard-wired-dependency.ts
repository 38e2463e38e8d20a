import type { FunctionNode, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { keyOf } from '../../outline/units';
import { findAll } from '../../outline/walk';
import { linesOf, type FileSite } from '../../patterns/site';
import { verbOf } from '../../semantics/names';
import { endingWith, saying } from '../../text/names';
import { code } from '../../text/prose';
import { clientsBuiltIn, fieldsOf } from '../clients';
import type { Diagnostic, FindingRule } from '../rule';

export const hardWiredDependency: FindingRule = {
  id: 'hard-wired-dependency',
  title: 'Hard-wired dependency',
  explanation:
    'A class that builds its own database, network or mail client decides for every user where it connects. It cannot even be constructed in a test without the real thing.',
  remedy: 'Inject it: take the client as a constructor parameter, and build it at the entry point.',
  notWhen: 'The class exists to wrap that client, or is the one place where the program is wired together.',
  example: {
    language: 'python',
    code: `class Billing:
    def __init__(self):
        self.db = sqlite3.connect("billing.db")`,
  },
  weight: 5,
  inFunction(site) {
    const { fn } = site;
    const isFactory =
      verbOf(fn.name) === 'new' && findAll(fn, 'collection').some(({ form }) => form === 'record');
    const isAtWork = fn.form === 'method' && !fn.isStatic && !provides(fn.name);
    if (fn.form !== 'constructor' && !isFactory && !isAtWork) return [];
    // A method that connects for one piece of work is often there to do just that.
    return clientsBuilt(site, fn.owner ?? fn.name.replace(/^new/i, ''), fn, fn).map((seen) => ({
      ...seen,
      isMinor: isAtWork && !isFactory,
    }));
  },
  inFile: (site) =>
    site.outline.contents.types.flatMap((type) => {
      const methods = type.members.filter((member) => member.kind === 'function');
      const home = methods.find(({ form }) => form === 'constructor') ?? methods[0];
      return (
        fieldsOf(type)
          .flatMap((field) => clientsBuilt(site, type.name, field, home))
          // The draft takes the first, and the next follows once that is done.
          .map((seen, index) => (index ? { ...seen, draft: undefined } : seen))
      );
    }),
};

const isWrapper = endingWith(
  'client|connection|pool|factory|transport|adapter|driver|config\\w*|module|database|db|wrapper|proxy|integration|api|backend|connector|provider|engine|cache',
);
const namesService = saying(
  'smtp|s?ftp|socket|mongo|redis|stripe|s3|(?:my|no)?sql(?:ite)?|postgres(?:ql)?|https?|url|interceptor',
);
const isWrapperFile = saying('(?:client|backend|driver|connector) \\w+$');
/** A method whose whole job is to make the client is the seam that a test overrides. */
const provides = saying(
  '^(?:create|new|make|build|get|provide|open|set ?up|configure|boot(?:strap)?)|(?:re)?connect(?:ion)?|client',
);

/** `home` is the function that the draft is asked of. */
function clientsBuilt(
  site: FileSite,
  owner: string,
  root: Node,
  home: FunctionNode | undefined,
): Diagnostic[] {
  const { outline, facet } = site;
  if (!owner || isWrapper(owner) || namesService(owner) || isWrapperFile(outline.path)) return [];
  const canDraft = home && (root === home ? facet.drafts : facet.drafts?.injection);
  return clientsBuiltIn(site, root).map((call, index) => ({
    about: `${owner}.${call.name}`,
    text: `${code(owner)} builds its own client with ${code(textOf(outline, call))}, so no test can give it another.`,
    lines: linesOf(outline, [call]),
    draft:
      canDraft && index === 0
        ? { path: outline.path, key: keyOf(outline, home), technique: 'inject-dependency' }
        : undefined,
  }));
}
