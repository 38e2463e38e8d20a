import type { LoopIdioms, PrintedQuery, Query, QueryOrigin } from '../../../src/engine/language/idioms/loops';
import type { Code, ExpressionCode } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Name, Node } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { ancestors, bare, enclosing, findAll, someNode, walk } from '../../../src/engine/outline/walk';
import { binding, importing, operand, primary, printed } from '../../../src/engine/rewrite/code';
import { lastNameOf } from '../../../src/engine/semantics/call-paths';
import { functionsNamed } from '../../../src/engine/semantics/calls';
import { typeNamed, typeText } from '../../../src/engine/semantics/declarations';
import { componentOf, operandOf } from '../../../src/engine/semantics/iteration';
import { semanticsOf } from '../../../src/engine/semantics/semantics';
import { isReassigned } from '../../../src/engine/semantics/variables';
import { sole } from '../../../src/engine/text/collections';
import { capitalised, code } from '../../../src/engine/text/prose';
import { capturedBy, chain, isDereferenced, plainTarget, stated } from '../../shared/loops';
import { partsOfType, type Type } from '../../shared/typing';
import { COLLECTION } from '../types';

const UNBOXED: Record<string, string> = { Integer: 'int', Long: 'long', Double: 'double' };
const PRIMITIVE = /^[a-z]+$/;

/** With what a getter of the file is declared to give. */
function writtenType(subject: Subject, value: Node): Type {
  const node = bare(value);
  const { written } = semanticsOf(subject).typeOf(node);
  if (written || node.kind !== 'call' || node.arguments.length) return written;
  const owner = node.receiver && writtenType(subject, node.receiver);
  const type = typeNamed(subject.file, owner ?? '');
  if (!type || type.children.some(({ syntax }) => syntax === 'type_parameters')) return undefined;
  const getter = sole(functionsNamed(subject.file, node.name).filter((fn) => fn.owner === owner));
  const component = componentOf(type, node.name)?.parent;
  return typeText(
    subject.file,
    getter?.returnType ?? (component?.children.length === 2 ? component.children[0] : undefined),
  );
}

function elementOf(type: Type): Type {
  if (type?.endsWith('[]')) return type.slice(0, -2);
  const { base, arguments: parts } = partsOfType(type);
  return COLLECTION.test(base) && base !== 'Iterable' ? parts.at(-1)?.replace(/^\? extends /, '') : undefined;
}

/** A lambda throws no checked exception, and reads only locals that never change. */
function fitsInLambda(origin: QueryOrigin, subject: Subject): boolean {
  const semantics = semanticsOf(subject);
  const host = enclosing(origin.loop, 'function');
  const mayThrow =
    host?.form === 'closure' ||
    host?.children.some(({ syntax }) => syntax === 'throws') ||
    [...ancestors(origin.loop)].some(({ kind }) => kind === 'try');
  const isOwnCall = (node: Node): boolean =>
    node.kind === 'call' && (!semantics.isPure(node) || functionsNamed(subject.file, node.name).length > 0);
  const changes = (name: Name): boolean => {
    const variable = semantics.variableOf(name);
    return variable?.scope.kind === 'type' ? host?.form === 'constructor' : isReassigned(variable);
  };
  return (
    !capturedBy(origin, subject).some(changes) &&
    !(mayThrow && origin.parts.some((part) => someNode(part, isOwnCall, walk)))
  );
}

/** Whether a box does all that the loop's primitive did. */
function takesBox({ parts, item }: QueryOrigin): boolean {
  const isUnboxed = ({ parent }: Node): boolean =>
    parent?.kind === 'binary' &&
    (!/^[=!]=$/.test(parent.operator) || parent.children.some(({ kind }) => kind === 'literal'));
  return parts.every((part) =>
    findAll(part, 'name', walk).every(
      (use) => use.text !== lastNameOf(item) || use === part || isUnboxed(use),
    ),
  );
}

function query(
  { kind, source, item, test, value, fallback, origin }: Query,
  subject: Subject,
): PrintedQuery | undefined {
  const type = writtenType(subject, origin.iterable);
  const declared = origin.item && semanticsOf(subject).typeOf(origin.item).written;
  const element = type ? elementOf(type) : declared && !PRIMITIVE.test(declared) ? declared : undefined;
  const isCollection =
    type ?? /(?:\bget[A-Z]\w*|(?<!\b[A-Z]\w*)\.(?:values|keySet|entrySet))\(\)$/.test(source.text);
  const isSame = element === declared || (UNBOXED[element ?? ''] === declared && takesBox(origin));
  const isPrimitive = PRIMITIVE.test(element ?? '');
  if (
    !element ||
    !isCollection ||
    !isSame ||
    (isPrimitive && !/^(?:int|long|double)$/.test(element)) ||
    !fitsInLambda(origin, subject)
  )
    return undefined;
  const assumes = type
    ? []
    : stated(subject, origin.iterable, `is a collection of ${code(element)}, and no array`);
  const isArray = type?.endsWith('[]');
  const stream = isArray
    ? importing(primary`Arrays.stream(${source})`, { module: 'java.util', name: 'Arrays' })
    : primary`${operand(source)}.stream()`;

  const call = (method: string, body: ExpressionCode | undefined): Code | undefined => {
    const getter =
      body &&
      /^[A-Z]\w+$/.test(element) &&
      !(element in UNBOXED) &&
      element !== 'Character' &&
      new RegExp(`^${item}\\.(?!toString|hashCode)(\\w+)\\(\\)$`).exec(body.text)?.[1];
    return (
      body && (getter ? printed`.${method}(${element}::${getter})` : printed`.${method}(${item} -> ${body})`)
    );
  };
  const filter = call('filter', test);
  const made = (calls: Parameters<typeof chain>[1], lead = '', more: string[] = []): PrintedQuery => ({
    layouts: chain(stream, calls, 0, 2).map(
      (layout) => binding(lead ? 'unary' : 'primary')`${lead}${layout}`,
    ),
    assumes: [...assumes, ...more],
  });
  const result = origin.result && semanticsOf(subject).typeOf(origin.result).written;
  // Such a value takes its type from where it goes.
  if (value && /<>|\bnull\b|->|::|\.(?:of|empty\w*)\(/.test(value.text)) return undefined;
  switch (kind) {
    case 'any':
    case 'all':
    case 'none':
      return made([call(`${kind}Match`, test)]);
    case 'find': {
      const isText = [origin.value, origin.start].every(
        (one) => one && writtenType(subject, one) === 'String',
      );
      if (isPrimitive || element !== declared || !fallback || (fallback.text !== 'null' && !isText))
        return undefined;
      const given = value && origin.value && isText ? stated(subject, origin.value, 'is never `null`') : [];
      const present = isDereferenced(origin) ? [] : stated(subject, origin.iterable, 'holds no `null`');
      return made([filter, '.findFirst()', call('map', value), printed`.orElse(${fallback})`], '', [
        ...present,
        ...given,
      ]);
    }
    case 'count':
      return filter && (result === 'int' || result === 'long')
        ? made([filter, '.count()'], result === 'int' ? '(int) ' : '')
        : undefined;
    case 'sum': {
      // A stream of doubles rounds in its own way, and `+=` narrows without a word.
      const added = origin.value && writtenType(subject, origin.value);
      const isExact =
        (result === 'int' || result === 'long') &&
        [result, 'int'].includes(UNBOXED[added ?? ''] ?? added ?? '');
      if (!isExact || (isPrimitive && element !== result)) return undefined;
      const unboxed = printed`.mapTo${capitalised(result)}(${element}::${result}Value)`;
      return made([
        filter,
        isPrimitive ? call('map', value) : (call(`mapTo${capitalised(result)}`, value) ?? unboxed),
        '.sum()',
      ]);
    }
    case 'list':
    case 'set': {
      const { base, arguments: parts } = partsOfType(result);
      const collector =
        base === 'ArrayList' || base === 'HashSet'
          ? `toCollection(${base}::new)`
          : /^(?:List|Set)$/.test(base) && `to${base}()`;
      const isWritten = origin.result?.parent?.parent?.children[0]?.syntax === 'generic_type';
      if (!collector || !parts.length || !isWritten || (!filter && !value) || (value && isPrimitive))
        return undefined;
      const collect = importing(printed`.collect(Collectors.${collector})`, {
        module: 'java.util.stream',
        name: 'Collectors',
      });
      return made([filter, isPrimitive && '.boxed()', call('map', value), collect]);
    }
    default:
      return undefined;
  }
}

export const javaLoops: LoopIdioms = {
  length: /^\.(?:length|length\(\)|size\(\))$/,
  fetch: /^(?:get|charAt)$/,
  positionsOf(loop, subject) {
    const sequence = operandOf(subject, loop.iterable, /^\.keySet\(\)$/);
    return sequence && { sequence, isKeyed: true };
  },
  header({ loop, source, sequence, isKeyed, item, index, type }, subject) {
    const written = writtenType(subject, sequence);
    const isText = written === 'String';
    const isPlain = isKeyed ? /^(?:Hash|Tree)?Map</.test(written ?? '') : /List<|\[\]$/.test(written ?? '');
    const element = isText ? 'char' : isPlain ? elementOf(written) : undefined;
    const counter = loop.init?.kind === 'declaration' ? loop.init.children[0] : undefined;
    if (
      index ||
      !element ||
      element.startsWith('?') ||
      (counter && !/^(?:int|var)$/.test(textOf(subject.outline, counter)))
    )
      return undefined;
    return {
      header: printed`for (${type ?? element} ${item} : ${source}${isText ? '.toCharArray()' : isKeyed ? '.values()' : ''})`,
    };
  },
  targetOf: plainTarget,
  empty: { list: /^newArrayList<.*>\(\)$/, set: /^newHashSet<.*>\(\)$/ },
  adds: { list: /^add$/, set: /^add$/ },
  query,
  isNull: (value, isNull) => binding('comparison')`${value} ${isNull ? '==' : '!='} null`,
};
