import { untrack } from 'svelte';
import type { FileSurvey, FunctionSummary } from '../../engine/survey/model';
import { rankFunctions, withoutTests } from '../../engine/survey/rank';
import type { Verdict } from '../../engine/verdict/model';
import { ownValue } from '../../engine/verdict/notes';
import { EngineClient, type ScanProgress } from '../../worker/client';
import { spawnInBrowser } from '../../worker/spawn';
import type { Unread } from '../../workspace/intake/unread';
import { Feeder } from './feeder';
import { predictions } from './predictions.svelte';
import { RenameTracker, withRenames } from './renames';
import { historiesOf, withoutPaths, withSurveys, type Surveys } from './surveys';
import { workspace } from './workspace.svelte';

/** Milliseconds of quiet after a keystroke before the text is analysed. */
const TYPING_PAUSE = 120;

/** What the engine has found in the workspace. */
class Analysis {
  readonly engine = new EngineClient({
    spawn: spawnInBrowser,
    onLateResults: (surveys) => this.#take(surveys),
  });

  #found = $state.raw<Surveys>(withSurveys([], []));
  #unreadOf = $state.raw<(text: string) => Unread | undefined>();
  /** The survey of pasted text that does not parse in the language which was guessed for it. */
  readonly #doubtful = $derived.by(() => {
    const survey =
      workspace.file?.untitled && !workspace.file.languageChosen
        ? this.#found.get(workspace.file.path)
        : undefined;
    return survey && (survey.syntaxErrors.length > 0 || survey.functions.length === 0) ? survey : undefined;
  });
  /** What the open file is, if it is in no language that Untangle reads. */
  readonly unread = $derived(this.#doubtful && this.#unreadOf?.(this.textOf(this.#doubtful.path)));
  /** By path, less the verdicts that a lesson keeps back, and what the wrong grammar made of an unread language. */
  readonly surveys = $derived(
    predictions.sealSurveys(
      this.unread && this.#doubtful
        ? withSurveys(this.#found, [{ ...this.#doubtful, functions: [], syntaxErrors: [] }])
        : this.#found,
    ),
  );
  /** Set while many files are being analysed. */
  progress = $state.raw<ScanProgress>();

  readonly histories = $derived(historiesOf(workspace.history));
  /** What lists and reports show. Inline tests, like test files, count only while their file is open. */
  readonly listed = $derived(
    [...this.surveys.values()].map((survey) =>
      survey.path === workspace.path ? survey : withoutTests(survey),
    ),
  );
  readonly ranked = $derived(
    rankFunctions(this.listed, this.histories, ({ path, summary }) => this.verdictOf(path, summary)),
  );
  readonly hotspots = $derived(this.ranked.filter(({ summary }) => summary.hotspot));

  /** The open file's survey. It lags behind typing: see `isFresh`. */
  readonly survey = $derived(this.surveys.get(workspace.path ?? ''));
  readonly isFresh = $derived(this.survey?.fingerprint === workspace.fingerprint);

  /** The function that the panels explain: the chosen one, or else the open file's worst. */
  readonly selected = $derived(
    this.survey?.functions.find(({ key }) => key === workspace.selection.functionKey) ??
      rankFunctions(this.survey ? [this.survey] : [])[0]?.summary,
  );

  readonly #feeder = new Feeder(this.engine, {
    onSurveys: (surveys) => this.#take(surveys),
    onRemoved: (paths) => (this.#found = withoutPaths(this.#found, paths)),
    onProgress: (progress) => (this.progress = progress),
  });
  #renames = { file: '', tracker: new RenameTracker() };

  /** Starts following the workspace. Call it once, from the root component. */
  follow(): void {
    let previous: unknown[] = [];
    $effect(() => {
      const { id, files, profile, path } = workspace;
      const feed = (): void => this.catchUp();
      const setting = [id, profile, path, files.length];
      const isTyping = setting.every((part, index) => part === previous[index]);
      previous = setting;
      if (!isTyping) return untrack(feed);
      const timer = setTimeout(feed, TYPING_PAUSE);
      return () => clearTimeout(timer);
    });
    $effect(() => this.#surveyIfMissed(workspace.path));
    $effect(() => this.#followRenames(this.survey));
    // Should that fail to arrive, the text is shown with its syntax errors.
    $effect(() => {
      if (this.#doubtful && !this.#unreadOf)
        import('../../workspace/intake/unread')
          .then(({ unreadOf }) => (this.#unreadOf = unreadOf))
          .catch(() => undefined);
    });
  }

  /** Sends the engine what has changed, without waiting for a pause in typing. */
  catchUp(): void {
    this.#feeder.feed(workspace.current, workspace.path);
  }

  /** The user's verdict if they gave one, and else the engine's. */
  verdictOf(path: string, { key, judgement }: FunctionSummary): Verdict | undefined {
    return workspace.notesOn({ path, key }).override ?? judgement?.verdict;
  }

  /** The file's text as the engine has it, which lags behind typing. */
  textOf(path: string): string {
    return this.#feeder.fileAt(path)?.text ?? '';
  }

  cancelScan(): void {
    this.#feeder.cancelScans();
  }

  /** Analyses the files that a cancelled scan did not reach. */
  resumeScan(): void {
    const missed = workspace.files.filter(({ path, excluded }) => !excluded && !this.surveys.has(path));
    void this.#feeder.scan(missed);
  }

  #take(surveys: FileSurvey[]): void {
    this.#found = withSurveys(this.#found, surveys);
  }

  /** A file that is opened does not wait for a scan to reach it. */
  #surveyIfMissed(path = ''): void {
    untrack(() => {
      const file = this.#feeder.fileAt(path);
      if (file && !this.surveys.has(path)) void this.#feeder.update(file);
    });
  }

  #followRenames(survey: FileSurvey | undefined): void {
    if (!survey) return;
    untrack(() => {
      const { path, functions } = survey;
      const file = `${workspace.id}/${path}`;
      if (this.#renames.file !== file) this.#renames = { file, tracker: new RenameTracker() };
      const notes = ownValue(workspace.notes.functions, path) ?? {};
      const chosen = workspace.selection.functionKey ?? '';
      const text = this.textOf(path);
      const renames = this.#renames.tracker.next(text, functions, [...Object.keys(notes), chosen]);
      if (renames.has(chosen)) workspace.select({ functionKey: renames.get(chosen) });
      if (Object.keys(notes).some((key) => renames.has(key))) {
        workspace.setFileNotes(path, withRenames(notes, renames));
      }
    });
  }
}

export const analysis = new Analysis();
