import type { FileSite, Site } from '../patterns/site';
import type { Project } from '../project/project';
import type { Prose } from '../text/prose';
import type { Finding } from './model';

/** What a rule saw. */
export interface Diagnostic extends Pick<Finding, 'text' | 'lines' | 'related' | 'code' | 'draft'> {
  /** Tells it from the rule's other sightings in the same function or file, without using line numbers. */
  about: string;
  /** `about` alone names it: every function that sees it sees the same finding. */
  isShared?: boolean;
  /** How much of it there is, which ranks it among the rule's other sightings. */
  size?: number;
  /** Worth a word in a few files. A whole program has many like it, most of them meant, so there it is left out. */
  isMinor?: boolean;
  /** In place of the rule's own. */
  remedy?: Prose;
}

/** What the Guide says of a finding. */
export interface FindingGuide {
  id: string;
  title: string;
  explanation: Prose;
  remedy: Prose;
  notWhen: Prose;
  /** A test checks that the rule fires on it. A line `// file: a.js` starts another file. */
  example: { language: string; code: string };
}

export interface FindingRule extends FindingGuide {
  /** From 1, a matter of tidiness, to 9, a likely bug. */
  weight: number;
  /** It is advice about a pattern, which a short, clear function is spared. */
  isPattern?: boolean;
  inFunction?(site: Site): Diagnostic[];
  inFile?(site: FileSite): Diagnostic[];
  /** Works from facts alone. `paths` are the files that it is about; its lines are in the first. */
  inWorkspace?(project: Project): (Diagnostic & { paths: string[] })[];
}
