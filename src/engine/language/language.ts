import type { Name, Node } from '../outline/nodes';
import { outlineAround, type Outline, type Reader } from '../outline/outline';
import type { Readable } from '../read/grammar';
import type { DesignFacet } from './design';
import type { Dialect } from './dialect';
import type { EffectRules } from './effects';
import type { ErrorSyntax } from './errors';
import type { ExtractionFacet } from './extraction';
import type { FlowSyntax } from './flow';
import type { LogicRules } from './logic';
import type { NamingFacet } from './naming';
import type { Printer } from './printer';
import type { RunningFacet } from './running';
import type { Spellings } from './spellings';
import type { OwnTechniqueId, Technique } from './technique';
import type { TypeRules } from './types';

/** What a new name must keep clear of, beyond the words of its file. */
export interface NameRules {
  /** Keywords, built-ins, and methods that every object inherits. */
  reserved: RegExp;
  /** The file's top-level names are global: shared with the `platform`'s, and with other scripts'. */
  isScript?(outline: Outline): boolean;
  platform?: ReadonlySet<string>;
  /** The code stands in markup that can use its names. */
  isEmbedded?: boolean;
  /** Library types that have no member which a helper could be named like. */
  familiarBases?: ReadonlySet<string>;
  /** A method of this name is its class's alone, whatever the bases have. */
  isClassPrivate?(name: string): boolean;
  /** The name is more than a reference here, so that another would change what the code does. */
  spellingMatters?(name: Name, outline: Outline): boolean;
}

/** All that the engine may ask about a language. */
export interface Language extends Readable {
  dialectOf?(text: string): Language | undefined;
  dialect?: Dialect;
  printer: Printer;
  types: TypeRules;
  effects: EffectRules;
  /** How errors are raised and handled. Without it, no error condition is found. */
  errors?: ErrorSyntax;
  names: NameRules;
  spellings: Spellings;
  lineComment: string;
  /** Matches a comment or annotation that silences a linter; the group `reason` is optional. */
  suppression: RegExp;
  /** Whether a node steps outside the language's safety, beyond `unsafe` regions. */
  isUnsafe?(node: Node, outline: Outline): boolean;
  /** What to run after accepting a rewrite. */
  validation: readonly string[];
  /** What else to watch when code that awaits moves into a new function. */
  asyncCaution?: string;

  design?: DesignFacet;
  extraction?: ExtractionFacet;

  flow: FlowSyntax;
  /** Without it, no test is taken to be decided and no code to be dead. */
  logic?: LogicRules;
  naming?: NamingFacet;
  /** For a language that a comparison can run. It loads on demand. */
  running?(): Promise<RunningFacet>;

  /** Techniques that only this language has. */
  techniques?: readonly Technique<OwnTechniqueId>[];
}

/** The outline comes before this contract, so its own type knows only the first part of its language. */
export function languageOf(outline: Outline | Reader): Language {
  return outline.language as Language;
}

export function spellingsFor(outline: Outline): Spellings {
  return languageOf(outline).spellings;
}

export function languageAt(node: Node): Language {
  return languageOf(outlineAround(node));
}
