import type { Outlines } from '../engine/analyser';
import type { Profile } from '../engine/metrics/model';
import type { ReportEngine } from '../engine/report/collect';
import type { FileSurvey } from '../engine/survey/model';
import { totalLength, type SourceFile } from '../engine/text/source';
import type { Answer } from '../worker/client';
import { failedSurvey } from '../worker/fault';
import { Pool } from '../worker/pool';
import { Primary, type Entry } from '../worker/primary';
import type { ThreadOptions } from '../worker/thread';

/** A further thread has to warm up, which this much text repays. */
const TEXT_PER_THREAD = 500_000;

/**
 * The threads of one report. They share the files out, learn what the others found, and then each explains
 * the files that it read.
 */
export class Crew implements ReportEngine {
  readonly #options: ThreadOptions;
  readonly #first: Primary;
  readonly #members: Primary[];
  readonly #readers = new Map<string, Primary>();
  readonly #surveys = new Map<string, FileSurvey>();

  /** The first thread starts at once, while the files are still being read. */
  constructor(options: ThreadOptions, profile: Profile) {
    this.#options = options;
    this.#first = new Primary(options, profile);
    this.#members = [this.#first];
    void this.#first.tell(({ remote }) => remote.prepare());
  }

  async survey(
    files: readonly SourceFile[],
    mostThreads: number,
    outlines: Outlines,
  ): Promise<ReadonlyMap<string, FileSurvey>> {
    const entries = files.map(({ path, language, text }): Entry => ({ file: { path, language, text } }));
    const size = totalLength(files);
    while (this.#members.length < Math.min(mostThreads, size / TEXT_PER_THREAD))
      this.#members.push(new Primary(this.#options, this.#first.profile));

    const pool = new Pool({
      // The longest go first, so that the threads end together.
      entries: entries.toSorted((a, b) => b.file.text.length - a.file.text.length),
      outlines,
      onSurvey: ({ file }, survey, reader) => {
        this.#surveys.set(file.path, survey);
        this.#readers.set(file.path, reader);
      },
      onFault: ({ file }, fault) => this.#surveys.set(file.path, failedSurvey(file, fault)),
    });
    await Promise.all(this.#members.map((member) => pool.employ(member)));
    const inspected = entries.filter(({ packed }) => packed);
    await Promise.all(this.#members.map((member) => member.take(inspected)));
    await this.#settle();
    return this.#surveys;
  }

  explain: ReportEngine['explain'] = (id, options) =>
    this.#ask(this.#readerOf(id.path), id.path, 'explain', [id, options]);

  /** One file follows another, so one warm thread serves best. */
  simplest: ReportEngine['simplest'] = (id) => this.#ask(this.#first, id.path, 'simplest', [id]);

  rewriteInPatch: ReportEngine['rewriteInPatch'] = (path, options, reserved) =>
    this.#ask(this.#first, path, 'rewriteInPatch', [path, options, reserved]);

  findingsIn: ReportEngine['findingsIn'] = (path) =>
    this.#ask(this.#readerOf(path), path, 'findingsIn', [path]);

  findingsBetweenFiles: ReportEngine['findingsBetweenFiles'] = () =>
    this.#ask(this.#first, '', 'findingsBetweenFiles', []);

  dismiss(): void {
    for (const member of this.#members) member.stop();
  }

  /** Surveys again the files that depend on others. Should that fail, their own surveys still stand. */
  async #settle(): Promise<void> {
    const paths = await this.#ask(this.#first, '', 'unsettled', []).catch((): string[] => []);
    const again = paths.map(async (path) => {
      const file = this.#first.entries.get(path)?.file;
      this.#surveys.set(path, await this.#ask(this.#readerOf(path), path, 'update', [file]));
    });
    await Promise.allSettled(again);
  }

  #readerOf(path: string): Primary {
    return this.#readers.get(path) ?? this.#first;
  }

  #ask<M extends keyof ReportEngine | 'unsettled' | 'update'>(
    member: Primary,
    path: string,
    method: M,
    args: unknown[],
  ): Promise<Answer<M>> {
    const language = member.entries.get(path)?.file.language;
    return member.run(language, (thread) => thread.watch(thread.remote.call(method, args))) as Promise<
      Answer<M>
    >;
  }
}
