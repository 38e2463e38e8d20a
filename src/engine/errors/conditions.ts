// Groups a function's error sites into the conditions that the hierarchy walks.
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { findAll } from '../outline/walk';
import { calleeOf } from '../semantics/call-paths';
import { groupedBy } from '../text/collections';
import { fingerprint } from '../text/fingerprint';
import { code, counted, listOf, type Prose } from '../text/prose';
import { contains } from '../text/span';
import { isSecurityCatch, isSecurityRaise, saveBehind } from './overrulings';
import type { Raise } from './raises';
import { isSilent, responseOf, retryRuleOf, shapeOf, storedShapeOf, type Response } from './responses';
import { signOfCatch, signOfRaise, type Sign } from './signs';
import { bodyOf, sitesIn, takes, type Catch } from './sites';

export interface Condition {
  id: string;
  text: Prose;
  /** A condition is raised here or caught here, never both. */
  raises: Raise[];
  catches: Catch[];
  /** What the function does about it. One that it raises, it passes on or crashes on. */
  response: Response;
  /** What suggests that it need not be an error. */
  sign?: Sign;
  isSecurity: boolean;
  /** Its catches do the same, but for their messages. */
  isRepeated: boolean;
}

/** Of raises, and again of catches. Only generated code has more, and nobody would read its table. */
const MOST_SITES = 200;

/** A sentence to add to the review, if the function has more sites than are walked. */
export function leftOut({ outline, fn }: Subject): Prose {
  const { raises, catches } = sitesIn(outline, fn);
  return Math.max(raises.length, catches.length) > MOST_SITES
    ? ` The table stops after ${MOST_SITES} places that raise an error, and as many that handle one.`
    : '';
}

export function conditionsOf(subject: Subject): Condition[] {
  const start = (condition: Condition): number => nodesOf(condition)[0]?.start ?? 0;
  return [...raised(subject), ...caught(subject)].sort((a, b) => start(a) - start(b));
}

export function nodesOf({ raises, catches }: Condition): Node[] {
  return [...raises, ...catches].map(({ node }) => node);
}

function raised(subject: Subject): Condition[] {
  const { outline, fn } = subject;
  const { raises, catches } = sitesIn(outline, fn);
  const isCaughtHere = ({ node, how, type }: Raise): boolean =>
    how === 'throw' &&
    catches.some((site) => site.source?.kind === 'block' && takes(site, node, type, outline));
  const described = raises
    .slice(0, MOST_SITES)
    .filter((raise) => !isCaughtHere(raise))
    .map((raise) => ({
      raise,
      sign: signOfRaise(raise, subject),
      isSecurity: isSecurityRaise(raise, subject),
    }));
  const groups = groupedBy(described, ({ raise, sign, isSecurity }) =>
    ['raises', raise.how, raise.type, sign?.kind, (isSecurity || sign) && raise.message].join(' '),
  );
  return [...groups].map(([key, members]) => {
    const [{ raise, sign, isSecurity }] = members;
    const sites = members.map((member) => member.raise);
    const { response } = RAISING[raise.how];
    const text = raiseText(raise, sites);
    const id = fingerprint(key);
    return { id, text, raises: sites, catches: [], response, sign, isSecurity, isRepeated: false };
  });
}

const RAISING: Record<Raise['how'], { verb: string; response: Response }> = {
  throw: { verb: 'Throws', response: 'pass' },
  return: { verb: 'Fails with', response: 'pass' },
  reply: { verb: 'Replies with', response: 'report' },
  panic: { verb: 'Panics', response: 'crash' },
  quit: { verb: 'Exits with', response: 'crash' },
};

function raiseText({ how, type }: Raise, sites: Raise[]): Prose {
  const [message, ...others] = new Set(sites.flatMap((site) => site.message ?? []));
  const what = how === 'panic' ? [] : [type ? code(type) : 'an error'];
  const head = [RAISING[how].verb, ...what].join(' ');
  const more = others.length ? ` and ${counted(others.length, 'other message')}` : '';
  return message ? `${head}: ${code(message)}${more}` : head;
}

/** A check that only hands its error on is the language's way of throwing, and no handler to join. */
function isHandler(site: Catch, outline: Outline): boolean {
  const statements = bodyOf(site)?.statements;
  if (!statements) return false;
  return (
    site.source?.kind === 'block' ||
    statements.length > 1 ||
    !['pass', 'crash'].includes(responseOf(site, outline))
  );
}

function caught(subject: Subject): Condition[] {
  const { outline, fn } = subject;
  const described = sitesIn(outline, fn)
    .catches.slice(0, MOST_SITES)
    .filter((site) => !site.onlyIfFallible || (site.does === 'ignore' && saveBehind([site], subject)))
    .map((site) => {
      const [sign, isSecurity] = [signOfCatch(site, subject), isSecurityCatch(site, subject)];
      const shape =
        isHandler(site, outline) && !sign
          ? [isSecurity, shapeOf(site, outline), retryRuleOf(site, outline)].join(' ')
          : '';
      return { site, sign, isSecurity, shape, response: responseOf(site, outline) };
    });
  const alike = groupedBy(described, ({ shape }) => shape);
  const repeats = (shape: string): boolean => shape !== '' && (alike.get(shape)?.length ?? 0) > 1;
  const groups = groupedBy(described, ({ site, sign, isSecurity, shape, response }) => {
    if (repeats(shape)) return `repeats ${shape}`;
    const isRoutine = (response === 'pass' || response === 'crash') && !isSecurity;
    const own = isRoutine ? [] : [site.types, isSilent(site, outline), shapeOf(site, outline)];
    return ['catches', response, sign?.kind, ...own].join(' ');
  });
  const ids = new Set<string>();
  return [...groups].map(([key, members]) => {
    const [{ site, sign, isSecurity, shape, response }] = members;
    const catches = members.map((member) => member.site);
    // The stored shape tells fewer handlers apart, so two groups may have the same.
    const stored = fingerprint(key.replace(shapeOf(site, outline), () => storedShapeOf(site, outline)));
    const id = ids.has(stored) ? fingerprint(key) : stored;
    ids.add(id);
    const text = catchText(catches, outline);
    return { id, text, raises: [], catches, response, sign, isSecurity, isRepeated: repeats(shape) };
  });
}

/** Up to three, and how many more. */
export function someOf(names: readonly string[]): Prose {
  const distinct = [...new Set(names)].map((name) => code(name));
  return listOf(distinct.length > 4 ? [...distinct.slice(0, 3), `${distinct.length - 3} more`] : distinct);
}

/** The call that a catch is most likely there for: the one that starts its chain, or its block's first. */
function originOf({ source }: Catch, outline: Outline): string | undefined {
  if (!source || source.kind === 'switch' || source.kind === 'branch') return undefined;
  let [origin] = findAll(source, 'call');
  // In a chain, each call's receiver holds those before it.
  const chain = origin?.receiver ? findAll(origin.receiver, 'call') : [];
  for (const call of chain) if (origin?.receiver && contains(origin.receiver, call)) origin = call;
  if (!origin)
    return source.kind === 'name' || source.kind === 'member' ? textOf(outline, source) : undefined;
  return calleeOf(origin, outline) || undefined;
}

function catchText(catches: Catch[], outline: Outline): Prose {
  const types = catches.flatMap((site) => site.types);
  const origins = someOf(catches.flatMap((site) => originOf(site, outline) ?? []));
  if (catches.every((site) => site.types.length)) return `Catches ${someOf(types)}`;
  if (catches.every(({ does }) => does === 'crash'))
    return `Panics on a failure${origins && ` of ${origins}`}`;
  return origins ? `Errors from ${origins}` : 'Errors from the code that it runs';
}
