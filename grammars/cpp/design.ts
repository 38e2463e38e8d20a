import type { DesignFacet, DraftPrinter } from '../../src/engine/language/design';
import { textOf } from '../../src/engine/outline/outline';
import { cDesign, cDrafts, parameter } from '../c/design';
import { declared } from '../c/table';
import { braced, indented, isDeclaredStatic, listed, spaced, stepLines } from '../shared/design';

function classOf(head: string, shown: string[], kept: string[] = []): string[] {
  const hidden = kept.length ? ['', 'private:', ...indented(kept)] : [];
  return [`class ${head} {`, 'public:', ...indented(shown), ...hidden, '};'];
}

/** A field holds a value, whatever way it was passed in. */
const held = (type = 'int'): string => type.replace(/^const (.*?) ?&$/, '$1');

const drafts: DraftPrinter = {
  booleanType: 'bool',
  ...cDrafts,
  stringType: 'std::string',
  valueType: ({ name, inputs, steps, fields }) =>
    classOf(
      name,
      spaced([
        braced(`${inputs.length === 1 ? 'explicit ' : ''}${name}(${listed(inputs, parameter)})`, [
          ...stepLines(steps, (condition, message) =>
            braced(`if (${condition})`, [`throw std::invalid_argument(${message});`]),
          ),
          ...fields.map((field) => `${field.name}_ = ${field.name};`),
        ]),
        fields.map((field) => `${parameter(field)}() const { return ${field.name}_; }`),
      ]),
      fields.map((field) => `${declared(held(field.type), field.name)}_;`),
    ).join('\n'),
  construction: ({ name }, values) => `${name}(${values.join(', ')})`,
  fieldRead: (variable, field) => `${variable}.${field}()`,
  enumeration: (name, variants) => `enum class ${name} { ${variants.join(', ')} };`,
  hierarchy({ name, method, parameters, returnType = 'void', variants }) {
    const signature = `${declared(returnType, method)}(${listed(parameters, parameter)})`;
    return spaced([
      classOf(name, [`virtual ~${name}() = default;`, `virtual ${signature} = 0;`]),
      ...variants.map((variant) =>
        classOf(`${variant.name} : public ${name}`, braced(`${signature} override`, variant.body)),
      ),
    ]).join('\n');
  },
  self: () => '(*this)',
};

export const cppDesign: DesignFacet = {
  ...cDesign,
  escapedType: /^reinterpret_cast$/,
  looseMap: /map<\s*(?:std::)?string,\s*(?:std::any|void ?\*)>/,
  typeTest(node, outline) {
    const isCast = node.kind === 'call' && node.name === 'dynamic_cast';
    const [value] = isCast ? node.arguments : [];
    return value && { value, type: /<(?:const )?([\w:]+)/.exec(textOf(outline, node))?.[1] ?? '' };
  },
  isStaticField: isDeclaredStatic,
  drafts,
};
