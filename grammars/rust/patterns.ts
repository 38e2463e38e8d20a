import type { Name, Switch } from '../../src/engine/outline/nodes';
import { child, field, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { mark, namesIn } from '../shared/expressions';

/** Declares the names that a pattern binds. By convention a capital starts a variant or a constant. */
export function declarePattern(pattern: Syntax | undefined): Name[] {
  return mark(
    namesIn(pattern).filter(({ text }) => !/^\p{Lu}/u.test(text)),
    'declare',
    'onward',
  );
}

const WRAPPERS = new Set(['match_pattern', 'or_pattern', 'reference_pattern', 'ref_pattern', 'mut_pattern']);
const BUILT_IN = new Set(['Some', 'None', 'Ok', 'Err']);

/** The alternatives of a pattern, without `&`, `name @` and the guard. */
function alternatives(pattern: Syntax): Syntax[] {
  const found: Syntax[] = [];
  const pending = [pattern];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.type === 'captured_pattern') pending.push(...next.children.slice(-1));
    else if (!WRAPPERS.has(next.type)) found.push(next);
    else pending.push(...next.children.filter(isSubpattern));
  }
  return found;
}

function isSubpattern(syntax: Syntax): boolean {
  return (
    (syntax.named || syntax.type === '_') &&
    syntax.field !== 'condition' &&
    syntax.type !== 'mutable_specifier'
  );
}

/** The variants that a match names; undefined when it matches anything else, such as numbers or tuples. */
export function variantsOf(arms: Syntax[], text: string): Switch['variants'] {
  const paths: string[][] = [];
  let hasWildcard = false;
  for (const pattern of arms.flatMap((arm) => alternatives(child(arm, 'match_pattern') ?? arm))) {
    const path = sliceOf(field(pattern, 'type') ?? pattern, text).split('::');
    const last = path.at(-1) ?? '';
    if (path.length === 1 && /^[\p{Ll}_]\w*$/u.test(last) && pattern.type !== 'boolean_literal')
      hasWildcard = true;
    else if (/^\p{Lu}\w*$/u.test(last) && pattern.type !== 'range_pattern') paths.push(path);
    else return undefined;
  }
  const names = [...new Set(paths.map((path) => path.at(-1) ?? ''))];
  if (!names.length) return undefined;
  const enumName = paths[0]?.at(-2);
  const builtIn =
    names.every((name) => BUILT_IN.has(name)) && (!enumName || /^(Option|Result)$/.test(enumName));
  return { names, enumName, hasWildcard, builtIn };
}
