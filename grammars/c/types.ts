import type { TypeRules } from '../../src/engine/language/types';
import type { Binding, Node, Parameter } from '../../src/engine/outline/nodes';
import type { Outline } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { bareCodeAfter, bareCodeBefore } from '../../src/engine/semantics/code-view';
import { typeText } from '../../src/engine/semantics/declarations';
import { Typer } from '../../src/engine/semantics/typer';
import { DECIMAL, SMALL_INTEGER, tableOf, usualLiterals } from '../shared/typing';
import { bodiesOf, macroIn } from './macros';

class CTyper extends Typer {
  /** The branches of an `#if` may give one variable different types. */
  protected override inferVariable(variable: Variable, declarer: Node | undefined): string | undefined {
    const types = variable.references.flatMap(({ access, parent }) =>
      access === 'declare' && parent?.kind === 'binding' ? [this.declaredBy(parent, this.outline)] : [],
    );
    return new Set(types).size > 1 ? undefined : super.inferVariable(variable, declarer);
  }

  /** An array counts as the pointer that it is passed as, and in `int *a, *b` each name has stars of its own. */
  protected override declaredBy(holder: Binding | Parameter, outline: Outline): string | undefined {
    const [name] = holder.names;
    const type = typeText(outline, holder.type);
    if (!name || !type || /\bauto\b/.test(type)) return undefined;
    const [before, after] = [bareCodeBefore(outline, name.start), bareCodeAfter(outline, name.end)];
    if (/^\)[([]|^\[[^\]]*\]\[/.test(after)) return undefined;
    const own = type.includes('*') ? '' : (/(\*+)(?:const)?$/.exec(before)?.[1] ?? '');
    const stars = own + (after.startsWith('[') ? '*' : '');
    return !stars || type.endsWith('*') ? type + stars : `${type} ${stars}`;
  }
}

export const cTypes: TypeRules = {
  isStatic: true,
  promotesCharacters: true,
  kinds: {
    boolean: /^(?:const )?bool$/,
    count:
      /^(?:const )?(?:unsigned(?: (?:char|short|int|long))*|(?:std::)?(?:size_t|uint(?:\d+|ptr|max)_t))$/,
    integer:
      /^(?:const )?(?:(?:signed|char|short|int|long)\b ?)+$|^(?:const )?(?:std::)?(?:int(?:\d+|ptr|max)|ssize|ptrdiff|off)_t$/,
    number: /^(?:const )?(?:float|(?:long )?double)$/,
    pointer: /\*$/,
  },
  literals: [...usualLiterals('const char *', 'char', 'bool'), [SMALL_INTEGER, 'int'], [DECIMAL, 'double']],
  results: tableOf(`
    count: strlen() strnlen() wcslen() fread() fwrite()
    integer: strcmp() strncmp() strcasecmp() strncasecmp() memcmp() atoi()
  `),
  typer: (subject) => new CTyper(subject),
  sortOf(node, subject) {
    const macro = macroIn(node, subject);
    const bodies = macro ? bodiesOf(macro, subject) : [];
    if (bodies.length)
      return bodies.every((body) => /^\(?-?(?:0x[\da-f]+|\d+)[ul]*\)?$/i.test(body)) ? 'integer' : 'other';
    if (node.kind === 'literal') return node.form === 'string' ? 'pointer' : undefined;
    return node.syntax === 'sizeof_expression' ? 'count' : undefined;
  },
  // A macro may assign its argument.
  mayLend: (use, outline) =>
    use.parent?.kind === 'call' && macroIn(use.parent, { file: outline }) !== undefined,
};
