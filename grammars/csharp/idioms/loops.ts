import type { LoopIdioms, PrintedQuery, Query } from '../../../src/engine/language/idioms/loops';
import type { Code, ExpressionCode } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Name, Node } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { enclosing } from '../../../src/engine/outline/walk';
import { binding, importing, printed } from '../../../src/engine/rewrite/code';
import { lastNameOf } from '../../../src/engine/semantics/call-paths';
import { bareCodeOf } from '../../../src/engine/semantics/code-view';
import { typeNamed } from '../../../src/engine/semantics/declarations';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { capturedBy, chain, plainTarget, stated } from '../../shared/loops';

const INDEXED = /^(.+)\[\]$|^I?(?:ReadOnly)?List<(.+)>$|^[sS]tring$/;
const ENUMERABLE = /^(?:IEnumerable|I?(?:ReadOnly)?Collection|HashSet)<(.+)>$/;

function elementOf(subject: Subject, sequence: Node, pattern = INDEXED): string | undefined {
  const match = pattern.exec(semanticsOf(subject).typeOf(sequence).written ?? '');
  return match ? (match[1] ?? match[2] ?? 'char') : undefined;
}

function query(
  { kind, source, item, test, value, fallback, origin }: Query,
  subject: Subject,
): PrintedQuery | undefined {
  const semantics = semanticsOf(subject);
  const written = (node: Node | undefined): string | undefined => node && semantics.typeOf(node).written;
  const element = elementOf(subject, origin.iterable) ?? elementOf(subject, origin.iterable, ENUMERABLE);
  const declared = origin.loop.children[0] && textOf(subject.outline, origin.loop.children[0]);
  // `foreach` casts; a lambda can capture no `ref`, no span, and no struct's own fields.
  const isOutOfReach = (name: Name): boolean => {
    const variable = semantics.variableOf(name);
    return (
      variable !== undefined &&
      (/Span</.test(written(name) ?? '') ||
        /\b(?:ref|out|in)\b/.test(
          textOf(
            subject.outline,
            variable.declaration.parent?.kind === 'parameter' ? variable.declaration.parent : name,
          ),
        ))
    );
  };
  if (
    !element ||
    (declared !== 'var' && declared !== element) ||
    enclosing(origin.loop, 'type')?.form === 'struct'
  )
    return undefined;
  if (
    capturedBy(origin, subject).some(isOutOfReach) ||
    origin.parts.some((part) => /\b(?:out|ref)\b/.test(bareCodeOf(subject.outline, part)))
  )
    return undefined;

  const call = (method: string, body: ExpressionCode | undefined): Code | undefined =>
    body && printed`.${method}(${item} => ${body})`;
  const made = (calls: Parameters<typeof chain>[1], sign = '', assumes: string[] = []): PrintedQuery => ({
    layouts: chain(source, calls).map((layout) =>
      importing(binding(sign ? 'unary' : 'primary')`${sign}${layout}`, { module: 'System.Linq' }),
    ),
    assumes,
  });
  const filter = call('Where', test);
  const result =
    written(origin.result) ?? (origin.start?.kind === 'call' ? written(origin.start) : undefined);
  const added = value ? typeOfMember(subject, element, origin) : element;
  switch (kind) {
    case 'any':
    case 'all':
    case 'none':
      return made([call(kind === 'all' ? 'All' : 'Any', test)], kind === 'none' ? '!' : '');
    case 'find':
      return fallback?.text === 'null' && !value && isClass(subject, element)
        ? made([call('FirstOrDefault', test)])
        : undefined;
    case 'count':
      return test && result === 'int' ? made([call('Count', test)]) : undefined;
    case 'sum': {
      // `Sum` checks for overflow, and adds floats as doubles.
      if (!origin.result || added !== result || !/^(?:int|long|double|decimal)$/.test(result ?? ''))
        return undefined;
      return made(
        [filter, call('Sum', value) ?? '.Sum()'],
        '',
        /^(?:int|long)$/.test(result ?? '') ? stated(subject, origin.result, 'never overflows') : [],
      );
    }
    case 'list':
      return (filter || value) && result === `List<${added}>`
        ? made([filter, call('Select', value), '.ToList()'])
        : undefined;
    default:
      return undefined;
  }
}

/** The type of the value, where that is written or is a member of the item. */
function typeOfMember(
  subject: Subject,
  element: string,
  { value, item }: Query['origin'],
): string | undefined {
  if (value?.kind !== 'member' || lastNameOf(value.object) !== lastNameOf(item))
    return value && semanticsOf(subject).typeOf(value).written;
  const type = typeNamed(subject.file, element);
  return type && new RegExp(`(\\S+) ${value.name}\\s*(?:[{;]|=)`).exec(bareCodeOf(subject.file, type))?.[1];
}

function isClass({ file }: Subject, type: string): boolean {
  return type === 'string' || typeNamed(file, type)?.form === 'class';
}

export const csharpLoops: LoopIdioms = {
  length: /^\.(?:Length|Count)$/,
  copiesItems(sequence, subject) {
    const element = elementOf(subject, sequence) ?? '';
    return !isClass(subject, element) && !/^[a-z]+$/.test(element);
  },
  header: ({ source, sequence, item, index, type }, subject) => {
    // The variable of a `foreach` casts to its written type, where a declaration would only convert.
    const element = elementOf(subject, sequence);
    return element && !index && (!type || type === element)
      ? { header: printed`foreach (var ${item} in ${source})` }
      : undefined;
  },
  targetOf: (loop, { outline }) =>
    outline.text.startsWith('foreach', loop.start) ? plainTarget(loop) : undefined,
  empty: { list: /^new(?:List<.+>)?\(\)$/ },
  adds: { list: /^Add$/ },
  query,
  isNull: (value, isNull) => binding('comparison')`${value} ${isNull ? '==' : '!='} null`,
};
