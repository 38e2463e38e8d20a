import { test } from 'vitest';
import { expectRewrite } from '../../../../grammars/testing-loops';
import { anyAll } from './any-all';

test.each([
  [
    'python',
    'old = False\nfor pet in pets:\n  if pet.age > 9:\n    old = True\nreturn old',
    'return any(pet.age > 9 for pet in pets)',
  ],
  [
    'python',
    'ok = True\nfor pet in pets:\n  if not pet.fed:\n    ok = False\n    break\nif ok:\n  rest()',
    'if all(pet.fed for pet in pets):\n  rest()',
  ],
  [
    'python',
    'ok = True\nfor mark in marks:\n  ok = ok and mark > n\nprint(ok)',
    'ok = all(mark > n for mark in marks)\nprint(ok)',
  ],
  [
    'python',
    'for pet in pets:\n  if pet.away:\n    continue\n  if pet.ill:\n    raise Ill()',
    'if any(not pet.away and pet.ill for pet in pets):\n  raise Ill()',
  ],
  [
    'python',
    'for pet in pets:\n  if pet.ill:\n    break\nelse:\n  rest()',
    'if not any(pet.ill for pet in pets):\n  rest()',
  ],
  [
    'python',
    'own = [n]\nfor mark in own:\n  if mark == 3:\n    return True\nreturn False',
    'own = [n]\nreturn 3 in own',
  ],
  ['python', 'for mark in marks:\n  if not mark:\n    return False\nreturn True', 'return all(marks)'],
  [
    'python',
    'for pet in pets:\n  if pet.ill:\n    word = "vet"\nprint(word)',
    'if any(pet.ill for pet in pets):\n  word = "vet"\nprint(word)',
  ],
  [
    'javascript',
    'let ill = false;\npets.forEach((pet) => {\n  if (pet.ill) ill = true;\n});\nshow(ill);',
    'const ill = pets.some((pet) => pet.ill);\nshow(ill);',
  ],
  [
    'javascript',
    'for (const mark of marks) if (mark !== n) return false;\nreturn true;',
    'return marks.every((mark) => mark === n);',
  ],
  [
    'java',
    'for (Pet pet : pets) if (pet.age > n) return false;\nreturn true;',
    'return pets.stream().allMatch(pet -> pet.age <= n);',
  ],
  [
    'csharp',
    'foreach (var pet in pets) if (pet.Age > 9) return true;\nreturn false;',
    'return pets.Any(pet => pet.Age > 9);',
  ],
  ['ruby', 'pets.each do |pet|\n  return true if pet.ill?\nend\nfalse', 'pets.any?(&:ill?)'],
  ['rust', 'for pet in pets { if !pet.fed { return false; } }\ntrue', 'pets.iter().all(|pet| pet.fed)'],
  [
    'kotlin',
    'for (pet in pets) { if (pet.ill) return true }\nreturn false',
    'return pets.any { pet -> pet.ill }',
  ],
  [
    'python',
    'ill = False\nfor pet in pets:\n  if pet.ill:\n    ill = True\n    break\n  else:\n    ill = False\nreturn ill',
    'return any(pet.ill for pet in pets)',
  ],
])('%s: %j', async (language, before, after) => {
  await expectRewrite(anyAll, language, before, after);
});

test.each([
  ['python', 'ill = False\nfor pet in pets:\n  if examine(pet):\n    ill = True\nreturn ill'],
  ['python', 'ill = False\nfor pet in pets:\n  if pet.ill:\n    ill = True\n    break\nreturn ill, pet'],
  [
    'python',
    'rest = iter(pets)\nill = False\nfor pet in rest:\n  if pet.ill:\n    ill = True\nreturn ill, list(rest)',
  ],
  ['python', 'any = 1\nfor pet in pets:\n  if pet.ill:\n    return True\nreturn False'],
  ['python', 'for pet in pets:\n  if pet.ill:\n    return True\n  else:\n    return False'],
  ['javascript', 'for (const key in ages) if (key) return true;\nreturn false;'],
  ['javascript', 'pets.forEach((pet) => {\n  if (pet.ill) return true;\n});\nreturn false;'],
  ['java', 'n++;\nfor (Pet pet : pets) if (pet.age > n) return true;\nreturn false;'],
  ['java', 'for (double mark : marks) if (mark / 2 > 1) return true;\nreturn false;'],
  [
    'java',
    'try {\n  for (Pet pet : pets) if (load(pet)) return true;\n} catch (IOException e) {}\nreturn false;',
  ],
])('%s: not %j', async (language, before) => {
  await expectRewrite(anyAll, language, before);
});
