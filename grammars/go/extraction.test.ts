import { describe, expect, it } from 'vitest';
import { factsOf } from '../../src/engine/patterns/file-facts';
import { consider } from '../../src/engine/sketches/sketch';
import { extractFunction } from '../../src/engine/techniques/rules/extract-function';
import { dedent, rewriteWith, subjectFor } from '../testing';
import { extractMarked } from '../testing-extraction';

describe('an exact extraction', () => {
  it('passes an error on', async () => {
    const before = `
      import "strconv"

      func subject(fields []string) (string, error) {
          ⟦total := 0
          for _, field := range fields {
              value, err := strconv.Atoi(field)
              if err != nil {
                  return "", err
              }
              total += value
          }⟧
          return strconv.Itoa(total), nil
      }`;
    const after = `
      import "strconv"

      func subject(fields []string) (string, error) {
          total, err := computeTotal(fields)
          if err != nil {
              return "", err
          }
          return strconv.Itoa(total), nil
      }

      func computeTotal(fields []string) (int, error) {
          total := 0
          for _, field := range fields {
              value, err := strconv.Atoi(field)
              if err != nil {
                  return 0, err
              }
              total += value
          }
          return total, nil
      }`;
    expect(await extractMarked('go', before)).toBe(dedent(after));
  });

  it('passes the address of a struct that it changes', async () => {
    const before = `
      type stats struct{ count int }

      func subject(rows map[string]float64) stats {
          var seen stats
          for name, value := range rows {
              ⟦seen.count++
              record(&seen, name, value)⟧
          }
          return seen
      }`;
    const after = `
      type stats struct{ count int }

      func subject(rows map[string]float64) stats {
          var seen stats
          for name, value := range rows {
              nameThis(&seen, name, value)
          }
          return seen
      }

      func nameThis(seen *stats, name string, value float64) {
          seen.count++
          record(seen, name, value)
      }`;
    expect(await extractMarked('go', before)).toBe(dedent(after));
  });

  it('sets a variable of an outer block without hiding it', async () => {
    const before = `
      func (t *Till) subject(prices []int) int {
          best := 0
          if t.open {
              ⟦count := len(prices)
              best = count * t.rate⟧
              log(count)
          }
          return best
      }`;
    const after = `
      func (t *Till) subject(prices []int) int {
          best := 0
          if t.open {
              var count int
              count, best = t.nameThis(prices)
              log(count)
          }
          return best
      }

      func (t *Till) nameThis(prices []int) (int, int) {
          var best int
          count := len(prices)
          best = count * t.rate
          return count, best
      }`;
    expect(await extractMarked('go', before)).toBe(dedent(after));
  });
});

it.each([
  [
    'a variable whose address is held',
    `
      func subject() int {
          count := 0
          alias := &count
          ⟦*alias = 2
          log(count)⟧
          return count
      }`,
    'draft: `count` may be reached through its address',
  ],
  [
    'an untyped constant',
    `
      func subject(price float64) {
          const rate = 2
          ⟦log(price * rate)⟧
      }`,
    'draft: Write the type of `rate`',
  ],
  [
    'a named result that survives a panic',
    `
      func subject(rows []int) (total int) {
          defer func() { recover() }()
          ⟦total = 1
          total += rows[9]⟧
          return
      }`,
    'draft: A named result is set here',
  ],
  [
    'a `defer`',
    `
      func subject(t *Table) {
          ⟦t.Lock()
          defer t.Unlock()⟧
          t.Write()
      }`,
    'refused: `defer t.Unlock()` on line 3 would run when the helper returns',
  ],
  [
    'an error that may be nil',
    `
      func subject(t *Table) error {
          ⟦if t.empty {
              return t.Close()
          } else if t.full {
              return t.Flush()
          }⟧
          return t.Write()
      }`,
    'draft: Its exits are mixed',
  ],
  [
    'a zero value that a result would hide from the caller',
    `
      type user struct{ id int }
      func subject(id int) (user, error) {
          ⟦if id < 0 {
              return user{}, errors.New("no id")
          }
          user := user{id}⟧
          return user, nil
      }`,
    'draft: The variable `user` hides a type',
  ],
  [
    'an array that a local constant sizes',
    `
      func subject() {
          const size = 3
          var row [size]int
          ⟦log(row)⟧
      }`,
    'draft: Write the type of `row`',
  ],
  [
    'a type that a type parameter hides',
    `
      type Item struct{}
      func stock() []Item { return nil }
      func subject[Item any](extra Item) {
          goods := stock()
          ⟦log(goods)⟧
      }`,
    'draft: Write the type of `goods`',
  ],
  [
    'a receiver that is declared again',
    `
      func (f *folder) subject(up bool) {
          if up {
              ⟦f := f.parent
              log(f)⟧
          }
      }`,
    'draft: Two variables called `f`',
  ],
  [
    'a variable called `true`',
    `
      func subject() {
          true := "T"
          ⟦log(true)⟧
      }`,
    'draft: A variable here is called `true`',
  ],
])('makes no promise about %s', async (_, before, outcome) => {
  expect(await extractMarked('go', before)).toContain(outcome);
});

it.each([
  [
    'a zero value whose type a variable hides',
    `
      type config struct{ port int }
      func subject(port int) error {
          ⟦config := config{port}
          if port < 0 {
              return errors.New("no port")
          }⟧
          return use(config)
      }`,
    'return config, errors.New("no port")',
  ],
  [
    'a pointer from `new`',
    `
      func subject() {
          count := new(int)
          ⟦log(count)⟧
      }`,
    '(count *int)',
  ],
])('writes the right type for %s', async (_, before, written) => {
  expect(await extractMarked('go', before)).toContain(written);
});

it('makes no promise about a method that the user exports', async () => {
  const text = 'func (c *cart) subject() {\n\t// Print the total.\n\tlog(c.total)\n\tlog(c)\n}\n';
  const choice = { lines: [3, 4] as [number, number], names: { printTotal: 'Close' } };
  const { sketch } = await rewriteWith(extractFunction, 'go', text, choice);
  expect(sketch?.todo.join()).toContain('An exported method can satisfy an interface');
});

it('makes no promise about a method that hides a field from another file', async () => {
  const text = 'func (c *cart) subject() {\n\t// Print the total.\n\tlog(c.total)\n\tlog(c)\n}\n';
  const subject = await subjectFor('go', text);
  const types = 'type options struct{ printTotal bool }\ntype cart struct{ *options }\n';
  const file = { path: 'types.go', language: 'go', text: types };
  const outline = subject.outline.reader.read(file);
  subject.project.set(file, factsOf(outline, []), outline);
  expect(consider(subject, extractFunction, { lines: [3, 4] })).toMatchObject({
    sketch: { todo: ['Rename `printTotal`: the receiver has a field of that name.'] },
  });
});
