import { languageOf } from '../language/language';
import type { Subject } from '../language/subject';
import { maintainabilityOf, measure } from '../metrics/measure';
import type { Profile } from '../metrics/model';
import { flagsOf, isHotspot } from '../metrics/profiles';
import type { Outline } from '../outline/outline';
import { isPartlyParsed, isTestCode, keyOf, qualifiedName } from '../outline/units';
import { factsOf } from '../patterns/file-facts';
import type { FileFacts } from '../project/facts';
import type { Project } from '../project/project';
import { fingerprint } from '../text/fingerprint';
import type { SourceFile } from '../text/source';
import { judge } from '../verdict/classify';
import type { FileSurvey, FunctionSummary } from './model';

export interface Inspection {
  survey: FileSurvey;
  facts: FileFacts;
}

export function inspectOutline(
  source: SourceFile,
  outline: Outline,
  profile: Profile,
  project: Project,
): Inspection {
  const foreignVariants = new Set<string>();
  const enums = (variant: string): ReturnType<Project['enumsWith']> => {
    foreignVariants.add(variant);
    return project.enumsWith(variant);
  };
  const functions = outline.units.map((fn) => {
    const subject = {
      language: languageOf(outline),
      outline,
      fn,
      file: outline,
      project,
      ...measure(outline, fn, { enums }),
    };
    return summariseAndJudge(subject, profile);
  });
  const survey = {
    ...emptySurvey(source),
    lineCount: outline.lines.count,
    functions,
    syntaxErrors: outline.syntaxErrors,
  };
  return { survey, facts: factsOf(outline, foreignVariants) };
}

export function failedInspection(source: SourceFile, failure: string): Inspection {
  const facts = {
    functions: [],
    imports: [],
    names: [],
    enums: [],
    types: [],
    isScript: false,
    foreignVariants: [],
    folderIsPackage: false,
  };
  return { survey: { ...emptySurvey(source), failure }, facts };
}

function emptySurvey({ path, language, text }: SourceFile): FileSurvey {
  return { path, language, fingerprint: fingerprint(text), lineCount: 0, functions: [], syntaxErrors: [] };
}

export function summariseAndJudge(subject: Subject, profile: Profile): FunctionSummary {
  const summary = summarise(subject, profile);
  if (!summary.hotspot) return summary;
  try {
    return { ...summary, judgement: judge(subject) };
  } catch {
    // The figures stand without a verdict. Explaining the function meets the same fault, and reports it.
    return summary;
  }
}

export function summarise({ outline, fn, metrics }: Subject, profile: Profile): FunctionSummary {
  const flags = flagsOf(metrics, profile, () => maintainabilityOf(outline, fn, metrics));
  return {
    key: keyOf(outline, fn),
    name: fn.name,
    qualifiedName: qualifiedName(fn),
    start: fn.extent.start,
    end: fn.extent.end,
    line: outline.lines.lineAt(fn.nameStart),
    endLine: outline.lines.rangeOf(fn.parent ? fn : fn.extent)[1],
    metrics,
    flags,
    hotspot: isHotspot(flags),
    partlyParsed: isPartlyParsed(outline, fn),
    isTest: isTestCode(outline, fn),
  };
}
