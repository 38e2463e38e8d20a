import type { Cut, ExtractionFacet, Helper, Slot, Writing } from '../../language/extraction';
import type { Run } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Refusal, Rewrite, SketchChoice } from '../../language/technique';
import { isAllowed } from '../../semantics/assumptions';
import { isRead } from '../../semantics/liveness';
import { atRange, code, listOf, type Prose } from '../../text/prose';
import { contains, type Span } from '../../text/span';
import { brakesOn } from './brakes';
import { returningAtOnce } from './closing';
import { cutOf } from './cut';
import { assumptionsAboutBase, doubtsAbout } from './doubts';
import { callEdit, headingOf, helperEdit } from './move';
import { ideasFor } from './name-ideas';
import { faultOfName, nameFor } from './naming';
import { assumptionsAboutScript } from './script';

/** A helper, written out and weighed. */
export interface Extraction {
  helper: Helper;
  writing: Writing;
  /** It is exact when there are none. */
  doubts: Prose[];
  brakes: Prose[];
}

/** `earlier` are the extractions of the same rewrite that come before this one. */
export function written(
  named: Cut & { name: string },
  facet: ExtractionFacet,
  earlier: Extraction[],
  callSites = 1,
): Extraction {
  const neighbours = earlier.filter(({ helper }) => helper.flow.run[0].parent === named.flow.run[0].parent);
  const helper = { ...named, earlierCalls: neighbours.flatMap(({ writing }) => writing.call) };
  const own = facet.write(helper);
  const writing = {
    ...own,
    assumes: [
      ...(own.assumes ?? []),
      ...assumptionsAboutScript(helper),
      ...assumptionsAboutBase(helper, own.beside),
    ],
  };
  const unsure = isAllowed(helper.subject, writing.assumes) ? [] : writing.assumes;
  const checks = unsure.map((assumption) => `Check that ${assumption}.`);
  const doubts = [...new Set([...checks, ...writing.doubts, ...doubtsAbout(helper, facet, writing.beside)])];
  return { helper, writing, doubts, brakes: [...brakesOn(helper, callSites), ...(own.brakes ?? [])] };
}

export function isSound({ doubts, brakes }: Extraction): boolean {
  return !doubts.length && !brakes.length;
}

/** Extracts runs of one function, giving each helper a name of its own, or the user's name for it. */
export class Extractor {
  private readonly proposed: string[] = [];
  private readonly given: string[] = [];

  constructor(
    readonly subject: Subject,
    readonly facet: ExtractionFacet,
    private readonly choice: SketchChoice,
    /** Names to try first, where the technique knows what the helper is for. */
    private readonly preferred: string[][] = [],
  ) {}

  /** What extracting the run would come to, under the name that it would have alone. */
  weigh(run: Run, allowsStrays = false): Extraction | Refusal {
    const cut = cutOf(this.subject, this.facet, run, allowsStrays);
    if ('reason' in cut) return cut;
    const name = nameFor(cut, [...this.preferred, ...ideasFor(cut)], this.facet, []);
    return written({ ...cut, name }, this.facet, []);
  }

  settleName(cut: Cut, ideas = ideasFor(cut)): string | Refusal {
    const proposed = nameFor(cut, [...this.preferred, ...ideas], this.facet, this.proposed);
    this.proposed.push(proposed);
    const { names = {} } = this.choice;
    const name = Object.hasOwn(names, proposed) ? (names[proposed] ?? '').trim() : proposed;
    const fault = name === proposed ? undefined : faultOfName(name, this.subject);
    if (fault) return { reason: fault };
    if (this.given.includes(name)) return { reason: `Two helpers cannot both be called ${code(name)}.` };
    this.given.push(name);
    return name;
  }

  /** One rewrite that makes all the helpers. Their runs must not overlap. */
  rewrite(extractions: Extraction[], summarise: (helpers: Helper[]) => Prose): Rewrite | Refusal {
    const named: Extraction[] = [];
    for (const { helper } of extractions) {
      const name = this.settleName(helper);
      if (typeof name !== 'string') return name;
      named.push(written({ ...helper, name }, this.facet, named));
    }
    const helpers = named.map(({ helper }) => helper);
    const todo = [...new Set([...named.flatMap(({ doubts }) => doubts), ...orphans(helpers)])];
    const calls = named.map(({ helper, writing }) => {
      const { title, carried } = headingOf(helper);
      return callEdit(helper, writing.call, [...title, ...carried]);
    });
    const declarations = named.map(({ helper, writing }) =>
      helperEdit(helper, returningAtOnce(helper, writing), headingOf(helper).title),
    );
    const sites = helpers.map(({ flow }) => ({ start: flow.start, end: flow.end }));
    return {
      exact: !todo.length,
      assumes: [...new Set(named.flatMap(({ writing }) => writing.assumes ?? []))],
      edits: [...calls, ...joined(declarations)],
      sites,
      moved: sites,
      summary: summarise(helpers),
      todo,
      brakes: [...new Set(named.flatMap(({ brakes }) => brakes))],
    };
  }
}

/** Insertions at one place become one, so that their order does not rest on how edits are applied. */
function joined(insertions: Rewrite['edits']): Rewrite['edits'] {
  const byPlace = new Map<number, string>();
  for (const { start, text } of insertions) byPlace.set(start, (byPlace.get(start) ?? '') + text);
  return [...byPlace].map(([start, text]) => ({ start, end: start, text }));
}

/** Variables that the caller would still declare, though all their readers have moved out. */
export function orphans(cuts: readonly Cut[]): Prose[] {
  if (cuts.length < 2) return [];
  const isMoved = (span: Span): boolean => cuts.some(({ flow }) => contains(flow, span));
  const passed = new Set(cuts.flatMap(({ flow }) => flow.inputs));
  const declared = cuts.flatMap(({ flow, leftBehind }) => [
    ...leftBehind.flatMap(({ variable }) => variable ?? []),
    ...[...flow.mentions.keys()].filter(
      ({ declaration: at }) => !isMoved(at) && at.reach === 'onward' && contains(flow.host.body, at),
    ),
  ]);
  return declared
    .filter(
      (variable) =>
        !passed.has(variable) && !variable.references.some((name) => isRead(name) && !isMoved(name)),
    )
    .map(({ name }) => `Remove the declaration of ${code(name)} if nothing reads it any more.`);
}

export function describe(helper: Helper): Prose {
  const { subject, flow, name, parameters, results, ending, returnsValue, question } = helper;
  const names = (slots: Slot[]): string => listOf(slots.map((slot) => code(slot.name)));
  const returned = ending === 'returns' && returnsValue ? 'the result' : names(results);
  const takes = parameters.length ? `takes ${names(parameters)}` : 'needs no arguments';
  const says = question
    ? `, and says whether to ${question.leavesOn ? question.exits[0]?.form : 'go on'}`
    : '';
  const gives = returned ? `, and returns ${returned}` : says;
  const fails = ending === 'fails' ? ' The caller passes its failures on.' : '';
  const lines = atRange(subject.outline.lines.rangeOf(flow));
  return `The work on ${lines} becomes ${code(name)}, which ${takes}${gives}.${fails}`;
}
