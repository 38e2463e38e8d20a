// What rewrites need to know of a library's calls, by their names. Start from `COMMON_CALLS` in grammars/shared.

export interface LibraryCalls {
  /** A dotted path that writes to the console. */
  prints: RegExp;
  /** It makes text of its arguments. */
  formats: RegExp;
  /** It keeps no hold of its arguments. */
  onlyShows: RegExp;
  /** It adds to the end of a collection, and moves nothing that is there. */
  appends: RegExp;
  /** It changes a collection, or a field, in place. */
  changesReceiver: RegExp;
  /** By the way its name starts, it may move or replace what a path leads to. */
  mayRearrange: RegExp;
  holds: RegExp;
  isEmpty: RegExp;
  /** It gives a null or a default where there is no such entry. */
  looksUp: RegExp;
  /** It makes a collection that nothing else holds. */
  makesCollection: RegExp;
  /** Functions and methods whose result can be gone through only once. */
  makesIterator: { function: RegExp; method: RegExp };
  /** It gives NaN for text that is no number. */
  mayGiveNaN?: RegExp;
  /** It does not evaluate its arguments as a call does. */
  isSpecialForm: RegExp;
  /** Bundlers and translation tools look for a literal in it. */
  readByTools: RegExp;
  /** A resource that lets errors through when it is closed. */
  opensResource: RegExp;
  /** It takes the name of an event, and a listener. */
  listens: RegExp;
  /** What the string given to each of these calls is. */
  argumentRoles: [call: RegExp, role: string][];
}
