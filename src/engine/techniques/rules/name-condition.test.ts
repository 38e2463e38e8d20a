import { expect, test } from 'vitest';
import { idiomaticWith } from '../../../../grammars/testing';
import { nameCondition } from './name-condition';

const AROUND = {
  python: 'def subject(speed, user):\n    $if @:\n        print(1)\n    if @:\n        go()\n',
  javascript: 'function subject(speed, user) {\n  $if (@) console.log(1);\n  if (@) go();\n}\n',
  typescript:
    'function subject(speed: number, user?: User) {\n  $if (@) console.log(1);\n  if (@) go();\n}\n',
  java: 'class A {\n  void subject(int speed) {\n    $if (@) go();\n    if (@) stop();\n  }\n}\n',
  go: 'package a\nfunc subject(speed int) {\n\t$if @ {\n\t\trun()\n\t}\n\tif @ {\n\t\tstop()\n\t}\n}\n',
  rust: 'fn subject(speed: u8) {\n    $if @ {\n        go();\n    }\n    if @ {\n        stop();\n    }\n}\n',
};

function sample(language: string, condition: string, declaration?: string) {
  return AROUND[language]
    .replace(/([ \t]*)\$/, (_, indent) => (declaration ? `${indent}${declaration}\n${indent}` : indent))
    .replaceAll('@', () => condition);
}

test.each([
  ['python', 'user.is_active and not user.banned', 'is_active_and_not_banned', '# = @'],
  ['javascript', 'speed >= 30 && speed <= 120', 'isSpeedInRange', 'const # = @;'],
  ['typescript', 'speed >= 30 && speed <= 120', 'isSpeedInRange', 'const # = @;'],
  ['java', 'speed < 30 || speed > 12000', 'isSpeedOutOfRange', 'boolean # = @;'],
  ['go', 'speed >= 30 && speed <= 120', 'isSpeedInRange', '# := @'],
  ['rust', 'speed >= 30 && speed <= 120', 'is_speed_in_range', 'let # = @;'],
])('%s: %s', async (language, condition, name, declaration) => {
  const { after } = await idiomaticWith(nameCondition, language, sample(language, condition));
  expect(after).toBe(sample(language, name, declaration.replace('#', name).replace('@', condition)));
});

test.each([
  ['python', 'user.a * 2 > speed and user.b < speed'],
  ['python', 'user.is_active and roll_dice() > 3'],
  ['typescript', 'user !== undefined && user.isActive'],
])('%s: not %s', async (language, condition) => {
  expect((await idiomaticWith(nameCondition, language, sample(language, condition))).after).toBeUndefined();
});

test.each(['speed += 1', 'user.banned = True', 'punish(user)'])('not across %s', async (statement) => {
  const code = sample('python', 'speed > 100 and user.banned').replace('print(1)', statement);
  expect((await idiomaticWith(nameCondition, 'python', code)).after).toBeUndefined();
});
