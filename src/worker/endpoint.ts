import { Analyser, type Inspection, type Outlines } from '../engine/analyser';
import type { FileSurvey } from '../engine/survey/model';
import type { SourceFile } from '../engine/text/source';

/** A pool worker's findings. The page reads `survey`, and hands `packed` on without opening it. */
export interface PackedInspection {
  survey: FileSurvey;
  packed: string;
}

export interface PackedFile {
  file: SourceFile;
  packed: string;
}

type Load = ConstructorParameters<typeof Analyser>[0];

/** What a worker offers: all of the analyser, and the few calls that only make sense between threads. */
export class Endpoint {
  readonly analyser: Analyser;
  readonly #load: Load;

  constructor(load: Load) {
    this.analyser = new Analyser(load);
    this.#load = load;
  }

  /** Loads a grammar, if one is named. Its answer is also the worker's sign of life. */
  async prepare(language?: string): Promise<void> {
    if (language !== undefined) await this.#load(language);
  }

  call(method: keyof Analyser, args: unknown[]): unknown {
    return Reflect.apply(this.analyser[method], this.analyser, args);
  }

  async inspect(file: SourceFile, outlines?: Outlines): Promise<PackedInspection> {
    const inspection = await this.analyser.inspect(file, outlines);
    return { survey: inspection.survey, packed: JSON.stringify(inspection) };
  }

  adopt(files: PackedFile[]): void {
    for (const { file, packed } of files) this.analyser.adopt(file, JSON.parse(packed) as Inspection);
  }
}
