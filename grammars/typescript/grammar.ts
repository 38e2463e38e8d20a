import type { Grammar, Rule } from '../../src/engine/read/grammar';
import { child, field, parts, sliceOf } from '../../src/engine/read/syntax';
import { javascriptGrammar } from '../javascript/grammar';
import { typeOf } from '../shared/declarations';
import { declare, each, typeName } from '../shared/expressions';
import { disguise } from './stand-ins';

const anInterface: Rule = (syntax, text) => {
  const bases = parts(child(syntax, 'extends_type_clause')).map((base) => sliceOf(base, text));
  return typeOf(syntax, text, { form: 'interface', bases });
};

const anEnum: Rule = (syntax, text) => {
  const variants = parts(field(syntax, 'body')).map((variant) =>
    sliceOf(variant.children[0] ?? variant, text),
  );
  return typeOf(syntax, text, {
    form: 'enum',
    variants,
    members: [],
    declaredName: declare(field(syntax, 'name'), 'block')[0],
  });
};

const aModule: Rule = (syntax, text) => typeOf(syntax, text, { form: 'module' });

const VARIANCE =
  /\b(?=in |out )(?<=(?:<|[\w\]>],|\*\/)\s*)(?:in out|in|out)(?= [A-Z$_]\w*(?: extends | = |[,>]))/g;

/** The indent of a line such as `<T>(value: T): T`, after a member that has no semicolon. */
const SIGNATURE_INDENT =
  /(?<=^[ \t]*[<(].*\): .*[\w>\]](?: *\/\/.*)?\n(?:[ \t]*(?:\/\/.*)?\n)*)[ \t](?=[ \t]*<[A-Z].*>\()/gm;

/** The grammar reads neither variance marks nor generic call signatures that only a line break parts. */
function prepare(text: string): string {
  const unmarked = /[<,/]\s*(in|out) [A-Z$_]/.test(text)
    ? text.replace(VARIANCE, (mark) => ' '.repeat(mark.length))
    : text;
  return /\n[ \t]+<[A-Z].*>\(/.test(text) ? unmarked.replace(SIGNATURE_INDENT, ';') : unmarked;
}

export const typescriptGrammar: Grammar = {
  ...javascriptGrammar,
  prepare,
  rules: {
    ...javascriptGrammar.rules,
    ...each(['internal_module', 'module'], aModule),
    type_identifier: typeName,
    interface_declaration: anInterface,
    enum_declaration: anEnum,
    type_alias_declaration: (syntax, text) => typeOf(syntax, text, { form: 'alias' }),
  },
  transparent: [...javascriptGrammar.transparent, 'type_annotation', 'interface_body', 'enum_body'],
  disguise,
};
