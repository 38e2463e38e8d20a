import type { FileSurvey } from '../../engine/survey/model';
import { sumOver } from '../../engine/text/collections';
import type { SourceFile } from '../../engine/text/source';
import type { EngineClient, ScanProgress } from '../../worker/client';
import type { Workspace } from '../../workspace/model';

export interface FeederListener {
  onSurveys(surveys: FileSurvey[]): void;
  onRemoved(paths: string[]): void;
  onProgress(progress: ScanProgress | undefined): void;
}

type Input = Pick<Workspace, 'id' | 'files' | 'profile'>;

/** Keeps the engine in step with the workspace, sending only what has changed. */
export class Feeder {
  readonly #fed = new Map<string, SourceFile>();
  readonly #scans = new Map<AbortController, ScanProgress>();
  #last: Input | undefined;

  constructor(
    private readonly engine: EngineClient,
    private readonly listener: FeederListener,
  ) {}

  /** The file as the engine last got it. */
  fileAt(path: string): SourceFile | undefined {
    return this.#fed.get(path);
  }

  feed(input: Input, openPath: string | undefined): void {
    if (input.id !== this.#last?.id || input.profile !== this.#last.profile) this.#restart(input);
    this.#last = input;
    const wanted = input.files.filter(({ excluded, path }) => !excluded || path === openPath);
    this.#keepOnly(new Set(wanted.map(({ path }) => path)));
    const changed = wanted.filter((file) => !isSame(file, this.#fed.get(file.path)));
    for (const file of changed) this.#fed.set(file.path, file);
    const open = changed.find(({ path }) => path === openPath);
    if (open) void this.update(open);
    void this.scan(changed.filter((file) => file !== open));
  }

  async update(file: SourceFile): Promise<void> {
    const survey = await this.engine.update(file);
    if (survey) this.listener.onSurveys([survey]);
  }

  async scan(files: readonly SourceFile[]): Promise<void> {
    if (files.length === 0) return;
    const scan = new AbortController();
    this.#scans.set(scan, { done: 0, total: files.length });
    this.#reportProgress();
    const onResults = (surveys: FileSurvey[], progress: ScanProgress): void => {
      this.listener.onSurveys(surveys);
      if (this.#scans.has(scan)) this.#scans.set(scan, progress);
      this.#reportProgress();
    };
    try {
      await this.engine.scan(files, { signal: scan.signal, onResults });
    } finally {
      this.#scans.delete(scan);
      this.#reportProgress();
    }
  }

  cancelScans(): void {
    for (const scan of this.#scans.keys()) scan.abort();
    this.#scans.clear();
    this.#reportProgress();
  }

  #restart({ profile }: Input): void {
    this.cancelScans();
    this.listener.onRemoved([...this.#fed.keys()]);
    this.#fed.clear();
    void this.engine.clear();
    void this.engine.setProfile(profile);
  }

  #keepOnly(paths: ReadonlySet<string>): void {
    const gone = [...this.#fed.keys()].filter((path) => !paths.has(path));
    for (const path of gone) {
      this.#fed.delete(path);
      void this.engine.remove(path);
    }
    if (gone.length > 0) this.listener.onRemoved(gone);
  }

  #reportProgress(): void {
    const scans = [...this.#scans.values()];
    const sum = (part: keyof ScanProgress): number => sumOver(scans, (scan) => scan[part]);
    this.listener.onProgress(scans.length > 0 ? { done: sum('done'), total: sum('total') } : undefined);
  }
}

function isSame(file: SourceFile, fed: SourceFile | undefined): boolean {
  return file.language === fed?.language && file.text === fed.text;
}
