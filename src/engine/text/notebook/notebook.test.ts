import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linesOf } from '../hunks';
import { withoutMagics } from './magics';
import { cellAt, moduleOf, withModule } from './notebook';

const OUTPUT = { output_type: 'display_data', data: { source: ['"source": [', '\\'] } };
const cell = (source: string, cell_type = 'code') => ({
  cell_type,
  outputs: [OUTPUT],
  source: linesOf(source),
});
const notebook = (cells: object[], indent = 1) => JSON.stringify({ cells, nbformat: 4 }, null, indent);
const sources = (json: string) =>
  JSON.parse(json).cells.map(({ source }: { source: string[] }) => source.join(''));

const CELLS = ['# Title', '%matplotlib inline\nx = 1', '%%bash\nls', '%%time\nif x:\n    !rm {x}\n', ''];
const SAMPLE = notebook(CELLS.map((source, index) => cell(source, index ? 'code' : 'markdown')));

test('the cells that hold Python make one module', () => {
  const module = moduleOf(SAMPLE);
  expect(module).toBe(
    '# %% cell 2\n\n# notebook: %matplotlib inline\nx = 1\n\n# %% cell 4\n\nif x:\n    get_ipython().system(f"rm {x}")\n',
  );
  expect([cellAt(module, module.indexOf('x = 1')), cellAt(module, module.indexOf('if x'))]).toEqual([2, 4]);
});

test.each([
  ['!pip install a \\\n  b', '# notebook: !pip install a    b'],
  ['pip install numpy', '# notebook: pip install numpy'],
  ['len?', '# notebook: len?'],
  ['names = !ls $folder $HOME', 'names = get_ipython().getoutput(f"ls {folder} $HOME")'],
  [`!awk '{print $1}' {path}`, `get_ipython().system(f"awk '{{print $1}}' {path}")`],
  ['%cd ..', 'get_ipython().run_line_magic("cd", "..")'],
  ['%timeit -n 10 y = f(x)', 'y = f(x)  # notebook: %timeit'],
  ['if a:\n  !pip install b', 'if a:\n  get_ipython().run_cell("!pip install b")'],
  [`s = "#(" + '''it's''' # (\n!ls`, `s = "#(" + '''it's''' # (\nget_ipython().system("ls")`],
])('%j has a stand-in', (source, plain) => {
  expect(withoutMagics(source, new Map())).toBe(plain);
});

test.each(['a = (b\n  %c\n  != d)', 'a = b \\\n  %c', 's = """\n%d "\n!x\nwhy?\n"""', '# why?', 'a %= b'])(
  '%j is Python already',
  (source) => expect(withoutMagics(source, new Map())).toBe(source),
);

test('an edit changes its own lines of the JSON and nothing else', () => {
  const json = SAMPLE.replace('"nbformat": 4', '"nbformat": 4.0, "2": "\\u00e9", "1": 12345678901234567890');
  expect(withModule(json, moduleOf(json).replace('x = 1', 'x = "ü"'))).toBe(
    json.replace('x = 1', 'x = \\"\\u00fc\\"'),
  );
});

test('magics come back wherever they have moved, and code above the first heading joins its cell', () => {
  const edited = `import os\n${moduleOf(SAMPLE).replace('if x:\n    ', '')}`;
  expect(sources(withModule(SAMPLE, edited))).toEqual(
    CELLS.with(1, 'import os\n\n%matplotlib inline\nx = 1').with(3, '%%time\n!rm {x}\n'),
  );
});

test('no code is lost or reordered when headings are', () => {
  const json = notebook([cell('a'), cell('b'), cell('c')]);
  expect(sources(withModule(json, 'a\nb\n# %% cell 3\nc\n# %% cell 2\nd\n# %% cell 9\n'))).toEqual([
    'a\nb',
    '',
    'c\n# %% cell 2\nd\n# %% cell 9',
  ]);
});

test('a source keeps its form and its line endings', () => {
  const json = notebook([{ cell_type: 'code', source: 'a\r\nb' }], 0);
  expect(withModule(json, moduleOf(json).replace('b', 'c'))).toBe(json.replace('\\nb', '\\nc'));
});

test('any notebook comes back unchanged, and an added line reaches its cell alone', () => {
  const line = fc.constantFrom(
    'a = 1',
    '',
    '  ',
    '!ls',
    '  %cd x',
    '"""',
    '(',
    ')',
    '# %% cell 2',
    '%%time',
    'b \\',
    'é\u2028',
  );
  const source = fc.array(line, { maxLength: 5 }).map((lines) => lines.join('\n'));
  const property = fc.property(fc.array(source, { maxLength: 4 }), fc.nat(2), (texts, indent) => {
    const json = notebook(
      [...texts, 'last'].map((text) => cell(text)),
      indent,
    );
    expect(withModule(json, moduleOf(json))).toBe(json);
    expect(sources(withModule(json, `${moduleOf(json)}more\n`))).toEqual([...texts, 'last\nmore']);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  [SAMPLE.slice(0, -9), 'damaged or cut short'],
  ['null', 'no list of cells'],
  ['{"worksheets": []}', 'format 3'],
  ['{"cells": [], "metadata": {"kernelspec": {"language": "R"}}}', 'a notebook in R'],
])('what cannot be read is refused with its cause', (json, cause) => {
  expect(() => moduleOf(json)).toThrow(cause);
});
