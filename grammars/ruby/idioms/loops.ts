import type { LoopIdioms, PrintedQuery, Query } from '../../../src/engine/language/idioms/loops';
import type { Code, ExpressionCode } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import { textOf } from '../../../src/engine/outline/outline';
import { findAll, walk } from '../../../src/engine/outline/walk';
import { binding, operand, primary, printed } from '../../../src/engine/rewrite/code';
import { isValueUsed } from '../../../src/engine/semantics/exits';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { seemingKindOf } from '../../../src/engine/semantics/sequences';
import { contains } from '../../../src/engine/text/span';
import { chain, plainTarget, rangeEnd, stated } from '../../shared/loops';

function query(
  { kind, source, item, test, value, key, fallback, origin }: Query,
  subject: Subject,
): PrintedQuery | undefined {
  const call = (method: string, body: ExpressionCode | undefined): Code | undefined => {
    const message = body && new RegExp(`^${item}\\.(\\w+\\??)$`).exec(body.text)?.[1];
    return body && (message ? printed`.${method}(&:${message})` : printed`.${method} { |${item}| ${body} }`);
  };
  const isList = semanticsOf(subject).provedKindOf(origin.iterable) === 'list';
  const made = (calls: Parameters<typeof chain>[1], more: string[] = []): PrintedQuery => ({
    layouts: chain(source, calls),
    assumes: [...(isList ? [] : stated(subject, origin.iterable, 'is an array')), ...more],
  });
  const filter = call('select', test);
  if (seemingKindOf(subject, origin.iterable) === 'map') return undefined;
  switch (kind) {
    case 'any':
    case 'all':
    case 'none':
      return made([call(`${kind}?`, test)]);
    case 'find':
      return fallback?.text === 'nil' && !value ? made([call('find', test)]) : undefined;
    case 'list':
      return filter || value ? made([filter, call('map', value)]) : undefined;
    case 'map':
      return made([filter, call('to_h', primary`[${key ?? ''}, ${value ?? item}]`)]);
    case 'count':
      return test && made([call('count', test)]);
    case 'sum': {
      // `sum` rounds floats in its own way.
      const whole =
        origin.value && !/\d\.\d|to_f/.test(value?.text ?? '')
          ? semanticsOf(subject).assuming(origin.value, 'integer')
          : undefined;
      return whole && made([filter, call('sum', value) ?? '.sum'], whole);
    }
    default:
      return undefined;
  }
}

export const rubyLoops: LoopIdioms = {
  length: /^\.(?:length|size|count)\(\)$/,
  limitOf: (loop, subject) => rangeEnd(loop, subject, '...'),
  header({ loop, source, sequence, item, index }, subject) {
    const semantics = semanticsOf(subject);
    // A block keeps to itself the variables that it is first to set, and has another value than a `while`.
    const leaks = findAll(loop.body, 'name', walk).some((name) => {
      const variable = name.access === 'write' ? semantics.variableOf(name) : undefined;
      return (
        variable &&
        contains(loop, variable.declaration) &&
        variable.references.some((use) => !contains(loop, use))
      );
    });
    const isPlain =
      /^(?:for|while)\b/.test(textOf(subject.outline, loop)) &&
      !isValueUsed(loop) &&
      seemingKindOf(subject, sequence) !== 'string';
    const assumes = isPlain && !leaks ? semantics.assuming(sequence, 'list') : undefined;
    return (
      assumes && {
        header: printed`${operand(source)}.${index ? `each_with_index do |${item}, ${index}|` : `each do |${item}|`}`,
        assumes,
      }
    );
  },
  eachMethod: 'each',
  returnsThroughClosure: true,
  targetOf: (loop) => (isValueUsed(loop) ? undefined : plainTarget(loop)),
  empty: { list: /^\[\]$/, map: /^\{\}$/ },
  adds: { list: /^(?:<<|push)$/, map: /^\[\]=$/ },
  query,
  choice: (test, yes, no) =>
    binding('loose')`${operand(test, 'or')} ? ${operand(yes, 'or')} : ${operand(no, 'or')}`,
};
