import type { NameRules } from '../../src/engine/language/language';
import { remembered, type Outline } from '../../src/engine/outline/outline';
import { wordSet } from '../../src/engine/text/names';
import platform from './platform-names.json';

/** Without an import or export, its top-level names are those of the page. */
const isScript = remembered(({ path, text, root, contents }: Outline): boolean => {
  const isModule = root.body.statements.some(({ start }) =>
    /^(?:im|ex)port[^\w(.]/.test(text.slice(start, start + 7)),
  );
  // To TypeScript, a `require` makes no module.
  const isCommonJs = /\.jsx?$/.test(path) && contents.imports.length > 0;
  return !isModule && !isCommonJs && !/\.(?:[cm][jt]s|vue|svelte)$/.test(path);
});

export const javascriptNames: NameRules = {
  isScript,
  platform: wordSet(platform),
  familiarBases: wordSet('Error TypeError RangeError SyntaxError Component PureComponent'),
  // A tag in lower case is an element, and a shorthand is a key too.
  spellingMatters: ({ syntax, parent }) =>
    syntax !== 'identifier' || /^jsx_\w+_element$/.test(parent?.syntax ?? ''),
};
