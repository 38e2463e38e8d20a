import type { Interpreters } from './compare/interpreter';
import type { CompareRequest, FileComparison, Progress, Samples } from './compare/model';
import type { DesignReview, DesignScope, DraftRequest, Finding } from './findings/model';
import type { Attempt, GoalCheck } from './goals/model';
import type { Subject } from './language/subject';
import type { Complaint, SketchChoice } from './language/technique';
import type { Profile } from './metrics/model';
import { DEFAULT_PROFILE } from './metrics/profiles';
import { subjectOf } from './metrics/subject';
import type { Colour } from './outline/colours';
import type { Outline, Reader } from './outline/outline';
import { unitWithKey } from './outline/units';
import { factsOf } from './patterns/file-facts';
import type { Diagram, DiagramOptions, InMind } from './picture/model';
import { namesAdded, type NamesByPath } from './project/facts';
import { Project } from './project/project';
import { LimitError } from './read/lower';
import type { FunctionDetail } from './report/detail';
import type { ExplainOptions } from './report/explain';
import type { Declined, Plan, Sketch } from './sketches/model';
import type { RewriteOptions, RewrittenFile } from './sketches/rewrite-file';
import type { Simplest, SimplestOptions } from './sketches/simplest/model';
import { assess } from './survey/assess';
import { afterKeystroke, focusOn, type Focus } from './survey/keystroke';
import type { Assessment, FileSurvey } from './survey/model';
import { failedInspection, inspectOutline, type Inspection } from './survey/survey';
import type { FunctionId, SourceFile } from './text/source';

export type { Inspection };

/** Whether the outline of an inspected file with a hotspot is kept, for when the file is adopted and explained. */
export type Outlines = 'kept' | 'dropped';

const loadAdvice = (): Promise<typeof import('./advice')> => import('./advice');

/** The engine's front door: holds one workspace's files and answers questions about them. */
export class Analyser {
  private project = new Project();
  private profile = DEFAULT_PROFILE;
  private readonly surveyed = new Map<string, FileSurvey>();
  /** The function that is being typed in. The project takes in that file's new text when next asked about. */
  private lastUpdated: FileSurvey | undefined;
  private typing: { file: SourceFile; focus: Focus } | undefined;

  constructor(private readonly load: (languageId: string) => Promise<Reader>) {}

  /** Surveys made before keep the old profile's flags until their files are updated. */
  setProfile(profile: Profile): void {
    if (JSON.stringify(profile) === JSON.stringify(this.profile)) return;
    this.profile = profile;
    this.catchUp();
    this.typing = this.lastUpdated = undefined;
  }

  /** Surveys a file without taking it into the workspace. */
  async inspect(file: SourceFile, outlines: Outlines = 'dropped'): Promise<Inspection> {
    const { inspection, outline } = this.inspectWith(await this.readerFor(file.language), file);
    if (outline && outlines === 'kept' && inspection.survey.functions.some(({ hotspot }) => hotspot))
      this.project.keep(outline);
    return inspection;
  }

  /** Takes in a file that another analyser has inspected. */
  adopt(file: SourceFile, { survey, facts }: Inspection, outline?: Outline): void {
    if (this.typing?.file.path === file.path) this.typing = undefined;
    this.project.set(file, facts, outline);
    this.surveyed.set(file.path, survey);
  }

  async update(file: SourceFile): Promise<FileSurvey> {
    const reader = await this.readerFor(file.language);
    const focus = this.focusAfter(file);
    if (focus) {
      this.typing = { file, focus };
      this.surveyed.set(file.path, focus.survey);
      return (this.lastUpdated = focus.survey);
    }
    if (this.typing?.file.path !== file.path) this.catchUp();
    const { inspection, outline } = this.inspectWith(reader, file);
    this.adopt(file, inspection, outline);
    return (this.lastUpdated = inspection.survey);
  }

  remove(path: string): void {
    if (this.typing?.file.path === path) this.typing = undefined;
    this.project.remove(path);
    this.surveyed.delete(path);
  }

  clear(): void {
    this.project = new Project();
    this.typing = undefined;
    this.surveyed.clear();
  }

  surveys(): FileSurvey[] {
    return [...this.surveyed.values()];
  }

  /** The paths of files that match on an enum which another file declares. */
  unsettled(): string[] {
    this.catchUp();
    const { project } = this;
    return [...project.sources.keys()].filter((path) =>
      project.facts.get(path)?.foreignVariants.some((variant) => project.enumsWith(variant).length),
    );
  }

  /** Surveys the unsettled files again, now that all are known. */
  async settle(): Promise<FileSurvey[]> {
    const surveys: FileSurvey[] = [];
    for (const path of this.unsettled()) {
      const file = this.project.sources.get(path);
      if (file) surveys.push(await this.update(file));
    }
    return surveys;
  }

  async assess(id: FunctionId): Promise<Assessment | undefined> {
    const subject = await this.subject(id);
    return subject && assess(subject, this.profile);
  }

  async explain(id: FunctionId, options: ExplainOptions = {}): Promise<FunctionDetail | undefined> {
    const { explain } = await loadAdvice();
    const subject = await this.subject(id);
    return subject && explain(subject, this.profile, options);
  }

  /** The design of a function, of its file, or of the whole workspace. */
  async design(id: FunctionId, scope: DesignScope): Promise<DesignReview | undefined> {
    const advice = await loadAdvice();
    this.catchUp();
    if (scope === 'function') {
      const subject = await this.subject(id);
      return subject && advice.reviewFunction(subject);
    }
    const textOf = (path: string): string | undefined => this.project.sources.get(path)?.text;
    const paths = scope === 'file' ? [id.path] : advice.filesToRead(this.surveys(), textOf, id.path);
    const outlines = (await Promise.all(paths.map((path) => this.outline(path)))).filter(
      (outline) => outline !== undefined,
    );
    if (scope === 'workspace') return advice.reviewWorkspace(outlines, this.project);
    return outlines[0] && advice.reviewFile(outlines[0], this.project);
  }

  /** For a report: what the rules see in one file. */
  async findingsIn(path: string): Promise<Finding[]> {
    const [outline, advice] = await Promise.all([this.outline(path), loadAdvice()]);
    return outline ? advice.findingsIn(outline, this.project) : [];
  }

  /** For a report: what they see in the imports and folders of all files. */
  async findingsBetweenFiles(): Promise<Finding[]> {
    const advice = await loadAdvice();
    this.catchUp();
    return advice.findingsBetween(this.project);
  }

  /** The draft that a design finding offers. Undefined when the code no longer calls for it. */
  async designDraft(request: DraftRequest): Promise<Sketch | Declined | undefined> {
    const [subject, advice] = await Promise.all([this.subject(request), loadAdvice()]);
    return subject && advice.draftFor(subject, request);
  }

  /** One technique with the user's choice of lines or names. */
  async sketch(id: FunctionId, techniqueId: string, choice: SketchChoice): Promise<Sketch | Declined> {
    const { consider, techniquesFor } = await loadAdvice();
    const subject = await this.subject(id);
    const technique =
      subject && techniquesFor(subject.language).find((candidate) => candidate.id === techniqueId);
    const outcome = technique && consider(subject, technique, choice);
    if (outcome) return 'sketch' in outcome ? outcome.sketch : outcome;
    return {
      technique: techniqueId,
      title: technique?.title ?? techniqueId,
      reason: 'It finds nothing to change there.',
    };
  }

  async simplest(id: FunctionId, options?: SimplestOptions): Promise<Simplest | undefined> {
    const [subject, { simplestFor }] = await Promise.all([this.subject(id), loadAdvice()]);
    return subject && simplestFor(subject, options);
  }

  async diagram(id: FunctionId, { file, ...options }: DiagramOptions = {}): Promise<Diagram | undefined> {
    if (file) {
      const apart = new Analyser(this.load);
      await apart.update(file);
      return apart.diagram({ ...id, path: file.path }, options);
    }
    const { diagramOf } = await import('./picture/diagram');
    const subject = await this.subject(id);
    return subject && diagramOf(subject, options);
  }

  async inMind(id: FunctionId, line: number): Promise<InMind | undefined> {
    const { inMindAt } = await import('./picture/in-mind');
    const subject = await this.subject(id);
    return subject && inMindAt(subject, line);
  }

  async plan(id: FunctionId, complaint: Complaint = 'complexity'): Promise<Plan | undefined> {
    const { planFor } = await loadAdvice();
    const subject = await this.subject(id);
    return subject && planFor(subject, this.profile, complaint);
  }

  /** The file's text after its hotspots' plans or, with `all`, after every exact sketch. */
  async rewrite(path: string, options: RewriteOptions): Promise<string> {
    return (await this.rewriteInPatch(path, options, new Map())).text;
  }

  /** As `rewrite`, keeping clear of the names that the same patch adds to other files. */
  async rewriteInPatch(path: string, options: RewriteOptions, reserved: NamesByPath): Promise<RewrittenFile> {
    const { rewriteFile } = await loadAdvice();
    const outline = await this.outline(path);
    if (!outline) return { text: this.project.sources.get(path)?.text ?? '', newNames: [] };
    const { outline: rewritten, assumes } = this.project.reserving(reserved, () =>
      rewriteFile(outline, this.project, this.profile, options),
    );
    const newNames = rewritten === outline ? [] : namesAdded(factsOf(outline, []), factsOf(rewritten, []));
    return { text: rewritten.text, newNames, assumes };
  }

  /** Assesses a function in files that are not the workspace's, such as a lesson's starting code. */
  async assessApart(files: SourceFile[], id: FunctionId, profile: Profile): Promise<Assessment | undefined> {
    const apart = new Analyser(this.load);
    apart.setProfile(profile);
    for (const file of files) await apart.update(file);
    return apart.assess(id);
  }

  /** Without interpreters it runs nothing, and says whether the goal waits for a run. */
  async checkGoal(attempt: Attempt, interpreters?: Interpreters): Promise<GoalCheck> {
    const { checkGoal } = await import('./goals/check');
    const run = interpreters && {
      compare: (request: CompareRequest) => this.compare(request, interpreters),
      canRun: (file: SourceFile, key: string) =>
        this.samples(file, key, interpreters).then((found) => 'samples' in found && found.samples.length > 0),
    };
    return checkGoal(await this.load(attempt.start.language), attempt, run);
  }

  /** Whether the functions of two versions of a file do the same. Neither need be one of the workspace's. */
  async compare(
    request: CompareRequest,
    interpreters: Interpreters,
    onProgress?: (progress: Progress) => void,
  ): Promise<FileComparison> {
    const { compare } = await import('./compare/compare');
    const readers = {
      before: await this.load(request.before.language),
      after: await this.load(request.after.language),
    };
    return compare(readers, request, interpreters, onProgress);
  }

  /** Inputs that reach each branch of a function, with today's results, or why it cannot be run. */
  async samples(
    file: SourceFile,
    key: string,
    interpreters: Interpreters,
    effort = 1,
  ): Promise<Samples | { reason: string }> {
    const { samples } = await import('./compare/samples');
    return samples((await this.load(file.language)).read(file), file, key, interpreters, effort);
  }

  /** The file need not be one of the workspace's. */
  async colour(file: SourceFile): Promise<Colour[]> {
    const { coloursOf } = await import('./outline/colours');
    return coloursOf((await this.load(file.language)).read(file));
  }

  private async readerFor(languageId: string): Promise<Reader> {
    const reader = await this.load(languageId);
    this.project.addReader(languageId, reader);
    return reader;
  }

  /** The short way, open when the file was the last one updated and has changed within one function. */
  private focusAfter(file: SourceFile): Focus | undefined {
    const survey = this.surveyed.get(file.path);
    if (!survey || survey !== this.lastUpdated || survey.language !== file.language) return undefined;
    const follow = (focus: Focus | undefined): Focus | undefined =>
      focus && focus.text !== file.text
        ? afterKeystroke(focus, file.text, this.profile, this.project)
        : undefined;
    if (this.typing) return follow(this.typing.focus);
    const outline = this.project.outlineAtHand(file.path);
    return follow(outline && focusOn(outline, survey, file.text));
  }

  /** Reads in whole the file that was typed in, and renews its facts. */
  private catchUp(): void {
    if (!this.typing) return;
    const { file, focus } = this.typing;
    const outline = focus.file.reader.read(file);
    const facts = factsOf(outline, this.project.facts.get(file.path)?.foreignVariants ?? []);
    this.adopt(file, { survey: focus.survey, facts }, outline);
  }

  private inspectWith(reader: Reader, file: SourceFile): { inspection: Inspection; outline?: Outline } {
    try {
      const outline = reader.read(file);
      return { inspection: inspectOutline(file, outline, this.profile, this.project), outline };
    } catch (error) {
      if (error instanceof LimitError) return { inspection: failedInspection(file, error.message) };
      throw error;
    }
  }

  private async outline(path: string): Promise<Outline | undefined> {
    this.catchUp();
    const source = this.project.sources.get(path);
    if (!source || this.surveyed.get(path)?.failure) return undefined;
    await this.readerFor(source.language);
    // An answer may read any other file, and must not depend on which grammars earlier questions have loaded.
    await Promise.allSettled(this.project.languagesWithoutReader().map((id) => this.readerFor(id)));
    return this.project.outlineOf(path);
  }

  private async subject({ path, key }: FunctionId): Promise<Subject | undefined> {
    const outline = await this.outline(path);
    const fn = outline && unitWithKey(outline, key);
    return fn && subjectOf(outline, fn, this.project);
  }
}
