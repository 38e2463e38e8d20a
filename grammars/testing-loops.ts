// Small samples for the techniques that rewrite loops: a body inside a function with these parameters.
import { expect } from 'vitest';
import type { Technique } from '../src/engine/language/technique';
import { rewriteWith } from './testing';

const JAVA = 'List<Pet> pets, int[] marks, double[] parts, Map<String, Integer> ages, String word, int n';

const AROUND: Record<string, string> = {
  python: 'def subject(pets, marks, ages, word, n):\n@\n',
  javascript: 'function subject(pets, marks, ages, word, n) {\n@\n}\n',
  typescript:
    'interface Pet { age: number; tag?: string }\nfunction subject(pets: Pet[], n: number) {\n@\n}\n',
  java: `import java.util.*;\nimport java.util.stream.*;\nclass Pet { int age; }\nclass A {\nObject subject(${JAVA}) {\n@\n}\n}\n`,
  csharp:
    'using System.Linq;\nclass Pet { public int Age; }\nclass A {\nobject subject(List<Pet> pets, Spot[] spots) {\n@\n}\n}\n',
  go: 'package a\nfunc subject(pets []Pet, word string) {\n@\n}\n',
  php: '<?php\nfunction subject($pets) {\n@\n}\n',
  ruby: 'def subject(pets)\n@\nend\n',
  rust: 'fn subject(pets: &[Pet], marks: Vec<u8>) -> bool {\n@\n}\n',
  kotlin: 'fun subject(pets: List<Pet>): Any? {\n@\n}\n',
};

function sample(language: string, body: string): string {
  return (AROUND[language] ?? '').replace('@', () => body.replace(/^/gm, '  '));
}

/** Without `after`, the technique must leave the body alone. Gives what the rewrite assumes. */
export async function expectRewrite(
  technique: Technique,
  language: string,
  before: string,
  after?: string,
): Promise<string[] | undefined> {
  const outcome = await rewriteWith(technique, language, sample(language, before));
  expect(outcome.after).toBe(after && sample(language, after));
  return outcome.sketch?.assumes;
}
