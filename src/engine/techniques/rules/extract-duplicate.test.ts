import { describe, expect, it } from 'vitest';
import { dedent, rewriteWith } from '../../../../grammars/testing';
import { extractDuplicate } from './extract-duplicate';

const { before, after } = extractDuplicate.example;

it('passes in the variable and the value that differ', async () => {
  const outcome = await rewriteWith(extractDuplicate, 'python', before);
  expect(outcome.after).toBe(after);
  expect(outcome.sketch?.exact).toBe(true);
});

it('types a constant by what it meets, and keeps each copy’s comments', async () => {
  const copy = (side: string, limit: string) => `
      // The ${side} side.
      var ${side}Total float64
      for _, size := range ${side}Sizes {
        if size > ${limit} { // ${side} limit
          ${side}Total += size
        }
      }`;
  const text = dedent(`
    func subject(leftSizes, rightSizes []float64) float64 {${copy('left', '2')}${copy('right', '3')}
      return leftTotal - rightTotal
    }`);
  const outcome = await rewriteWith(extractDuplicate, 'go', text);
  expect(outcome.sketch?.exact).toBe(true);
  expect(outcome.after).toBe(
    dedent(`
      func subject(leftSizes, rightSizes []float64) float64 {
        // The left side.
        leftTotal := computeTotal(leftSizes, 2)
        // The right side.
        // right limit
        rightTotal := computeTotal(rightSizes, 3)
        return leftTotal - rightTotal
      }

      func computeTotal(sizes []float64, limit float64) float64 {
        var total float64
        for _, size := range sizes {
          if size > limit { // left limit
            total += size
          }
        }
        return total
      }`),
  );
});

it('refuses to move a call out from under its condition', async () => {
  const text = before.replace('len(city) > 25', 'width(city) > 25');
  expect((await rewriteWith(extractDuplicate, 'python', text)).declined).toBe(
    'The copies differ in `len` and `width`, which cannot safely be worked out first and passed in.',
  );
});

it('refuses copies whose variables do not line up', async () => {
  const text = before.replace('len(city)', 'len(name)');
  expect((await rewriteWith(extractDuplicate, 'python', text)).declined).toBe(
    'The copies look alike, but their variables are not used alike around them.',
  );
});

it('leaves two short copies', async () => {
  const text = before.replace(/ {4}if not \w+.isprintable.*\n.*\n.*\n/g, '');
  expect(await rewriteWith(extractDuplicate, 'python', text)).toEqual({});
});

describe('copies that differ in a field', () => {
  const copies = (block: (field: string) => string, rest = '') =>
    `function subject(form, page) {\n${['name', 'city', 'street'].map(block).join('\n')}\n}\n${rest}`;
  const checking = (work: string) => (field: string) =>
    `  if (form.${field}Text.length > 9 && page.ready) {\n    ${work.replaceAll('FIELD', field)};\n    page.count += form.${field}Text.length;\n  }`;

  it('pass it, exactly where it is read first and nothing changes it', async () => {
    const { after, sketch } = await rewriteWith(
      extractDuplicate,
      'javascript',
      copies(checking('const size = 2')),
    );
    expect(after).toMatch(/\(page, form\.cityText\);[^]*\(page, text\) \{\n {2}if \(text\.length > 9/);
    expect(sketch?.exact).toBe(true);
  });

  it.each([
    ['log(form.FIELDText)', 'keep their values'],
    ['page.FIELDBox.hidden = true', '`page.nameBox`, `page.cityBox` and `page.streetBox` can always be read'],
  ])('state what %s rests on', async (work, assumption) => {
    const text = copies(checking(work)).replaceAll('page.ready', 'ready').replaceAll('page.count', 'count');
    expect((await rewriteWith(extractDuplicate, 'javascript', text)).sketch?.assumes.join()).toContain(
      assumption,
    );
  });

  it.each([
    ['is set', copies(checking('form.FIELDText = ""'))],
    ['a method of its holder may set', copies(checking('form.reset()'))],
    [
      'a function of the file sets',
      copies(checking('clear()'), 'function clear() {\n  shared.cityText = "";\n}\n'),
    ],
    [
      'a test guards',
      copies(
        (field) =>
          `  if (page && ready > 2) {\n    const size = page.${field}.size;\n    show(size, size * 2);\n  }`,
      ),
    ],
    [
      'a `try` guards',
      copies((field) => `  try {\n    show(page.${field}.size, 1, 2, 3);\n  } catch {\n    warn();\n  }`),
    ],
    ['a closure reads later', copies(checking('later(() => form.FIELDText)'))],
    ['is called', copies(checking('page.FIELD(1)'))],
  ])('keep one that %s', async (_, text) => {
    expect((await rewriteWith(extractDuplicate, 'javascript', text)).declined).toContain(
      'cannot safely be worked out first',
    );
  });
});
