import { appendTo, sole } from '../text/collections';
import { folderOf, moduleNameOf, namesModule } from '../text/paths';
import type { FunctionId } from '../text/source';
import { OTHER, SELF, type CallFacts, type FileFacts, type FunctionFacts } from './facts';

/** A function, with the file that it is in. */
export interface Located {
  path: string;
  file: FileFacts;
  fn: FunctionFacts;
}

export interface CallSite extends Located {
  call: CallFacts;
}

export interface Callers {
  /** Calls that certainly reach the function. */
  certain: CallSite[];
  /** Calls of that name which could not be resolved, so may reach it too. */
  possible: CallSite[];
}

/** A name like `New` has thousands of calls and hundreds of functions. Past this, its calls stay unresolved. */
const MOST_COMPARISONS = 50_000;

/** Resolves calls by name and import within a workspace. Ambiguity means unknown. */
export class CallGraph {
  private readonly declared = new Map<string, Located[]>();
  private readonly called = new Map<string, Located[]>();

  constructor(private readonly files: ReadonlyMap<string, FileFacts>) {
    for (const [path, file] of files) {
      for (const fn of file.functions) {
        const located = { path, file, fn };
        appendTo(this.declared, fn.name, located);
        for (const name of new Set(fn.calls.map((call) => call.name))) appendTo(this.called, name, located);
      }
    }
  }

  locate({ path, key }: FunctionId): Located | undefined {
    const file = this.files.get(path);
    const fn = file?.functions.find((candidate) => candidate.key === key);
    return file && fn && { path, file, fn };
  }

  targetOf(site: CallSite): Located | undefined {
    const namesakes = this.declared.get(site.call.name) ?? [];
    if (site.call.target)
      return namesakes.find(({ path, fn }) => path === site.path && fn.key === site.call.target);
    const reached = namesakes.filter((candidate) => reaches(site, candidate));
    return sole(reached);
  }

  callersOf(id: FunctionId): Callers {
    const callee = this.locate(id)?.fn;
    const namesakes = (callee && this.declared.get(callee.name)?.length) ?? 0;
    let comparisons = 0;
    const callers: Callers = { certain: [], possible: [] };
    for (const caller of (callee && this.called.get(callee.name)) ?? []) {
      for (const call of caller.fn.calls.filter(({ name }) => name === callee?.name)) {
        const site = { ...caller, call };
        const isAffordable = call.target !== undefined || (comparisons += namesakes) <= MOST_COMPARISONS;
        const target = isAffordable ? this.targetOf(site) : undefined;
        if (!target) callers.possible.push(site);
        else if (target.fn === callee) callers.certain.push(site);
      }
    }
    return callers;
  }
}

function reaches(site: CallSite, candidate: Located): boolean {
  const { via, name } = site.call;
  const { owner } = candidate.fn;
  if (via === OTHER) return false;
  const samePackage = site.file.folderIsPackage && folderOf(site.path) === folderOf(candidate.path);
  if (via === SELF) return samePackage && owner === site.fn.owner;
  if (owner !== undefined)
    return (
      owner === via && (imports(site, via, candidate) || folderOf(site.path) === folderOf(candidate.path))
    );
  if (!candidate.file.names.includes(name)) return false;
  return via ? imports(site, via, candidate) : samePackage || imports(site, name, candidate);
}

/** Whether the calling file takes `localName` from the candidate's module. */
function imports(site: CallSite, localName: string, candidate: Located): boolean {
  const moduleName = moduleNameOf(candidate.path, candidate.file.folderIsPackage);
  return site.file.imports.some(
    ({ name, source }) =>
      (name === localName || name === '*') && (name === moduleName || namesModule(source, moduleName)),
  );
}
