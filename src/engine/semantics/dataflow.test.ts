import { describe, expect, it } from 'vitest';
import { dedent, subjectFor } from '../../../grammars/testing';
import type { RunFlow } from '../language/run';
import { textOf } from '../outline/outline';
import { findAll } from '../outline/walk';
import { clonesIn } from '../patterns/clones';
import { headingText, sectionsOf } from '../patterns/sections';
import { flowOf, isRun } from './run-flow';

/** The flow of the statements that start on the lines `first` to `last` of one block. */
async function flowAt(language: string, text: string, first: number, last = first): Promise<RunFlow> {
  const { outline, fn } = await subjectFor(language, dedent(text));
  const lineOf = ({ start }: { start: number }) => outline.lines.lineAt(start);
  const block = findAll(fn, 'block').find(({ statements }) => statements.some((s) => lineOf(s) === first))!;
  const run = block.statements.filter((statement) => lineOf(statement) >= first && lineOf(statement) <= last);
  if (!isRun(run)) throw new Error('No statement starts there.');
  return flowOf(outline, run);
}

const names = (variables: { name: string }[]) => variables.map(({ name }) => name);

describe('the flow of a run', () => {
  it('takes in an output that only some paths write', async () => {
    const text = `
      def subject(level):
          verdict = "normal"
          seen = level
          if level > 3:
              verdict = "high"
          return verdict, seen`;
    const flow = await flowAt('python', text, 3, 4);
    expect(names(flow.inputs)).toEqual(['level', 'verdict']);
    expect(names(flow.outputs)).toEqual(['seen', 'verdict']);
    expect(names(flow.definiteWrites)).toEqual(['seen']);
    expect(names(flow.conditionalWrites)).toEqual(['verdict']);
    expect(flow.unset).toEqual([]);
  });

  it('sees a value that the next turn of a loop reads, and one that is overwritten first', async () => {
    const text = `
      function subject(items) {
        let last = 0, scratch = 0;
        for (const item of items) {
          log(last);
          scratch = item * 2;
          last = scratch;
        }
      }`;
    const flow = await flowAt('javascript', text, 5, 6);
    expect(names(flow.inputs)).toEqual(['item']);
    expect(names(flow.outputs)).toEqual(['last']);
  });

  it('knows what a handler sees, and what may have no value', async () => {
    const text = `
      def subject(rows):
          if rows:
              first = rows[0]
          step = 0
          try:
              step = 1
              load(first)
          except OSError:
              log(step)`;
    const flow = await flowAt('python', text, 6, 7);
    expect(names(flow.seenOnFailure)).toEqual(['step']);
    expect(names(flow.unset)).toEqual(['first']);
  });

  it('counts only the jumps that leave it, and reads named results at a bare return', async () => {
    const text = `
      func subject(rows [][]int) (total int) {
        for _, row := range rows {
          for _, cell := range row {
            if cell < 0 { break }
            if cell > 9 { return }
            total = cell
          }
        }
        return
      }`;
    const flow = await flowAt('go', text, 3);
    expect(flow.exits.map(({ form }) => form)).toEqual(['return']);
    expect(names(flow.inputs)).toEqual(['row', 'total']);
    expect(names(flow.outputs)).toEqual(['total']);
  });

  it('follows a case into the next, and notes closures and self', async () => {
    const text = `
      function subject(kind, base) {
        let size = 0;
        switch (kind) {
          case 1:
            size = this.sizes.find((at) => at > base);
          case 2:
            return size;
        }
      }`;
    const flow = await flowAt('javascript', text, 5);
    expect(names(flow.outputs)).toEqual(['size']);
    expect(names(flow.captured)).toEqual(['base']);
    expect(flow.usesSelf).toBe(true);
  });
});

it('splits a body at comments and blank lines', async () => {
  const text = dedent(`
    def subject(rows):
        """Totals the rows."""
        start()
        # --- Add them up ---
        total = sum(rows)
        log(total)

        return total`);
  const { outline, fn } = await subjectFor('python', text);
  const sections = sectionsOf(outline, fn.body);
  expect(sections.map((at) => [at.run.length, headingText(outline, at.heading)])).toEqual([
    [1, ''],
    [2, 'Add them up'],
    [1, ''],
  ]);
});

it('finds runs that are alike, with what differs', async () => {
  const block = (name: string, limit: number) =>
    `  log("${name}");\n  if (${name}.length > ${limit}) { errors.push(${name}); }\n`;
  const text = `function subject(a, b, c, errors) {\n${block('a', 1)}${block('b', 2)}  other();\n${block('c', 3)}}`;
  const { outline, fn } = await subjectFor('javascript', text);
  const [group, ...more] = clonesIn(outline, fn);
  expect(more).toEqual([]);
  expect(group?.copies.map((run) => run.length)).toEqual([2, 2, 2]);
  expect(group?.differences.map((tokens) => tokens.map((token) => textOf(outline, token)).join())).toEqual([
    '"a","b","c"',
    'a,b,c',
    '1,2,3',
    'a,b,c',
  ]);
  expect(group?.variations).toBe(3);
});
