import { expect, test } from 'vitest';
import { expectRewrite } from '../../../../grammars/testing-loops';
import { forEach } from './for-each';

test.each([
  ['python', 'for i in range(len(pets)):  # all\n  feed(pets[i])', 'for pet in pets:  # all\n  feed(pet)'],
  [
    'python',
    'for i in range(0, len(pets)):\n  print(i, pets[i])',
    'for i, pet in enumerate(pets):\n  print(i, pet)',
  ],
  [
    'python',
    'i = 0\nwhile i < len(word):\n  print(word[i])\n  i = i + 1',
    'for char in word:\n  print(char)',
  ],
  [
    'python',
    'size = len(pets)\nfor i in range(size):\n  one = pets[i]\n  print(one)',
    'for one in pets:\n  print(one)',
  ],
  [
    'python',
    'for name in ages.keys():\n  print(name, ages[name])',
    'for name, age in ages.items():\n  print(name, age)',
  ],
  ['python', 'for i, _ in enumerate(pets):\n  print(pets[i])', 'for pet in pets:\n  print(pet)'],
  ['python', 'for i, pet in enumerate(pets):\n  print(pet)', 'for pet in pets:\n  print(pet)'],
  [
    'python',
    'for i in range(len(pets)):\n  print(pets[i], ages[i])',
    'for pet, age in zip(pets, ages):\n  print(pet, age)',
  ],
  [
    'python',
    'for r in range(len(n.grid)):\n  for c in range(len(n.grid[r])):\n    print(n.grid[r][c])',
    'for row in n.grid:\n  for cell in row:\n    print(cell)',
  ],
  [
    'javascript',
    'for (let i = 0, end = pets.length; i < end; ++i) feed(pets[i]);',
    'for (const pet of pets) feed(pet);',
  ],
  [
    'javascript',
    'let i;\nfor (i = 0; i <= pets.length - 1; i += 1) pets[i].age++;',
    'for (const pet of pets) pet.age++;',
  ],
  [
    'javascript',
    'for (const key of Object.keys(ages)) show(ages[key]);',
    'for (const age of Object.values(ages)) show(age);',
  ],
  [
    'typescript',
    'for (let i = 0; i < pets.length; i++) show(i, pets[i].age, pets[i].tag);',
    'for (const [i, pet] of pets.entries()) show(i, pet.age, pet.tag);',
  ],
  ['java', 'for (int i = 0; i < pets.size(); i++) feed(pets.get(i));', 'for (Pet pet : pets) feed(pet);'],
  [
    'java',
    'for (String name : ages.keySet()) n += ages.get(name);',
    'for (Integer age : ages.values()) n += age;',
  ],
  ['csharp', 'for (int i = 0; i < pets.Count; i++) pets[i].Feed();', 'foreach (var pet in pets) pet.Feed();'],
  ['go', 'for i := 0; i < len(pets); i++ { feed(pets[i]) }', 'for _, pet := range pets { feed(pet) }'],
  [
    'php',
    'for ($i = 0; $i < count($pets); $i++) { echo $pets[$i]; }',
    'foreach ($pets as $pet) { echo $pet; }',
  ],
  ['ruby', 'for i in 0...pets.size do\n  puts pets[i]\nend\nnil', 'pets.each do |pet|\n  puts pet\nend\nnil'],
  ['rust', 'for i in 0..marks.len() { show(marks[i]); }\ntrue', 'for &mark in &marks { show(mark); }\ntrue'],
  ['kotlin', 'for (i in pets.indices) feed(pets[i])', 'for (pet in pets) feed(pet)'],
])('%s: %j', async (language, before, after) => {
  await expectRewrite(forEach, language, before, after);
});

test.each([
  ['python', 'for i in range(1, len(pets)):\n  feed(pets[i])'],
  ['python', 'for i in range(len(marks)):\n  print(marks[i] - marks[i - 1])'],
  ['python', 'for i in range(len(marks)):\n  marks[i], n = n, marks[i]'],
  ['python', 'for i in range(len(pets)):\n  if pets[i]:\n    del pets[i]'],
  ['python', 'for i in range(len(pets)):\n  adopt(pets, pets[i])'],
  ['python', 'for i in range(len(pets)):\n  feed(pets[i])\nreturn i'],
  ['python', 'i = 0\nwhile i < len(pets):\n  if pets[i]:\n    continue\n  i += 1'],
  ['python', 'size = len(pets)\npets.append(1)\nfor i in range(size):\n  feed(pets[i])'],
  ['python', 'for i in range(len(pets)):\n  print(f"{pets[i]=}")'],
  ['javascript', 'for (let i = 0; i < pets.length; i++) if (pets[i]) i++;'],
  ['javascript', 'for (let i = 0; i < pets.length; i++) later(() => pets[i]);'],
  ['javascript', 'for (let i = 0; i < pets.length; i++) pets[i]();'],
  ['javascript', 'for (let i = 0; i < pets.length; i++) if (pets[i]) pets.length = 0;'],
  ['javascript', 'for (var i = 0; i < pets.length; i++) feed(pets[i]);'],
  ['java', 'for (int i = 0; i < marks.length; i++) show(i, marks[i]);'],
  ['csharp', 'for (int i = 0; i < spots.Length; i++) spots[i].X = 1;'],
  ['csharp', 'for (int i = 0; i < spots.Length; i++) Move(ref spots[i]);'],
  ['go', 'for i := range pets { feed(&pets[i]) }'],
  ['go', 'for i := 0; i < len(word); i++ { show(word[i]) }'],
  ['php', 'for ($i = 0; $i < count($pets); $i++) { sort($pets[$i]); }'],
  ['rust', 'for i in 0..pets.len() { adopt(&pets[i]); }\ntrue'],
])('%s: not %j', async (language, before) => {
  await expectRewrite(forEach, language, before);
});

test('it assumes only what the file does not show', async () => {
  const [before, after] = ['for i in range(len(pets)):\n  feed(pets[i])', 'for pet in pets:\n  feed(pet)'];
  expect(await expectRewrite(forEach, 'python', before, after)).toEqual([
    '`pets` is a list, a tuple or a string',
    'nothing else changes `pets` while the loop runs',
  ]);
  const own = (loop: string) => loop.replaceAll('pets', 'own_pets').replace(/^/, 'own_pets = [1]\n');
  expect(await expectRewrite(forEach, 'python', own(before), own(after))).toEqual([]);
});
