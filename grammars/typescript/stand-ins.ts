import { ANGLES, asName, joined, oneName, withStandIns } from '../shared/stand-ins';
import { LEXEMES, SCRIPT_STAND_INS } from '../javascript/stand-ins';

const TYPE_ARGUMENTS = ANGLES.replaceAll('[^<>]', '(?:=>|=(?!>)|[^<>=])');
const IMPORT = String.raw`import\(\s*["']"*["']\s*\)`;

export const disguise = withStandIns(LEXEMES, [
  ...SCRIPT_STAND_INS,
  { pattern: /\(\s*(await)\s+using\s+[\w$]/ },
  { pattern: /\bfor\s*(?:await\s*)?\(\s*(using)\s+[\w$]|\b(using)[ \t]+[\w$]+\s*:/, shown: 'const' },
  // The type arguments of a tagged template
  { pattern: joined`[\w$)\]](${TYPE_ARGUMENTS})\x60` },
  { pattern: joined`\btypeof\s+(${IMPORT})|(${IMPORT})\.[A-Z]`, shown: oneName },
  { pattern: /\bexport\s+(type)\s*\*/ },
  { pattern: /\babstract\s+(override)\s+[\w$]/, isFaithful: true },
  { pattern: /^[ \t]+(global)\s*\{/m },
  asName(/\b(accessor|abstract|unique|keyof|infer|satisfies)\s*[:=.?;,)]/),
  // The label of a tuple's element
  asName(/[[,]\s*(any|boolean|never|number|object|string|symbol|unknown)\??:/),
]);
