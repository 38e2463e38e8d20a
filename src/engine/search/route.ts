// The steps that the search settles on for a function. Its verdict and its simplest form both rest on them.
import type { Subject } from '../language/subject';
import { isRefusal, type Technique } from '../language/technique';
import { subjectOf } from '../metrics/subject';
import type { FunctionNode } from '../outline/nodes';
import { tokensIn } from '../outline/tokens';
import { Project } from '../project/project';
import { runTechnique, tracedBack } from '../techniques/run';
import { sumOver } from '../text/collections';
import type { Span } from '../text/span';
import { Search } from './search';
import { pathTo, stepFrom, versionOf, type Version } from './version';

export interface RouteStep {
  technique: Technique;
  /** In the function as it is written. Only roughly there unless the step `isDirect`. */
  sites: Span[];
  /** The technique applies to the function as it is written, with no step before it. */
  isDirect: boolean;
  /** The cognitive points that it takes off the function and its helpers together. It may add some. */
  points: number;
  tokens: number;
}

/** Every hotspot of a folder gets a route. In a longer function, trying other orders costs much and gains little. */
const MOST_TOKENS_SEARCHED = 300;

const isLarge = ({ outline, fn }: Subject): boolean =>
  tokensIn(outline, fn.extent).length > MOST_TOKENS_SEARCHED;

/** By the function's node, which its survey, its verdict and its simplest form share. */
export const routes = new WeakMap<FunctionNode, RouteStep[]>();

/** Found without the workspace's other files, which a folder's first survey has yet to read. */
export function routeOf({ outline, fn, file }: Subject): RouteStep[] {
  let route = routes.get(fn);
  if (!route) {
    const alone = { ...subjectOf(outline, fn, new Project()), file };
    const [search, start] = [new Search(alone), versionOf(alone)];
    const end = isLarge(alone) ? search.sweepFrom(start) : search.bestFrom(start);
    route = pathTo(end).flatMap((to) => stepTo(alone, to));
    routes.set(fn, route);
  }
  return route;
}

function stepTo(original: Subject, to: Version): RouteStep[] {
  if (!to.last) return [];
  const { from, technique, rewrite } = to.last;
  const fall = (size: (part: Subject) => number): number =>
    sumOver([from.subject, ...from.helpers], size) - sumOver([to.subject, ...to.helpers], size);
  const direct = runTechnique(original, technique);
  const sites = direct && !isRefusal(direct) && direct.rewrite.exact ? direct.rewrite.sites : undefined;
  return [
    {
      technique,
      sites: sites ?? tracedBack(original, from.subject, rewrite.sites),
      isDirect: sites !== undefined,
      points: fall(({ metrics }) => metrics.cognitive),
      tokens: fall(({ outline, fn }) => tokensIn(outline, fn.extent).length),
    },
  ];
}

/** The search's result. The route is taken again in the workspace, so that no new name clashes with another file's. */
export function simplified(subject: Subject): Version {
  const start = versionOf(subject);
  const route = subject.mayAssume || isLarge(subject) ? undefined : routeOf(subject);
  const end = route?.reduce<Version | undefined>((at, { technique }) => at && stepFrom(at, technique), start);
  return end ?? new Search(subject).bestFrom(start);
}
