// Tells a macro that only decorates a declaration, or stands alone, from one that is a type or a value.
import {
  afterType,
  is,
  isName,
  isPrimitive,
  isQualifier,
  isTag,
  isWord,
  looksLikeMacro,
  withArguments,
  type Word,
} from './words';

const ATTRIBUTE = /^(?:__attribute__|__attribute|__declspec|_Pragma|__pragma)$/;
const PLAINLY_NO_TYPE = /API|CALL|EXPORT|INLINE|DECL|EXTERN|^_/;

export function startsStatement({ previous }: Word): boolean {
  return is(previous, ';', '{', '}', ':');
}

/** Whether the declaration or block is still whole without this macro and its arguments. */
export function isDecoration(macro: Word, isInCode: boolean): boolean {
  if (ATTRIBUTE.test(macro.text)) return true;
  if (!looksLikeMacro(macro)) return !isInCode && isSurplusWord(macro);
  const after = withArguments(macro).next;
  return (
    extendsString(macro) ||
    leadsType(macro, after) ||
    followsType(macro) ||
    standsAlone(macro, after, isInCode) ||
    followsName(macro, after) ||
    (!isInCode && followsParameters(macro, after))
  );
}

/** `lib_inline static int f()`, `int lib_call f()`: a macro in lower case, where no type or name can stand. */
function isSurplusWord(word: Word): boolean {
  const { previous, next } = word;
  if (startsStatement(word)) return isPrimitive(next) || is(next, 'static', 'inline', 'extern', 'struct');
  return isPrimitive(previous) && isName(next) && !looksLikeMacro(next) && is(next?.next, '(');
}

/** `"took " UNIT(ms)`: the string is one without it. */
function extendsString({ previous }: Word): boolean {
  return previous?.text.startsWith('"') === true && !is(previous.previous, 'extern', 'operator');
}

/** `API int f()`, `DEPRECATED("…") Thing *make()`. */
function leadsType(macro: Word, after: Word | undefined): boolean {
  const { previous } = macro;
  const hasArguments = after !== macro.next;
  if (isName(previous) || isPrimitive(previous) || is(previous, '*', '&', '::', '~')) return false;
  if (isTag(previous) && !hasArguments) return isName(after) && is(after?.next, '{', ':', '<', 'final');
  const afterMacro =
    after && looksLikeMacro(after) && is(after.next, '(') ? withArguments(after).next : after;
  if (
    isPrimitive(after) ||
    isTag(after) ||
    (!hasArguments && isPrimitive(afterMacro) && !afterMacro?.opensLine)
  )
    return true;
  if (isQualifier(after) && !is(after, 'const', 'volatile', 'override', 'final'))
    return !/restrict/.test(after?.text ?? '');
  if (looksLikeMacro(after) && PLAINLY_NO_TYPE.test(after?.text ?? '') && !PLAINLY_NO_TYPE.test(macro.text))
    return false;
  const name = afterType(after);
  return (
    is(name, 'operator') ||
    (isName(name) && (!looksLikeMacro(name) || is(name?.next, '(') || isName(name?.next)))
  );
}

/** `int WINAPI f()`, `char __user *buffer`. */
function followsType({ previous, next }: Word): boolean {
  if (is(previous, '*')) return isName(next) && !looksLikeMacro(next);
  if (!isName(previous) && !isPrimitive(previous)) return false;
  return is(next, '*') || (isName(next) && (!looksLikeMacro(next) || isName(next?.next)));
}

/** `Q_OBJECT`, `DISABLE_WARNING(4251)`: a line with no semicolon. */
function standsAlone(macro: Word, after: Word | undefined, isInCode: boolean): boolean {
  const leadsOthers =
    !isInCode &&
    looksLikeMacro(after) &&
    looksLikeMacro(after?.next) &&
    !is(after?.next?.next, '(', ';', '=');
  if (!startsStatement(macro) || (after && !after.opensLine && !leadsOthers)) return false;
  const isBare = after === macro.next;
  if (is(after, '}')) return isInCode || !isBare || macro.text.includes('_');
  // A return type may have a line to itself.
  const mayBeType = !isInCode && isName(after) && !looksLikeMacro(after) && is(after?.next, '(', '::');
  return !after || is(after, '~', '[') || (isWord(after) && !mayBeType);
}

/** `int count UNUSED`, `Queue jobs GUARDED_BY(lock);`. */
function followsName({ previous }: Word, after: Word | undefined): boolean {
  const type = previous?.previous;
  const isTyped = isName(type) || isPrimitive(type) || is(type, '*', '&', '>');
  return isName(previous) && isTyped && is(after, ';', ',', ')', '=');
}

/** `void f() NOEXCEPT {`. */
function followsParameters({ previous }: Word, after: Word | undefined): boolean {
  let close = previous;
  while (isQualifier(close) || is(close, 'noexcept')) close = close?.previous;
  const name = is(close, ')') ? close?.partner?.previous : undefined;
  const isSignature =
    name !== undefined &&
    (isName(name) ||
      is(name, ')') ||
      is(name.previous, 'operator') ||
      is(name.previous?.previous, 'operator'));
  return isSignature && (is(after, '{', ';', ':', '=', '->') || looksLikeMacro(after) || isQualifier(after));
}
