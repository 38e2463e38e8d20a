import { test } from 'vitest';
import { expectRewrite } from '../../../../grammars/testing-loops';
import { collectLoop } from './collect-loop';

test.each([
  [
    'python',
    'names = []\nn += 1\nfor pet in pets:\n  if pet.ill:\n    names.append(pet.name)\nshow(names)',
    'n += 1\nnames = [pet.name for pet in pets if pet.ill]\nshow(names)',
  ],
  [
    'python',
    'kinds = set()\nfor pet in pets:\n  kinds.add(pet.kind)\nreturn kinds',
    'return {pet.kind for pet in pets}',
  ],
  [
    'python',
    'old = {}\nfor name, age in ages.items():\n  if age > 9:\n    old[name] = age\nreturn old',
    'return {name: age for name, age in ages.items() if age > 9}',
  ],
  [
    'python',
    'sum = 0\nfor mark in marks:\n  sum = sum + mark\nreturn sum / n',
    'total = sum(marks)\nreturn total / n',
  ],
  [
    'python',
    "shown = ''\nfor char in word:\n  if char in marks:\n    shown += char\n  else:\n    shown += '_'\nreturn shown",
    "return ''.join(char if char in marks else '_' for char in word)",
  ],
  [
    'python',
    'best = marks[0]\nfor mark in marks:\n  if mark > best:\n    best = mark\nreturn best',
    'return max(marks)',
  ],
  [
    'python',
    'seen = {}\nfor char in word:\n  if char in seen:\n    seen[char] += 1\n  else:\n    seen[char] = 1',
    'seen = {}\nfor char in word:\n  seen[char] = seen.get(char, 0) + 1',
  ],
  [
    'javascript',
    'let count = 0;\nfor (const pet of pets) if (pet.ill) count++;\nshow(count);',
    'const count = pets.filter((pet) => pet.ill).length;\nshow(count);',
  ],
  [
    'javascript',
    'const names = [];\npets.forEach((pet) => names.push(pet.name));\nreturn names;',
    'return pets.map((pet) => pet.name);',
  ],
  [
    'typescript',
    'let years = 0;\nfor (const pet of pets) if (pet.tag) years += pet.age;\nreturn years;',
    'return pets.filter((pet) => pet.tag).reduce((sum, pet) => sum + pet.age, 0);',
  ],
  [
    'java',
    'int total = 0;\nfor (int mark : marks) total += mark;\nreturn total;',
    'return Arrays.stream(marks).sum();',
  ],
  [
    'java',
    'List<Pet> old = new ArrayList<>();\nfor (Pet pet : pets) if (pet.age > n) old.add(pet);\nreturn old;',
    'return pets.stream().filter(pet -> pet.age > n).collect(Collectors.toList());',
  ],
  [
    'csharp',
    'int old = 0;\nforeach (var pet in pets) if (pet.Age > 9) old++;\nShow(old);',
    'int old = pets.Count(pet => pet.Age > 9);\nShow(old);',
  ],
  ['ruby', 'names = []\npets.each { |pet| names << pet.name }\nnames', 'pets.map(&:name)'],
  [
    'python',
    'names = []\nfor pet in pets:\n  names += [pet.name]\nreturn names',
    'return [pet.name for pet in pets]',
  ],
  [
    'javascript',
    'const byName = new Map();\nfor (const pet of pets) byName.set(pet.name, pet);\nreturn byName;',
    'return new Map(pets.map((pet) => [pet.name, pet]));',
  ],
  [
    'rust',
    'let mut years: u32 = 0;\nfor pet in pets { years += pet.age; }\nyears > 9',
    'let years: u32 = pets.iter().map(|pet| pet.age).sum::<u32>();\nyears > 9',
  ],
])('%s: %j', async (language, before, after) => {
  await expectRewrite(collectLoop, language, before, after);
});

test.each([
  ['python', 'sums = []\nfor mark in marks:\n  sums.append(mark + len(sums))\nreturn sums'],
  ['python', 'total = 0.0\nfor mark in marks:\n  total += mark\nreturn total'],
  ['python', 'names = []\nshow(names)\nfor pet in pets:\n  names.append(pet.name)'],
  ['python', 'rows = []\nfor pet in pets:\n  rows.append([toy for toy in pet.toys])\nreturn rows'],
  ['python', 'said = []\nfor pet in pets:\n  said.append(input(pet))\nreturn said'],
  ['javascript', 'const toys = [];\nfor (const pet of pets) toys.push(...pet.toys);\nreturn toys;'],
  ['javascript', 'const fed = [];\nfor (const pet of pets) if (wake(pet)) fed.push(feed(pet));\nreturn fed;'],
  [
    'typescript',
    'const tags: string[] = [];\nfor (const pet of pets) if (pet.tag) tags.push(pet.tag);\nreturn tags;',
  ],
  ['java', 'double total = 0;\nfor (double part : parts) total += part;\nreturn total;'],
  ['java', 'long total = 0;\nfor (int mark : marks) total += mark;\nreturn total;'],
])('%s: not %j', async (language, before) => {
  await expectRewrite(collectLoop, language, before);
});
