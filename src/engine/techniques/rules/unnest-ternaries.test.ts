import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { unnestTernaries } from './unnest-ternaries';

const SIZES = 'n > 100 ? "large" : n > 10 ? "medium" : "small"';
const inFunction = (body: string) => `function subject(n) {\n  ${body}\n}\n`;
const inJava = (type: string, body: string) => `class A {\n  ${type} subject(int n) {\n    ${body}\n  }\n}\n`;

test.each([
  [
    'javascript',
    `const subject = (n) =>\n  ${SIZES};\n`,
    'const subject = (n) => {\n  if (n > 100) return "large";\n  if (n > 10) return "medium";\n  return "small";\n};\n',
  ],
  [
    'javascript',
    inFunction('return n ? (n.a ? first(n) : second(n)) : third(n);'),
    inFunction('if (!n) return third(n);\n  if (n.a) return first(n);\n  return second(n);'),
  ],
  [
    'typescript',
    inFunction(`const size: Size = ${SIZES};\n  go(size);`),
    inFunction(
      'let size: Size;\n  if (n > 100) {\n    size = "large";\n  } else if (n > 10) {\n    size = "medium";\n  } else {\n    size = "small";\n  }\n  go(size);',
    ),
  ],
  [
    'javascript',
    inFunction('return <p>{n.busy ? <Spinner /> : n.failed ? <Alert /> : <List />}</p>;'),
    inFunction(
      'let content;\n  if (n.busy) {\n    content = <Spinner />;\n  } else if (n.failed) {\n    content = <Alert />;\n  } else {\n    content = <List />;\n  }\n  return <p>{content}</p>;',
    ),
  ],
  [
    'java',
    inJava('String', `return ${SIZES};`),
    inJava(
      'String',
      'if (n > 100) {\n      return "large";\n    }\n    if (n > 10) {\n      return "medium";\n    }\n    return "small";',
    ),
  ],
  [
    'swift',
    `func subject(n: Int) -> String {\n  return ${SIZES}\n}\n`,
    'func subject(n: Int) -> String {\n  if n > 100 {\n    return "large"\n  }\n  if n > 10 {\n    return "medium"\n  }\n  return "small"\n}\n',
  ],
  [
    'ruby',
    'def subject(n)\n  n > 100 ? "large" : (n > 10 ? "medium" : "small")\nend\n',
    'def subject(n)\n  return "large" if n > 100\n  return "medium" if n > 10\n  "small"\nend\n',
  ],
  [
    'python',
    'def subject(n):\n    size = "large" if n > 100 else "medium" if n > 10 else "small"\n',
    'def subject(n):\n    if n > 100:\n        size = "large"\n    elif n > 10:\n        size = "medium"\n    else:\n        size = "small"\n',
  ],
])('%s: %s', async (language, before, after) => {
  const outcome = await rewriteWith(unnestTernaries, language, before);
  expect(outcome.after).toBe(after);
  expect(outcome.sketch!.exact).toBe(true);
});

test.each([
  ['javascript', inFunction('return n < 0 ? -1 : n > 0 ? 1 : 0;')],
  ['javascript', inFunction(`go(${SIZES});`)],
  ['javascript', inFunction(`return <p>{n && <b>{${SIZES}}</b>}</p>;`)],
  ['javascript', inFunction(`return <p>{next()}{${SIZES}}</p>;`)],
  ['javascript', inFunction(`all[next()] = ${SIZES};`)],
  ['javascript', inFunction('return n > 100 ? "large" /* rare */ : n > 10 ? "medium" : "small";')],
  ['typescript', inFunction(`const size = ${SIZES};\n  go(size);`)],
  ['typescript', inFunction(`const size: Size = ${SIZES};\n  return () => size;`)],
  ['java', inJava('Object', 'return n > 100000 ? 100000 : n > 10000 ? 2.5 : 3;')],
  ['java', inJava('Integer', 'return n > 100000 ? 100000 : n > 10000 ? 2 : null;')],
  ['python', 'def subject(n):\n    return (n +\n      1 if n > 100 else "medium" if n > 10 else "small")\n'],
])('%s: not %s', async (language, text) => {
  expect((await rewriteWith(unnestTernaries, language, text)).after).toBeUndefined();
});
