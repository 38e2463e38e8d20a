// Tries a technique on the body of a function, so that a test need not write out what stands around it.
import type { Technique } from '../src/engine/language/technique';
import { idiomaticWith } from './testing';

/** The text before the body, its indentation, and the text after it. */
const AROUND: Record<string, [string, string, string]> = {
  python: ['def subject(x, y):\n', '    ', '\n'],
  javascript: ['function subject(x, y) {\n', '  ', '\n}\n'],
  typescript: ['function subject(n: number, s: string | null) {\n', '  ', '\n}\n'],
  java: ['class A {\n  void subject(int n, String s) {\n', '    ', '\n  }\n}\n'],
  go: ['package a\nfunc subject(n int) {\n', '  ', '\n}\n'],
  ruby: ['def subject(x)\n', '  ', '\nend\n'],
  c: ['void subject(unsigned n) {\n', '  ', '\n}\n'],
  csharp: ['class A {\n  void subject(int n, string s) {\n', '    ', '\n  }\n}\n'],
};

export async function rewriteBody(
  technique: Technique,
  language: string,
  body: string,
): Promise<{ after: string; assumes: string[] } | undefined> {
  const [head, indent, foot] = AROUND[language] ?? ['', '', ''];
  const text = head + body.replace(/^/gm, indent) + foot;
  const { after, assumes = [] } = await idiomaticWith(technique, language, text);
  const inside = after?.slice(head.length, -foot.length).replace(new RegExp(`^${indent}`, 'gm'), '');
  return inside === undefined ? undefined : { after: inside, assumes };
}
