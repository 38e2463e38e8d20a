import type { ExtractionFacet } from '../../src/engine/language/extraction';
import type { RunFlow } from '../../src/engine/language/run';
import type { Subject } from '../../src/engine/language/subject';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { camelCase, pascalCase, snakeCase } from '../../src/engine/text/names';
import { code, type Prose } from '../../src/engine/text/prose';
import { draftExtraction, type HelperStyle } from '../shared/extraction';
import { objectToMovingHiddenCode } from '../shared/hidden-code';
import { bodiesOf, macroIn } from './macros';
import { declared } from './table';

function obstacle(flow: RunFlow, subject: Subject): Prose | undefined {
  const jumping = flow.nodes
    .flatMap((node) => macroIn(node, subject) ?? [])
    .find(
      (name) =>
        /RETURN|GOTO|^ASSERT_/.test(name) ||
        bodiesOf(name, subject).some((body) => /\b(?:return|goto)\b/.test(body)),
    );
  return jumping
    ? `${code(jumping)} may leave the function, which it could not do from a helper.`
    : objectToMovingHiddenCode(flow, subject);
}

export interface Dialect {
  unknownType: string;
  noParameters: string;
  /** The type of the parameter through which a variable of this type is passed. */
  passed(type: string): string;
}

export function cStyle({ unknownType, noParameters, passed }: Dialect): HelperStyle {
  return {
    functionName(words, { fn }) {
      if (/^[A-Z][a-z]/.test(fn.name)) return pascalCase(words);
      return /^[a-z]+[A-Z]/.test(fn.name) ? camelCase(words) : snakeCase(words);
    },
    side: 'before',
    obstacle,
    signature({ name, parameters, subject, flow }, returned) {
      const { fn, outline } = subject;
      const list =
        parameters.map((slot) => declared(passed(slot.type ?? unknownType), slot.name)).join(', ') ||
        noParameters;
      const scope = /(?:\w+(?:<[^()]*>)?::)+$/.exec(outline.text.slice(fn.start, fn.nameStart))?.[0] ?? '';
      const qualifiers = bareCodeOf(outline, {
        start: fn.parameterList?.end ?? fn.body.start,
        end: fn.body.start,
      });
      // A method that was pasted without its class shows by `this`, or by what follows its parameters.
      const isMethod =
        fn.owner !== undefined || flow.usesSelf || /^(?:const|override|final)\b/.test(qualifiers);
      const linkage = !isMethod || fn.isStatic ? 'static ' : '';
      const constness = /^const\b/.test(qualifiers) ? ' const' : '';
      const head = `${linkage}${declared(returned ? (returned.type ?? unknownType) : 'void', scope + name)}(${list})${constness}`;
      const template = fn.typeParameters
        ? [`template ${outline.text.slice(fn.typeParameters.start, fn.typeParameters.end)}`]
        : [];
      return [...template, ...(outline.lines.opensLine(fn.body.start) ? [head, '{'] : [`${head} {`])];
    },
  };
}

export const cExtraction: ExtractionFacet = draftExtraction(
  cStyle({ unknownType: 'int', noParameters: 'void', passed: (type) => type }),
);
