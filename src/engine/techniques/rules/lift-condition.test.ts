import { expect, test } from 'vitest';
import { subjectFor } from '../../../../grammars/testing';
import { rewriteBody } from '../../../../grammars/testing-bodies';
import { simplestFor } from '../../sketches/simplest/simplest';
import { applyEdits } from '../../text/edits';
import { liftCondition } from './lift-condition';

const scattered = (value: string, first: string, opening = `${value} != "a"`) => `if ${opening}:
    if y > 1:
        ${first}
if y > 2:
    if ${value} == "a":
        x.n = 2
    elif ${value} != "b":
        x.n = 3
if y > 3:
    if ${value} == "b":
        x.n = 4`;

test('a field is lifted past writes to other fields, and comments go with their code', async () => {
  expect(await rewriteBody(liftCondition, 'python', scattered('x.kind', 'x.n = 1  # one'))).toEqual({
    after: `if x.kind == "a":
    if y > 2:
        x.n = 2
elif x.kind == "b":
    if y > 1:
        x.n = 1  # one
    if y > 3:
        x.n = 4
else:
    if y > 1:
        x.n = 1  # one
    if y > 2:
        x.n = 3`,
    assumes: ['setting other fields leaves `x.kind` as it is'],
  });
});

test('a key is lifted past writes to other keys', async () => {
  const body = scattered('x["kind"]', 'x.n = 1').replaceAll('x.n', 'x["n"]');
  expect((await rewriteBody(liftCondition, 'python', body))?.assumes).toEqual([]);
});

test.each([
  ['is assigned', scattered('x.kind', 'x.kind = "a"')],
  ['may be assigned through another name', scattered('x.kind', 'y.kind = "a"')],
  ['belongs to an object that is replaced', scattered('x.kind', 'x = y')],
  ['may be changed by a call', scattered('x.kind', 'a(x)')],
  ['comes from a call', scattered('kind()', 'x.n = 1')],
  ['may not be there', scattered('x.kind', 'x.n = 1', 'x and x.kind != "a"')],
])('not a value that %s', async (_, body) => {
  expect(await rewriteBody(liftCondition, 'python', body)).toBeUndefined();
});

test('braces stay on lines of their own', async () => {
  const block = (header: string, ...lines: string[]) =>
    `${header}\n{\n${lines.join('\n').replace(/^/gm, '  ')}\n}`;
  const before = [
    block('if (n > 1)', block('if (s == "a")', 'A();')),
    block('if (n > 2)', block('if (s != "a")', 'B();')),
    block('if (s == "a")', 'C();'),
  ];
  const after = [
    block('if (s == "a")', block('if (n > 1)', 'A();'), 'C();'),
    block('else', block('if (n > 2)', 'B();')),
  ];
  expect((await rewriteBody(liftCondition, 'csharp', before.join('\n')))?.after).toBe(after.join('\n'));
});

test('not a test in a closure, which may run once the value has changed', async () => {
  const body = `${scattered('x', 'later(lambda: 1 if x == "b" else 2)').replaceAll('x.n', 'n')}\nx = "c"`;
  expect(await rewriteBody(liftCondition, 'python', body)).toBeUndefined();
});

test('a key that used to be read only on some paths is assumed to be there', async () => {
  const body = scattered('x["kind"]', 'n = 1', 'y and x["kind"] != "a"').replaceAll('x.n', 'n');
  expect((await rewriteBody(liftCondition, 'python', body))?.assumes).toEqual([
    'working out `x["kind"]` never fails',
  ]);
});

test('the simplest form ends with one helper for each long case, named after it', async () => {
  const text = `def update_stock(plants):
    for plant in plants:
        if plant.kind != "Ferns, for the shady side" and plant.kind != "Cactus":
            if plant.water > 0:
                plant.water -= 2
        else:
            if plant.water > 5:
                plant.water -= 1
                if plant.kind == "Cactus":
                    plant.rot += 1
        plant.days += 1
        if plant.days > 30:
            if plant.kind != "Cactus":
                if plant.kind != "Ferns, for the shady side":
                    if plant.price > 1:
                        plant.price -= 1
                else:
                    if plant.price < 9:
                        plant.price += 1
            else:
                if plant.rot > 3:
                    plant.price = 0
`;
  const last = simplestFor(await subjectFor('python', text))!.steps.at(-1)!;
  expect(applyEdits(text, last.edits).match(/(?<=def _)\w+/g)).toEqual([
    'update_ferns_stock',
    'update_cactus_stock',
    'update_default_stock',
  ]);
});
