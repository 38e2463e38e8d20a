import { describe, expect, it } from 'vitest';
import { rewriteWith } from '../../testing';
import { dropResult } from './drop-result';

const program = (imports: string, body: string): string =>
  `package main\n\nimport (\n${imports})\n\nfunc subject() (int, error) {\n\treturn 1, nil\n}\n\nfunc main() {\n${body}}\n`;
const checked = (left: string, reaction = 'log.Fatal(err)'): string =>
  `\t${left} subject()\n\tif err != nil {\n\t\t${reaction}\n\t}\n`;

describe('callers that are adapted together', () => {
  it('drops an error that they share, and an import that only their checks used', async () => {
    const body = `${checked('a, err :=')}${checked('b, err :=')}${checked('a, err =')}\tfmt.Println(a, b)\n`;
    const { after, sketch } = await rewriteWith(dropResult, 'go', program('\t"fmt"\n\t"log"\n', body));
    expect(sketch?.exact).toBe(true);
    expect(after).toBe(
      'package main\n\nimport (\n\t"fmt"\n)\n\nfunc subject() int {\n\treturn 1\n}\n\nfunc main() {\n\ta := subject()\n\tb := subject()\n\ta = subject()\n\tfmt.Println(a, b)\n}\n',
    );
  });

  it('keeps what the call in the header of a check reads', async () => {
    const text = (result: string, body: string, call: string): string =>
      `package main\n\nfunc subject(n int)${result} {\n\tprint(n)${body}\n}\n\nfunc main() {\n\tn := 1\n\t${call}\n}\n`;
    const before = text(' error', '\n\treturn nil', 'if err := subject(n); err != nil {\n\t\tprint(n)\n\t}');
    const { after, sketch } = await rewriteWith(dropResult, 'go', before);
    expect([after, sketch?.exact]).toEqual([text('', '', 'subject(n)'), true]);
  });

  it.each([
    [
      'the call clears an earlier error',
      '\t"log"\n',
      `\ta, err := other()\n${checked('a, err =')}\tlog.Print(a, err)\n`,
    ],
    [
      'the import may act when loaded',
      '\t"expvar"\n',
      `${checked('a, err :=', 'expvar.Get("a")')}\tprint(a)\n`,
    ],
    [
      'a closure clears a later error',
      '\t"log"\n',
      `${checked('a, err :=')}\tf := func() {\n${checked('a, err =')}\t}\n\tb, err := other()\n\tf()\n\tlog.Print(a, b, err)\n`,
    ],
    ['the value is read only in the check', '\t"log"\n', checked('a, err :=', 'log.Fatal(a)')],
  ])('is a draft when %s', async (_, imports, body) => {
    expect((await rewriteWith(dropResult, 'go', program(imports, body))).sketch?.exact).toBe(false);
  });
});
