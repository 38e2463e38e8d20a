import type { LanguageEntry } from '../entry';

export const typescript: LanguageEntry = {
  id: 'typescript',
  name: 'TypeScript',
  extensions: ['ts', 'mts', 'cts'],
  interpreters: /^(?:ts-node|tsx|deno)$/,
  supersetOf: 'javascript',
  testFile: /[.-](?:test|spec|cy)\.\w+$|^test\.\w+$/i,
  signs: [
    [/[\w)?]: (?:string|number|boolean|void|any|unknown|never|object|bigint)\b(?![.(])/g, 4],
    [/\b(?:const|let|var) [\w$]+: |(?:\(|\(\.\.\.|\([\w$, ]+, )[\w$]+\??: |\w\?: |[}\]]: [A-Z{].*\)/g, 2],
    [/^(?!\s*case\b)[^?\n]*\): [\w{([].*(?:\{|=>.*)$/gm, 2],
    [/\($\n\s*[\w$]+\??: /gm, 2],
    [
      /^\s*(?:export )?(?:interface \w+.*\{|type \w+(?:<.*>)? =|(?:const )?enum \w+ \{|declare \w|import type )/gm,
      2,
    ],
    [
      /^\s*(?:public|private|protected|readonly|abstract) (?:(?:static|async|readonly|get|set) )*[\w$]+[(:<]/gm,
      2,
    ],
    [
      /(?<!(?:import|export|\*).*)[\w)\]}] (?:as|satisfies) (?:const\b|any\b|unknown\b|string\b|number\b|(?:\w+\.)*[A-Z].*[;).,]|[{[])/g,
      1,
    ],
    [/[\w)\]]![.;,)[]|\w<[\w{[].*>\(/g, 0.5],
  ],
};

export const tsx: LanguageEntry = {
  id: 'tsx',
  name: 'TSX',
  extensions: ['tsx'],
  supersetOf: 'typescript',
  testFile: typescript.testFile,
  signs: [[/<\/[\w.]*>|["}\s]\/>/g, 1]],
};
