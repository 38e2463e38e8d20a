// What names and messages say about an error, in English. A library's own names are in `Spellings`.
import { saying, sayingOnly, startingWith, type WordTest } from '../text/names';

function doing(verbs: string): WordTest {
  return startingWith(`(?:(?:do|try|handle|on|app|router|server|api) )?(?:${verbs})`);
}

export const saysAbsent = saying(
  'not found|no such|(?:does not|doesnt|do not|not) exists?|non ?existent|' +
    'not (?:present|registered|subscribed|in)|already (?:deleted|removed|gone)',
);
export const saysUnknown = saying('unknown|missing|no [a-z]+ (?:with|named|for|found)');
export const saysPresent = saying(
  'already (?:exists?|registered|added|present|subscribed|created|in(?! use| progress)|a member)|file exists|exists (?:error|exception)',
);
export const saysDuplicate = saying('duplicate|exists');
export const saysOutOfRange = saying(
  'range|bounds?|too (?:large|big|long|small|high|low|many)|exceeds?|beyond|past',
);
export const saysBug = saying(
  'unreachable|impossible|(?:should|can|could|must) ?(?:not|never) (?:happen|occur|get here|be reached|reach)|' +
    'cant happen|bug|programmer error|internal error|assertion|invariant|not implemented|unimplemented|unsupported operation|' +
    '(?<=^|panic )todo',
);

const endsWithRemoving = sayingOnly('\\w+ (?:delete|remove|unregister)');
const startsWithRemoving = doing(
  'delete|del|remove|unset|drop|unregister|deregister|unsubscribe|unlink|discard|evict|purge|destroy|erase|rm|rmdir',
);
/** `deleteUser`, or `table_remove`. */
export function removes(name: string): boolean {
  return startsWithRemoving(name) || endsWithRemoving(name);
}
export const deletes = sayingOnly('del|delete');
export const isOutcome = sayingOnly('(?:\\w+ )*err|rc|ret|res|resp|response|results?|status');
export const creates = doing(
  'create|add|register|subscribe|mkdir|makedirs|make dir|insert|ensure|enable|join',
);
/** "Already there" is then no outcome to accept: the name must be new, or the call has accepted what it could. */
export const createsAfresh = saying(
  'new (?:file|folder|directory)|unique|exclusive|te?mp|mkdir (?:p|all)|create directories',
);
export const selectsRange = saying(
  'slice|substr|substring|sublist|subarray|truncate|take|head|tail|first|last|top|page|paginate|scroll|excerpt|preview',
);
export const isExtentName = saying(
  'limit|page size|per page|volume|opacity|brightness|zoom|percent|progress',
);

export const tidiesUp = doing('close|dispose|disconnect|shutdown|cancel');

export const writesData = doing(
  'write|save|store|persist|commit|insert|upsert|upload|publish|send|enqueue|dump|backup|put object',
);
/** The writes that are meant to last, unlike one to a socket or a buffer. It is asked of the whole callee. */
export const keepsData = saying(
  '(?:save|persist|commit|upsert|write file)(?: \\w+)?$|fs write|(?:db|database|repo|repository|dao) (?:\\w+ )?(?:insert|put|store)',
);
export const isDisposable = saying(
  'best effort|no reply|optional|(?:non|not) ?(?:critical|fatal)|cache|metrics?|stats|telemetry|analytics|history|debug',
);
export const handsOver = saying(
  'err|error|errorf|failf?|failed|failure|report|reject|abort|raise|throw|rethrow|panic',
);
export const retries = saying(
  'retry|retries|retrying|attempts?|tries|back ?off|requeue|reschedule|sleep|delay',
);
export const clearsAway = doing('unlink|rm|rmdir|rmtree|remove|del');
export const onlyReads = doing('read|get|load|find|fetch|query');
export const saysUsage = saying('usage|args|argv');
export const isKnobName = saying(
  'timeout|retry|retries|attempts|delay|encoding|charset|mode|format|size|limit|level|verbose|strict|debug|use|allow|enable',
);
export const needsLock = saying('locked|no ?lock|unsafe');
export const movesStream = saying('write|read|print\\w*|emit|append|put');

const isSecurityError = saying(
  'auth|authn|authz|authenticat\\w+|unauthenticated|authori[sz]\\w+|unauthori[sz]ed|forbidden|permissions?|denied|' +
    'credentials?|password|passphrase|csrf|xsrf|jwt|oauth|security|login|access control|privileges?|mfa|otp|401|403|' +
    'account (?:locked|disabled|suspended)|(?:expired|revoked) (?:token|session|signature)|(?:token|session) (?:expired|revoked)|' +
    '(?:invalid|bad) signature|signature (?:mismatch|verification|exception|error)|certificate',
);
const isBadToken = saying('(?:invalid|bad|missing|malformed) token');
const endsAccess = saying('locked|disabled|suspended|expired|revoked|token|signature|account|session');
const isAboutFiles = saying('file|directory|dir|enoent|eisdir|os error');
const FILE_MODE = /permissions?|denied/gi;
const readsSyntax = saying('pars\\w*|lex\\w*|scan\\w*|tokeni[sz]\\w*|syntax');
export const guardsAccess = saying(
  'auth|authenticate|authori[sz]e|log ?in|sign ?in|(?:verify|validate|check|decode) (?:token|password|credentials?|signature|permissions?|access|jwt)|jwt',
);

/** `context` names where the text stands: to a parser, an invalid token is no matter of security. */
export function concernsSecurity(text: string, context: string): boolean {
  return isSecurityError(text) || (isBadToken(text) && !readsSyntax(context));
}

/**
 * The same for a handler, in the light of the types that are caught `beside` it. Beside a missing file, "permission
 * denied" is the file's mode. Beside wrong credentials, "locked" is the account.
 */
export function handlesSecurity(text: string, beside: string, context: string): boolean {
  const meant = (words: string): string => (isAboutFiles(beside) ? words.replace(FILE_MODE, ' ') : words);
  return concernsSecurity(meant(text), context) || (isSecurityError(meant(beside)) && endsAccess(text));
}
