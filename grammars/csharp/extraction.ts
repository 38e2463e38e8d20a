import type { ExtractionFacet } from '../../src/engine/language/extraction';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { ancestors } from '../../src/engine/outline/walk';
import { declarerOf } from '../../src/engine/semantics/declarations';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { isOneOf } from '../../src/engine/text/collections';
import { pascalCase } from '../../src/engine/text/names';
import { contains } from '../../src/engine/text/span';
import { outersOf, plainExtraction, when } from '../shared/extraction';
import { objectToMovingHiddenCode } from '../shared/hidden-code';
import { checksOn, namesTypeParameter } from './extraction-doubts';

function resultType(type: string | undefined, isAsync: boolean): string {
  if (!isAsync) return type ?? 'void';
  return type ? `Task<${type}>` : 'Task';
}

function typeOf(variable: Variable, subject: Subject): string | undefined {
  const semantics = semanticsOf(subject);
  const loop = declarerOf(variable);
  if (loop?.kind !== 'loop' || loop.form !== 'each') return semantics.typeOfVariable(variable).written;
  const before = subject.outline.text.slice(loop.start, variable.declaration.start);
  const written = /^foreach\s*\(\s*([\w.<>[\]?, ]+?)\s+$/.exec(before)?.[1];
  return written === 'var' ? loop.iterable && semantics.typeOf(loop.iterable).element : written;
}

/** A constant `int` converts to a narrower type or an enum, which a variable does not. */
function argumentFor(node: Node, subject: Subject): { type: string } | undefined {
  const typeOfNode = (part: Node): string | undefined => semanticsOf(subject).typeOf(part).written;
  const type = typeOfNode(node);
  const { parent } = node;
  const other = parent?.children.find((part) => part !== node && part.kind !== 'literal');
  const isWide = other !== undefined && /^(?:int|long|float|double|decimal)$/.test(typeOfNode(other) ?? '');
  const isOperand =
    parent?.kind === 'binary'
      ? other !== undefined
      : isOneOf(parent?.kind, 'call', 'index', 'assignment', 'exit');
  const isConstantPlace = [...ancestors(node)].some(
    (above) =>
      (above.kind === 'case' && !contains(above.body, node)) ||
      (above.kind === 'binding' && !above.mutable) ||
      above.syntax.endsWith('_pattern'),
  );
  const keepsType = type !== 'int' || (isWide && parent?.kind !== 'call');
  return type && isOperand && keepsType && !isConstantPlace ? { type } : undefined;
}

export const csharpExtraction: ExtractionFacet = plainExtraction(
  {
    typeOf,
    argumentFor,
    functionName: pascalCase,
    obstacle: objectToMovingHiddenCode,
    signature(helper, returned) {
      const { name, parameters, isAsync, subject } = helper;
      const { fn, outline, language } = subject;
      const given = returned && (returned.type ?? 'object');
      // An async method gives the value inside its task.
      const type = fn.isAsync ? given?.replace(/^(?:Value)?Task<(.*)>$/, '$1') : given;
      const words = [
        ...when(fn.owner !== undefined, 'private'),
        ...when(fn.isStatic, 'static'),
        ...when(isAsync, 'async'),
      ];
      const generic =
        fn.typeParameters && namesTypeParameter(helper) ? textOf(outline, fn.typeParameters) : '';
      const list = parameters.map(language.printer.parameter).join(', ');
      const head = [...words, resultType(type, isAsync), `${name}${generic}(${list})`].join(' ');
      return outline.lines.opensLine(fn.body.start) ? [head, '{'] : [`${head} {`];
    },
    infersTypes: true,
    call: ({ name, parameters, isAsync }) =>
      `${isAsync ? 'await ' : ''}${name}(${outersOf(parameters).join(', ')})`,
  },
  checksOn,
);
