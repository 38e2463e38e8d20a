import type { Outlines } from '../engine/analyser';
import type { Profile } from '../engine/metrics/model';
import type { ReportEngine } from '../engine/report/collect';
import type { FileSurvey } from '../engine/survey/model';
import { totalLength, type SourceFile } from '../engine/text/source';
import type { Answer } from '../worker/client';
import { failedSurvey, faultOf } from '../worker/fault';
import { Primary, type Entry } from '../worker/primary';
import type { Thread, ThreadOptions } from '../worker/thread';

/** A further thread has to warm up, which this much text repays. */
const TEXT_PER_THREAD = 500_000;

/** Files are sent several at a time, so that a thread seldom waits for the next. */
const TEXT_PER_BATCH = 100_000;

/** The last files of `todo` that are in one language. */
function nextBatch(todo: Entry[]): Entry[] {
  const batch = todo.splice(-1);
  const isAlike = (entry: Entry | undefined): boolean => entry?.file.language === batch[0]?.file.language;
  while (todo.length && isAlike(todo.at(-1)) && totalLength(batch.map(({ file }) => file)) < TEXT_PER_BATCH)
    batch.push(...todo.splice(-1));
  return batch;
}

/**
 * The threads of one report. They share the files out, learn what the others found, and then each explains
 * the files that it read. A crash or a hang costs one file, as it does in the page.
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

    // The longest go first, so that the threads end together.
    const todo = entries.toSorted((a, b) => a.file.text.length - b.file.text.length);
    await Promise.all(this.#members.map((member) => this.#inspect(member, todo, outlines)));
    const inspected = entries.filter(({ packed }) => packed);
    await Promise.all(this.#members.map((member) => member.take(inspected)));
    await this.#settle();
    return this.#surveys;
  }

  explain: ReportEngine['explain'] = (id, options) =>
    this.#ask(this.#readerOf(id.path), id.path, 'explain', [id, options]);

  /** One file follows another, so one warm thread serves best. */
  rewriteInPatch: ReportEngine['rewriteInPatch'] = (path, options, reserved) =>
    this.#ask(this.#first, path, 'rewriteInPatch', [path, options, reserved]);

  findingsIn: ReportEngine['findingsIn'] = (path) =>
    this.#ask(this.#readerOf(path), path, 'findingsIn', [path]);

  findingsBetweenFiles: ReportEngine['findingsBetweenFiles'] = () =>
    this.#ask(this.#first, '', 'findingsBetweenFiles', []);

  dismiss(): void {
    for (const member of this.#members) member.stop();
  }

  async #inspect(member: Primary, todo: Entry[], outlines: Outlines): Promise<void> {
    for (let batch = nextBatch(todo); batch[0]; batch = nextBatch(todo)) {
      await member
        .run(batch[0].file.language, (thread) => this.#inspectBatch(member, thread, batch, outlines))
        .catch((error: unknown) => {
          // A thread answers in order, so the first file left is the one that it failed on.
          const [failed, ...untried] = batch;
          if (failed) this.#surveys.set(failed.file.path, failedSurvey(failed.file, faultOf(error)));
          todo.push(...untried);
        });
    }
  }

  /** Takes each file off the batch as its answer comes. */
  async #inspectBatch(member: Primary, thread: Thread, batch: Entry[], outlines: Outlines): Promise<void> {
    const calls = batch.map((entry) => ({ entry, call: thread.remote.inspect(entry.file, outlines) }));
    for (const { call } of calls) call.catch(() => undefined);
    for (const { entry, call } of calls) {
      const { survey, packed } = await thread.watch(call);
      entry.packed = packed;
      this.#surveys.set(entry.file.path, survey);
      this.#readers.set(entry.file.path, member);
      batch.shift();
    }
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
