import { describe, expect, it } from 'vitest';
import { dedent } from '../testing';
import { extractMarked } from '../testing-extraction';

describe('an exact extraction', () => {
  it('borrows what the caller goes on using', async () => {
    const before = `
      fn subject(names: Vec<String>) -> Vec<usize> {
          let mut sizes: Vec<usize> = Vec::new();
          ⟦for name in &names {
              sizes.push(name.len());
          }⟧
          println!("{}", names.len());
          sizes
      }`;
    const after = `
      fn subject(names: Vec<String>) -> Vec<usize> {
          let mut sizes: Vec<usize> = Vec::new();
          add_sizes(&names, &mut sizes);
          println!("{}", names.len());
          sizes
      }

      fn add_sizes(names: &[String], sizes: &mut Vec<usize>) {
          for name in names {
              sizes.push(name.len());
          }
      }`;
    expect(await extractMarked('rust', before)).toBe(dedent(after));
  });

  it('passes `?` on', async () => {
    const before = `
      fn subject(text: &str) -> Result<u32, ParseIntError> {
          ⟦let mut total: u32 = 0;
          for field in text.split(',') {
              total += field.parse::<u32>()?;
          }⟧
          total += 1;
          Ok(total)
      }`;
    const after = `
      fn subject(text: &str) -> Result<u32, ParseIntError> {
          let mut total = compute_total(text)?;
          total += 1;
          Ok(total)
      }

      fn compute_total(text: &str) -> Result<u32, ParseIntError> {
          let mut total: u32 = 0;
          for field in text.split(',') {
              total += field.parse::<u32>()?;
          }
          Ok(total)
      }`;
    expect(await extractMarked('rust', before)).toBe(dedent(after));
  });

  it("opens an inherent `impl` beside a trait's", async () => {
    const before = `
      struct Till {
          total: u32,
      }

      impl fmt::Display for Till {
          fn subject(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
              ⟦if self.total > 0 {
                  write!(f, "{}", self.total)?;
              }⟧
              Ok(())
          }
      }`;
    const after = `
      struct Till {
          total: u32,
      }

      impl fmt::Display for Till {
          fn subject(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
              self.name_this(f)?;
              Ok(())
          }
      }

      impl Till {
          fn name_this(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
              if self.total > 0 {
                  write!(f, "{}", self.total)?;
              }
              Ok(())
          }
      }`;
    expect(await extractMarked('rust', before)).toBe(dedent(after));
  });
});

it.each([
  [
    'a guard that would be dropped sooner',
    `
      fn subject(shared: &Mutex<u32>) {
          ⟦let guard = shared.lock().unwrap();⟧
          work();
      }`,
    'draft: `guard` would be dropped',
  ],
  [
    'a macro that may return',
    `
      fn subject(count: u32) -> Result<(), Error> {
          ⟦ensure!(count > 0, "empty");⟧
          Ok(())
      }`,
    'draft: Check what `ensure!` does',
  ],
  [
    'a number whose type is inferred elsewhere',
    `
      fn subject() {
          let count = 0;
          ⟦show(count);⟧
      }`,
    'draft: Write the type of `count`',
  ],
  [
    'a value that is still lent out',
    `
      fn subject() {
          let mut count: u32 = 0;
          let alias = &mut count;
          ⟦*alias += 1;
          show(count);⟧
      }`,
    'draft: Check how `count` is passed',
  ],
  [
    'a result that borrows',
    `
      fn subject(a: &str, b: &str) {
          ⟦let longer: &str = if a.len() > b.len() { a } else { b };⟧
          show(longer);
      }`,
    'draft: `longer` may borrow',
  ],
  [
    'all of `self` while a field is borrowed',
    `
      impl Till {
          fn subject(&mut self) {
              for line in &self.lines {
                  ⟦self.total += 1;⟧
              }
          }
      }`,
    'draft: The helper borrows all of `self`',
  ],
  [
    'a reference that is set from another',
    `
      fn subject(mut last: &str, line: &str) {
          ⟦show(last);
          last = line;
          show(last);⟧
      }`,
    'draft: Check how `last` is passed',
  ],
  [
    'static items that others join',
    `
      fn defaults() -> Vec<&'static str> { vec![] }
      fn subject(extra: &str) {
          let mut columns = defaults();
          ⟦show(&columns);⟧
          columns.push(extra);
      }`,
    'draft: Write the type of `columns`',
  ],
  [
    'a type that only another module imports',
    `
      mod store {
          use std::collections::BTreeSet;
          pub fn open() {}
          pub struct Shop { pub stock: BTreeSet<u32> }
      }
      use store::Shop;
      fn subject(shop: &Shop) {
          let stock = &shop.stock;
          ⟦show(stock);⟧
      }`,
    'draft: Write the type of `stock`',
  ],
  [
    'an array that a local constant sizes',
    `
      fn subject() {
          const BANDS: usize = 5;
          let counts: [u32; BANDS] = [0; BANDS];
          ⟦show(&counts);⟧
      }`,
    'draft: Write the type of `counts`',
  ],
  [
    '`to_owned` on a reference to a reference',
    `
      fn subject(word: &&str) {
          let text = word.to_owned();
          ⟦show(&text);⟧
      }`,
    'draft: Write the type of `text`',
  ],
])('makes no promise about %s', async (_, before, outcome) => {
  expect(await extractMarked('rust', before)).toContain(outcome);
});

it.each([
  [
    'text that is only ever a literal',
    `
      fn subject(mark: u32) {
          ⟦let mut grade = "fail";
          grade = if mark > 70 { "merit" } else { "pass" };⟧
          show(grade);
      }`,
    "-> &'static str {",
  ],
  [
    'a literal that is replaced later',
    `
      fn subject(name: &str) {
          let mut title = "guest";
          ⟦show(title);⟧
          title = name;
      }`,
    '(title: &str)',
  ],
  [
    'a borrowed `impl` with two bounds',
    `
      fn subject(prize: impl Display + Debug) {
          ⟦println!("{}", prize);⟧
          show(prize);
      }`,
    '&(impl Display + Debug)',
  ],
  [
    'another name for a generic `self`',
    `
      impl<T> Stack<T> {
          fn subject(&self) {
              let this = self;
              ⟦show(this);⟧
          }
      }`,
    '(this: &Self)',
  ],
])('writes the right type for %s', async (_, before, written) => {
  expect(await extractMarked('rust', before)).toContain(written);
});
