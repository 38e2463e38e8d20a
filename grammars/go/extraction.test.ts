import { describe, expect, it } from 'vitest';
import { extractMarked } from '../shared/extraction-testing';
import { dedent } from '../testing';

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
              processValue(&seen, name, value)
          }
          return seen
      }

      func processValue(seen *stats, name string, value float64) {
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
              count, best = t.buildCountAndBest(prices)
              log(count)
          }
          return best
      }

      func (t *Till) buildCountAndBest(prices []int) (int, int) {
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
          }⟧
          return t.Write()
      }`,
    'refused: Its exits are mixed',
  ],
])('makes no promise about %s', async (_, before, outcome) => {
  expect(await extractMarked('go', before)).toContain(outcome);
});
