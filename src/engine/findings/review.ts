// The design analysis as the analyser offers it. It is loaded on first use, after the first result.
import { languageOf } from '../language/language';
import type { Subject } from '../language/subject';
import type { Outline } from '../outline/outline';
import { codeLineCount } from '../outline/tokens';
import { globalsUsedBy, keyOfGlobal } from '../patterns/globals/accesses';
import { candidatesFor } from '../patterns/hidden-types/candidates';
import { typeTest } from '../patterns/hidden-types/type-test';
import { linesOf, placeOf, siteOf, type Site } from '../patterns/site';
import type { Project } from '../project/project';
import type { Declined, Sketch } from '../sketches/model';
import { consider } from '../sketches/sketch';
import { TECHNIQUES } from '../techniques/catalogue';
import { groupedBy } from '../text/collections';
import type { Notes } from '../verdict/notes';
import { DESIGN_TECHNIQUES } from './drafts';
import {
  fileFindings,
  findingsBetweenFiles,
  functionFindings,
  isReviewed,
  isShortAndClear,
  isWholeProgram,
} from './find';
import type { DesignReview, DraftRequest, Finding, FunctionPurity, GlobalMap, RejectedType } from './model';
import { purityOf } from './purity';
import { ranked } from './ranking';
import { mapOf } from './rejection';

const MOST_MAPS = 12;

function findingsAbout(subject: Subject): Finding[] {
  const site = siteOf(subject);
  return site ? functionFindings(site) : [];
}

export function findingsBetween(project: Project): Finding[] {
  return project.derive(findingsBetweenFiles).map(({ finding }) => finding);
}

function findingsNaming(path: string, project: Project): Finding[] {
  return project
    .derive(findingsBetweenFiles)
    .flatMap(({ finding, paths }) => (paths.includes(path) ? finding : []));
}

/** For a function's report and checklist: its own findings, and those between its file and others. */
export function findingsAround(subject: Subject): { own: Finding[]; ofFile: Finding[] } {
  return { own: findingsAbout(subject), ofFile: findingsNaming(subject.outline.path, subject.project) };
}

export function undismissed(findings: Finding[], notes?: Notes): Finding[] {
  return findings.filter(({ key }) => !notes?.dismissed.includes(key));
}

function sitesIn(outline: Outline, project: Project): Site[] {
  return outline.units
    .flatMap((fn) => siteOf({ outline, fn, project }) ?? [])
    .filter((site) => isReviewed(site, site.fn));
}

export function findingsIn(outline: Outline, project: Project): Finding[] {
  const site = siteOf({ outline, fn: outline.root, project });
  return site ? fileFindings(site) : [];
}

function rejectedTypes(sites: Site[]): RejectedType[] {
  const seen = sites.flatMap((site) => candidatesFor(site).map((candidate) => ({ candidate, site })));
  return [...groupedBy(seen, ({ candidate }) => candidate.about).values()]
    .filter((views) => !views.some(({ candidate }) => typeTest(candidate).accepted))
    .map(([{ candidate, site }]) => ({
      ...typeTest(candidate),
      path: site.outline.path,
      lines: linesOf(site.outline, candidate.sites),
    }));
}

/** For the globals that have a finding, in the order of those. */
function globalMaps(project: Project, sites: Site[], findings: Finding[]): GlobalMap[] {
  const used = sites.flatMap((site) => [...globalsUsedBy(site).keys()]);
  const byKey = new Map(used.map((global) => [`global-state:${keyOfGlobal(global)}`, global]));
  return findings
    .flatMap(({ key }) => byKey.get(key) ?? [])
    .slice(0, MOST_MAPS)
    .map((global) => mapOf(project, global));
}

function purities(sites: Site[]): FunctionPurity[] {
  return sites
    .filter(({ fn }) => fn.parent)
    .map((site) => ({
      ...placeOf(site.outline, site.fn),
      ...purityOf(site),
      loc: codeLineCount(site.outline, site.fn.counted),
    }));
}

export function reviewFunction(subject: Subject): DesignReview {
  const site = siteOf(subject);
  const sites = site ? [site] : [];
  const findings = findingsAbout(subject);
  const { outline, project } = subject;
  // A paste is small enough to be taken in whole, and its classes belong to no one function.
  const isPaste = !project.derive(isWholeProgram);
  const ofFile = isPaste
    ? ranked([...findingsIn(outline, project), ...findingsNaming(outline.path, project)])
    : [];
  const nearby = ofFile.filter(({ key }) => !findings.some((own) => own.key === key));
  return {
    scope: 'function',
    findings,
    nearby,
    rejectedTypes: rejectedTypes(sites.filter((own) => !isShortAndClear(own))),
    globals: globalMaps(project, isPaste ? sitesIn(outline, project) : sites, [...findings, ...nearby]),
    purity: purities(sites),
    coverage: { read: sites.length, total: 1 },
  };
}

export function reviewFile(outline: Outline, project: Project): DesignReview {
  const sites = sitesIn(outline, project);
  const findings = ranked([...findingsIn(outline, project), ...findingsNaming(outline.path, project)]);
  return {
    scope: 'file',
    findings,
    rejectedTypes: rejectedTypes(sites),
    globals: globalMaps(project, sites, findings),
    purity: purities(sites),
    coverage: { read: languageOf(outline).design ? 1 : 0, total: 1 },
  };
}

export function reviewWorkspace(outlines: Outline[], project: Project): DesignReview {
  const sites = outlines.flatMap((outline) => sitesIn(outline, project));
  const findings = ranked([
    ...outlines.flatMap((outline) => findingsIn(outline, project)),
    ...findingsBetween(project),
  ]);
  return {
    scope: 'workspace',
    findings,
    rejectedTypes: rejectedTypes(sites),
    globals: globalMaps(project, sites, findings),
    purity: [],
    coverage: {
      read: outlines.filter((outline) => languageOf(outline).design).length,
      total: project.sources.size,
    },
  };
}

export function draftFor(subject: Subject, request: DraftRequest): Sketch | Declined | undefined {
  const technique = [...TECHNIQUES, ...DESIGN_TECHNIQUES].find(({ id }) => id === request.technique);
  const outcome = technique && consider(subject, technique, { global: request.global });
  return outcome && 'sketch' in outcome ? outcome.sketch : outcome;
}

/** The sketches on offer, with a draft in place of the one of its technique. */
export function withDraft(subject: Subject, sketches: Sketch[], request: DraftRequest | undefined): Sketch[] {
  const draft = request && draftFor(subject, request);
  if (!draft || !('edits' in draft)) return sketches;
  return [...sketches.filter(({ technique }) => technique !== draft.technique), draft];
}
