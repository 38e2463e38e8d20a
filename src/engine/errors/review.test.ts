import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { outlineFor } from '../../../grammars/testing';
import { reviewOf, type Seen } from '../../../grammars/testing-errors';
import { keyOf } from '../outline/units';
import type { ErrorRow, Proposal } from './model';

// A case opens with `=== title => the rows of its first function`. After `--- becomes` stands the whole text
// once every question has been answered with a yes.
const folder = new URL('cases/', import.meta.url);

function casesIn(file: string) {
  const sections = readFileSync(new URL(file, folder), 'utf8').split(/^=== /m).slice(1);
  return sections.map((section) => {
    const [, title, rows, code] = /^(.*) => ?(.*)\n([^]*)$/.exec(section)!;
    const [before, after] = code!.split('--- becomes\n');
    return { title, rows, before: before!, after };
  });
}

/** That a library may not crash is said of nearly every row, so it is shown only where it is the point. */
function summaryOf(row: ErrorRow | Proposal): string {
  const overruling = ('steps' in row ? row.steps : []).find(
    ({ overruledBy }) => overruledBy && (overruledBy !== 'library' || row.technique === 'crash'),
  )?.overruledBy;
  return `${row.technique} ${row.gate}${overruling ? ` (${overruling})` : ''}`;
}

const resultsOf = ({ errors }: Seen) => [...errors.rows, ...errors.proposals];

describe.each(readdirSync(folder))('%s', (file) => {
  const language = file.replace('.txt', '');

  it.each(casesIn(file))('$title', async ({ rows, before, after }) => {
    const outline = await outlineFor(language, before);
    const key = keyOf(
      outline,
      outline.units.find(({ parent }) => parent)!,
    );
    let seen = await reviewOf(language, before, { key });
    expect(resultsOf(seen).map(summaryOf).join(', ')).toBe(rows);
    if (!after) return;
    for (const says = [true]; !seen.after(); says.push(true))
      seen = await reviewOf(language, before, { key, says });
    expect(seen.after()?.trim()).toBe(after.trim());
  });
});

it('keeps the ids under which answers and ticks are stored and shared', async () => {
  const { errors, fingerprint, checklist } = await reviewOf(
    'python',
    'def remove(x):\n  if x not in xs:\n    raise KeyError("not found")\n  try:\n    drop(x)\n  except Exception:\n    pass',
    { key: 'remove' },
  );
  expect(errors.rows.map(({ question }) => question?.id)).toEqual([
    '14-c8sa2j-13twvnw/carry-on',
    '11-1hjvfrd-w260i2/useful-response',
  ]);
  expect(fingerprint).toBe('2z-1xytquq-1b20pjc');
  expect(checklist.transformation.map(({ id }) => id).join(' ')).toBe(
    'every-level reasons gates fewer-places interfaces callers joined-or-gone less-context',
  );
});

it('says where the table of a generated function stops', async () => {
  const guards = Array.from({ length: 201 }, (_, n) => `  if (a === ${n}) throw new E${n}();\n`);
  const { errors } = await reviewOf('javascript', `function subject(a) {\n${guards.join('')}}`);
  expect(errors.rows).toHaveLength(200);
  expect(errors.callers).toContain('The table stops after 200 places that raise an error');
});
