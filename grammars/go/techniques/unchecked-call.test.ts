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

describe('a check with statements for success', () => {
  const mainAfter = async (body: string): Promise<string | undefined> => {
    const { after, sketch } = await rewriteWith(dropResult, 'go', program('', body));
    return sketch?.exact ? after?.slice(after.indexOf('main() {\n') + 9, -2) : undefined;
  };

  it.each([
    [
      '\tif a, err := subject(); err != nil {\n\t\treturn\n\t} else {\n\t\t// Show it.\n\t\tprint(a)\n\t}\n',
      '\ta := subject()\n\t// Show it.\n\tprint(a)\n',
    ],
    ['\ta, err := subject()\n\tif err == nil {\n\t\tprint(a)\n\t}\n', '\ta := subject()\n\tprint(a)\n'],
    [
      '\tif a, err := subject(); err == nil {\n\t\tprint(a)\n\t}\n\tprint(a)\n',
      '\t{\n\t\ta := subject()\n\t\tprint(a)\n\t}\n\tprint(a)\n',
    ],
    [
      '\t_ = func() (int, error) { return subject() }\n',
      '\t_ = func() (int, error) { return subject(), nil }\n',
    ],
  ])('adapts %j', async (before, after) => {
    expect(await mainAfter(before)).toBe(after);
  });

  it.each([
    '\tif a, err := subject(); err == nil {\n\t\tprint(a, err)\n\t}\n',
    '\tif a, err := subject(); err == nil {\n\t\ta := a + 1\n\t\tprint(a)\n\t}\n',
    `${checked('a, err :=', 'return')}\tb, err := typed()\n\tprint(a, b, err == nil)\n}\n\nfunc typed() (int, *fault) {\n\treturn 1, nil\n`,
  ])('leaves %j to a person', async (before) => {
    expect(await mainAfter(before)).toBeUndefined();
  });
});
