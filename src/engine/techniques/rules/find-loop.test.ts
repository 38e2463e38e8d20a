import { test } from 'vitest';
import { expectRewrite } from '../../../../grammars/testing-loops';
import { findLoop } from './find-loop';

test.each([
  [
    'python',
    'match = None\nfor pet in pets:\n  if pet.ill:\n    match = pet\n    break\nshow(match)',
    'match = next((pet for pet in pets if pet.ill), None)\nshow(match)',
  ],
  [
    'python',
    'for pet in pets:\n  if pet.ill:\n    return pet.name',
    'return next((pet.name for pet in pets if pet.ill), None)',
  ],
  [
    'python',
    'found = False\nmatch = None\nfor pet in pets:\n  if pet.ill:\n    match = pet\n    found = True\n    break\nif not found:\n  return\nshow(match)',
    'match = next((pet for pet in pets if pet.ill), None)\nif match is None:\n  return\nshow(match)',
  ],
  [
    'javascript',
    'for (const pet of pets) if (pet.ill) return pet;\nreturn null;',
    'return pets.find((pet) => pet.ill) ?? null;',
  ],
  [
    'javascript',
    'let match = null;\nfor (const pet of pets) if (pet.ill) { match = pet; break; }\nif (match) show(match.name);',
    'const match = pets.find((pet) => pet.ill);\nif (match) show(match.name);',
  ],
  [
    'javascript',
    'let match;\nfor (const pet of pets) if (pet.ill) { match = pet; break; }\nshow(match);',
    'const match = pets.find((pet) => pet.ill);\nshow(match);',
  ],
  [
    'javascript',
    'for (const [i, pet] of pets.entries()) if (pet.ill) return i;\nreturn -1;',
    'return pets.findIndex((pet) => pet.ill);',
  ],
  [
    'java',
    'for (Pet pet : pets) if (pet.age > n) return pet;\nreturn null;',
    'return pets.stream().filter(pet -> pet.age > n).findFirst().orElse(null);',
  ],
  [
    'csharp',
    'foreach (var pet in pets) if (pet.Age > 9) return pet;\nreturn null;',
    'return pets.FirstOrDefault(pet => pet.Age > 9);',
  ],
  [
    'javascript',
    'let found = false;\nlet match = null;\nfor (const pet of pets) if (pet.ill) { match = pet; found = true; break; }\nif (found) show(match.name);',
    'const match = pets.find((pet) => pet.ill);\nif (match != null) show(match.name);',
  ],
  [
    'javascript',
    "for (const pet of pets) if (pet.ill) return pet.name;\nreturn 'none';",
    "return pets.find((pet) => pet.ill)?.name ?? 'none';",
  ],
])('%s: %j', async (language, before, after) => {
  await expectRewrite(findLoop, language, before, after);
});

test.each([
  ['python', 'match = None\nfor pet in pets:\n  if pet.ill:\n    match = pet\nreturn match'],
  ['python', 'for pet in pets:\n  if pet.ill:\n    return pet\nreturn adopt()'],
  ['python', 'for pet in pets:\n  if pet.ill:\n    return pet\nreturn pet'],
  ['javascript', 'const all = [1, undefined];\nfor (const one of all) if (!one) return one;\nreturn null;'],
  ['csharp', 'foreach (var spot in spots) if (spot.X > 9) return spot;\nreturn null;'],
])('%s: not %j', async (language, before) => {
  await expectRewrite(findLoop, language, before);
});
