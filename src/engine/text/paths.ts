export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

const FOLDER_MODULES = new Set(['index', 'mod', '__init__', 'lib']);

/** The name that other files import a file by: its stem, or its folder's name for `index.ts` and its kin. */
export function moduleNameOf(path: string, folderIsPackage: boolean): string {
  const parts = path.split('/');
  const stem = (parts.at(-1) ?? '').replace(/\.[^.]*$/, '');
  return folderIsPackage || FOLDER_MODULES.has(stem) ? (parts.at(-2) ?? stem) : stem;
}

/** Whether an import's source, in any language's spelling, names this module. */
export function namesModule(source: string, moduleName: string): boolean {
  return source.split(/[/.:\\]+/).includes(moduleName);
}
