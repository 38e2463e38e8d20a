// How a language and its libraries spell what the rules look for. Start from `COMMON_SPELLINGS` in
// grammars/shared/spellings.ts. English words, which mean the same in every language, stay with their rule.
import type { WordTest } from '../text/names';
import type { LibraryCalls } from './library-calls';

export interface Spellings extends LibraryCalls {
  /** The text of a file that can only be a program: `package main`. */
  program?: RegExp;
  /** The text of a file whose top-level code starts a program: `if __name__ == "__main__"`. */
  script?: RegExp;
  /** Code that reads the command line. */
  commandLine: RegExp;
  /** Code that asks where its own file is. */
  ownFolder?: RegExp;
  /** The object that holds what a module offers: `module.exports`. */
  exports?: RegExp;
  /** The modules of frameworks that find a class by the folder that it is in. */
  folderFramework?: RegExp;
  /** The words that open a comment for a tool, other than a linter's `suppression`. */
  directive: RegExp;
  /** What starts an annotation that is about its whole file. */
  fileAnnotation?: string;

  /** The names of methods that the language itself calls: `__len__`, `operator[]`. */
  specialMethod?: RegExp;
  /** The name of every constructor, where that is not its type's. */
  constructorName?: string;
  /** Methods that the library's interfaces allow an implementation to refuse. */
  optionalMethod?: RegExp;
  /** The base that every class has. */
  rootType?: string;
  /** Written types of one number, text, truth value or time. */
  plainType: RegExp;
  /** Types and modifiers that say that a variable is meant to be shared. */
  sharedState: RegExp;
  /** Library constants that are not written in capitals. */
  constant?: RegExp;

  // The names of calls and members.
  loadsModule?: RegExp;
  /** It reads variables that no name in the code points at. */
  readsVariables: RegExp;
  /** It only builds or converts a value of a built-in type. */
  makesValue?: RegExp;
  /** It wraps a result that is no error. */
  success?: string;
  length: RegExp;
  testsEmptiness: RegExp;
  testsType: RegExp;
  /** It visits each item, and does nothing if there is none. */
  visitsEach: RegExp;
  stringOperation: RegExp;
  /** It shows a collection another way: its keys, its length, an iterator. */
  view: RegExp;
  /** It adds to a collection. */
  gathers: RegExp;
  /** It takes an item off a collection, and gives it. */
  takesItem: RegExp;
  /** It fails to say that a file, module or member is not there. */
  probe: RegExp;

  // Dotted paths of calls.
  /** It fills in a variable before the program starts its work. */
  setsUp?: RegExp;
  logs: WordTest;

  // Errors.
  /** Types that take in most errors, beyond `ErrorSyntax.catchAll`. */
  broadError?: RegExp;
  absenceError: WordTest;
  presenceError: WordTest;
  misuseError: WordTest;
  storageError: WordTest;
  /** The global that holds the last error. */
  lastError?: string;
  successStatus?: string;
  /** What stands before the name of an HTTP status. */
  httpStatus: RegExp;
}
