import type { NameRules } from '../../src/engine/language/language';
import { remembered, type Outline } from '../../src/engine/outline/outline';
import { anyOf, wordSet } from '../../src/engine/text/names';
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
  reserved: anyOf(`
    await break case catch class const continue debugger default delete do else enum export extends false finally for
    function if implements import in instanceof interface let new null package private protected public return static
    super switch this throw true try typeof var void while with yield arguments eval undefined constructor then
    toString valueOf toJSON parseInt parseFloat fetch require (set|clear)(Timeout|Interval|Immediate) queueMicrotask
    use[A-Z]\\w* setState forceUpdate getSnapshotBeforeUpdate getChildContext getDerivedState\\w+ handleEvent (add|remove)(Event)?Listener (append|remove|replace)Child
    (get|set|remove)Attribute checkValidity reportError`),
  isScript,
  platform: wordSet(platform),
  familiarBases: wordSet('Error TypeError RangeError SyntaxError Component PureComponent'),
  // A tag in lower case is an element, and a shorthand is a key too.
  spellingMatters: ({ syntax, parent }) =>
    syntax !== 'identifier' || /^jsx_\w+_element$/.test(parent?.syntax ?? ''),
};
