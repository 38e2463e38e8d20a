/** What is known of a language before its grammar loads. */
export interface LanguageEntry {
  id: string;
  name: string;
  /** Lower case, without the dot. The first is the usual one. */
  extensions: string[];
}

export const LANGUAGES: readonly LanguageEntry[] = [
  { id: 'rust', name: 'Rust', extensions: ['rs'] },
  { id: 'go', name: 'Go', extensions: ['go'] },
  { id: 'typescript', name: 'TypeScript', extensions: ['ts', 'mts', 'cts'] },
  { id: 'tsx', name: 'TSX', extensions: ['tsx'] },
  { id: 'javascript', name: 'JavaScript', extensions: ['js', 'jsx', 'mjs', 'cjs'] },
  { id: 'python', name: 'Python', extensions: ['py', 'pyi', 'pyw'] },
  { id: 'java', name: 'Java', extensions: ['java'] },
];
