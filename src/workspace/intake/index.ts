// The light part of intake, which the page needs before its first result. Reading files loads on demand.
export { detectLanguage, languageOfFile, languageOfPath } from './language';
export { cleanPaste, describeCleanUp, type CleanedPaste } from './paste';
