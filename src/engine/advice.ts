// All that comes after the verdict. The analyser loads it on demand, so that a first result need not wait for it.
export { filesToRead } from './findings/ranking';
export {
  draftFor,
  findingsBetween,
  findingsIn,
  reviewFile,
  reviewFunction,
  reviewWorkspace,
} from './findings/review';
export { explain } from './report/explain';
export { rewriteFile } from './sketches/patch';
export { planFor } from './sketches/plan';
export { simplestFor } from './sketches/simplest/simplest';
export { consider } from './sketches/sketch';
export { techniquesFor } from './techniques/catalogue';
