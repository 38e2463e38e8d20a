import type { Call, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { ancestors, findAll, walkFlow } from '../../outline/walk';
import { linesOf, type FileSite } from '../../patterns/site';
import { callMatches } from '../../semantics/call-paths';
import { namesSetBy } from '../../semantics/changes';
import { verbOf } from '../../semantics/names';
import { endingWith, saying } from '../../text/names';
import { code } from '../../text/prose';
import { contains } from '../../text/span';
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
    return clientsBuilt(site, fn.owner ?? fn.name.replace(/^new/i, ''), fn).map((seen) => ({
      ...seen,
      isMinor: isAtWork && !isFactory,
    }));
  },
  inFile: (site) =>
    site.outline.contents.types.flatMap(({ name, members, form }) =>
      members.flatMap((member) =>
        member.kind === 'declaration' && form === 'class' ? clientsBuilt(site, name, member) : [],
      ),
    ),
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

/** `client ?? new Client()` is only a default, and a client for each item of a list is part of the work. */
function isOccasional(call: Call, root: Node): boolean {
  return [...ancestors(call)].some(
    (above) =>
      above.start >= root.start &&
      (above.kind === 'logical' ||
        above.kind === 'ternary' ||
        above.kind === 'loop' ||
        above.kind === 'parameter' ||
        (above.kind === 'block' && above.parent?.kind === 'arm')),
  );
}

/** It goes to another constructor, so this is the place where the program is wired together. */
function isInjected(call: Call, root: Node): boolean {
  const names = namesSetBy(call.parent).map(({ text }) => text);
  return findAll(root, 'call').some(
    (other) =>
      other !== call &&
      other.form === 'new' &&
      (contains(other, call) || findAll(other, 'name').some(({ text }) => names.includes(text))),
  );
}

function clientsBuilt({ outline, facet }: FileSite, owner: string, root: Node): Diagnostic[] {
  if (!owner || isWrapper(owner) || namesService(owner) || isWrapperFile(outline.path)) return [];
  const calls = findAll(root, 'call', walkFlow).filter(
    (call) =>
      callMatches(outline, call, facet.clients) && !isOccasional(call, root) && !isInjected(call, root),
  );
  return calls.map((call) => ({
    about: `${owner}.${call.name}`,
    text: `${code(owner)} builds its own client with ${code(textOf(outline, call))}, so no test can give it another.`,
    lines: linesOf(outline, [call]),
  }));
}
