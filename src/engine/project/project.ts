import type { Outline, Reader } from '../outline/outline';
import { appendTo } from '../text/collections';
import type { SourceFile } from '../text/source';
import { CallGraph } from './call-graph';
import type { EnumFacts, FileFacts, NamesByPath } from './facts';

/** An outline and what is worked out from it take a hundred times its text's size, so only this much is kept. */
const OUTLINED_TEXT_BUDGET = 1_000_000;

/** What the engine knows of a workspace beyond the file at hand. */
export class Project {
  readonly sources = new Map<string, SourceFile>();
  readonly facts = new Map<string, FileFacts>();
  private readonly readers = new Map<string, Reader>();
  /** Least recently used first. */
  private readonly outlines = new Map<string, Outline>();
  private outlinedText = 0;
  /** One that is let go while still in use must not get a twin, as nodes are compared by identity. */
  private readonly letGo = new Map<string, WeakRef<Outline>>();
  private readonly derived = new Map<unknown, unknown>();
  private readonly memos = new Map<unknown, WeakMap<object, unknown>>();

  addReader(languageId: string, reader: Reader): void {
    this.readers.set(languageId, reader);
  }

  languagesWithoutReader(): string[] {
    return this.derive(languagesOf).filter((id) => !this.readers.has(id));
  }

  /** The names are taken while `work` runs, and no longer. */
  reserving<T>(names: NamesByPath, work: () => T): T {
    for (const [path, facts] of this.facts) facts.reservedNames = names.get(path);
    try {
      return work();
    } finally {
      for (const facts of this.facts.values()) facts.reservedNames = undefined;
    }
  }

  set(source: SourceFile, facts: FileFacts, outline?: Outline): void {
    const known = this.outlines.get(source.path);
    if (known?.text !== source.text || known.reader !== this.readers.get(source.language))
      this.forgetOutline(source.path);
    this.sources.set(source.path, source);
    this.facts.set(source.path, facts);
    this.forgetDerived();
    if (outline) this.keep(outline);
  }

  remove(path: string): void {
    this.forgetOutline(path);
    this.sources.delete(path);
    this.facts.delete(path);
    this.forgetDerived();
  }

  /** The file's outline, if it is at hand without reading. */
  outlineAtHand(path: string): Outline | undefined {
    return this.outlines.get(path);
  }

  /** Reads the file again if need be. Undefined when it is unknown or its grammar has not been loaded. */
  outlineOf(path: string): Outline | undefined {
    const source = this.sources.get(path);
    const known = this.outlines.get(path) ?? this.letGo.get(path)?.deref();
    const outline = known ?? (source && this.readers.get(source.language)?.read(source));
    if (outline) this.keep(outline);
    return outline;
  }

  /** Computes something from the whole workspace once, until a file changes. `compute` is the key. */
  derive<T>(compute: (project: Project) => T): T {
    if (!this.derived.has(compute)) this.derived.set(compute, compute(this));
    return this.derived.get(compute) as T;
  }

  /** A place for results that may hold outlines. It is emptied when a file changes or an outline is let go. */
  memoOf<K extends object, V>(owner: unknown): WeakMap<K, V> {
    if (!this.memos.has(owner)) this.memos.set(owner, new WeakMap());
    return this.memos.get(owner) as WeakMap<K, V>;
  }

  get calls(): CallGraph {
    return this.derive(callGraphOf);
  }

  enumsWith(variant: string): EnumFacts[] {
    return this.derive(enumsByVariant).get(variant) ?? [];
  }

  /** An outline may be kept ahead of its file, which then need not be read again. */
  keep(outline: Outline): void {
    this.forgetOutline(outline.path);
    for (const [path, oldest] of this.outlines) {
      if (this.outlinedText + outline.text.length <= OUTLINED_TEXT_BUDGET) break;
      this.forgetOutline(path);
      this.letGo.set(path, new WeakRef(oldest));
      this.memos.clear();
    }
    this.outlines.set(outline.path, outline);
    this.outlinedText += outline.text.length;
  }

  private forgetDerived(): void {
    this.derived.clear();
    this.memos.clear();
  }

  private forgetOutline(path: string): void {
    this.outlinedText -= this.outlines.get(path)?.text.length ?? 0;
    this.outlines.delete(path);
    this.letGo.delete(path);
  }
}

function languagesOf({ sources, facts }: Project): string[] {
  const withCode = [...sources.values()].filter(({ path }) => {
    const { functions = [], names = [] } = facts.get(path) ?? {};
    return functions.length + names.length > 0;
  });
  return [...new Set(withCode.map(({ language }) => language))];
}

function callGraphOf(project: Project): CallGraph {
  return new CallGraph(project.facts);
}

function enumsByVariant(project: Project): Map<string, EnumFacts[]> {
  const index = new Map<string, EnumFacts[]>();
  for (const declared of [...project.facts.values()].flatMap(({ enums }) => enums)) {
    for (const variant of declared.variants) appendTo(index, variant, declared);
  }
  return index;
}
