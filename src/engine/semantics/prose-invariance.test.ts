// Comments and strings that look like code must not change what is exact.
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadReader } from '../../../grammars/load';
import { outlineFor } from '../../../grammars/testing';
import { languageOfPath } from '../../workspace/intake';
import { Analyser } from '../analyser';
import { textOf } from '../outline/outline';
import { applyEdits, insertAt } from '../text/edits';

/** Each would switch a rewrite or a dialect on or off, if it were code. */
const TEMPTING = [
  'order is not null; namespace A; record R { get; init; }',
  'operator true, operator!(), operator!=, operator==, operator&&, ~Guard(), constexpr, noreturn, cleanup',
  'var a; const b = 1; let c; class D; import e; this.length = 1; get length; a?.b; f(): never; private g',
  '__eq__, __secret, locals(), eval(x), import weakref, stacklevel, super(), except*',
  'impl Drop for A; PartialOrd<; fn ne; fn is_some; fn len() -> f64; x: &bool; mod a; Rc; Into<; a.lock()',
  'type Result = A; enum Option; #[cfg(a)]; Self::Item; &mut a; ref b',
  'type Flag bool; runtime.Caller; t.Helper(); package main; err != nil; double size(); float length()',
  'def !; def raise; deinit; static let a; async let b; some View; operator fun not(); size: Float; a as B',
];

/** An `if` that becomes a guard, so that its test has to be negated. */
function nested(head: string, test: string, tail = '}', end = ';') {
  const steps = ['open', 'pack', 'weigh', 'label', 'close'].map((step) => `        ${step}(86400)${end}\n`);
  return `${head}\n    if ${test}\n${steps.join('')}    ${tail}\n${tail}\n`;
}

const saved = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

/** Each sample, with how its language declares a string. */
const SAMPLES: [path: string, text: string, declaration: string][] = [
  ['a.c', nested('void ship(int n) {', '(n > 0) {'), 'char zz[] = "TEXT";'],
  ['a.cpp', nested('void ship(Order a, Order b) {', '(a == b) {'), 'char zz[] = "TEXT";'],
  ['a.cs', nested('void Ship(Order a) {', '(a is null) {'), 'class Zz { string zz = "TEXT"; }'],
  ['a.go', nested('func ship(n int) {', 'n > 0 {', '}', ''), 'var _ = "TEXT"'],
  ['a.java', nested('void ship(List<A> a) {', '(a.size() > 0) {'), 'class Zz { String zz = "TEXT"; }'],
  ['a.js', nested('function ship(a) {\n    var b = a;', '(b.length > 0) {'), 'var zz = "TEXT";'],
  ['a.kt', nested('fun ship(a: List<A>) {', '(a.size > 0) {', '}', ''), 'val zz = "TEXT"'],
  ['a.php', nested('<?php\nfunction ship($a) {', '($a === 1) {'), "const ZZ = 'TEXT';"],
  ['a.py', nested('def ship(a, b):', 'a == b:', '', ''), 'zz = "TEXT"'],
  ['a.rb', nested('def ship(a, b)', 'a != b', 'end', ''), "ZZ = 'TEXT'"],
  ['a.rs', nested('fn ship(a: &[u8]) {', 'a.len() > 0 {'), 'const _: &str = "TEXT";'],
  ['a.swift', nested('func ship(a: Int?) {', 'let b = a {', '}', ''), 'let zz = "TEXT"'],
  ['a.ts', nested('function ship(a: string[]) {', '(a.length > 0) {'), 'type Zz = "TEXT";'],
  ['invoice.py', saved('sketches/testdata/invoice.py'), 'zz = "TEXT"'],
  ['reading.rs', saved('techniques/cases/question-mark-parse-reading.rs'), 'const _: &str = "TEXT";'],
];

/** The code after each exact sketch, without its comments. */
async function exactCode(path: string, text: string) {
  const language = languageOfPath(path)!;
  const analyser = new Analyser(loadReader);
  const { functions } = await analyser.update({ path, language, text });
  const results: string[] = [];
  for (const { key, name } of functions) {
    const { sketches } = (await analyser.explain({ path, key }, { everySketch: true }))!;
    for (const { technique, edits } of sketches.filter(({ exact }) => exact)) {
      const after = await outlineFor(language, applyEdits(text, edits));
      results.push(`${name}, ${technique}: ${after.tokens.map((token) => textOf(after, token)).join(' ')}`);
    }
  }
  return results;
}

// A comment in a function may name a helper or mark a section, so both texts have theirs in the same places.
test.each(SAMPLES)('%s', { timeout: 60_000 }, async (path, text, declaration) => {
  const { tokens, lines, language } = await outlineFor(languageOfPath(path)!, text);
  const lineEnds = tokens.filter(({ end, hidden }) => !hidden && end === lines.endOf(lines.lineAt(end)));
  const places = fc.subarray(lineEnds, { maxLength: 4 });
  const wordings = fc.shuffledSubarray(TEMPTING, { minLength: TEMPTING.length });

  const property = fc.asyncProperty(places, wordings, async (chosen, parts) => {
    const outcomeWith = async (words: string) => {
      const comment = `${language.lineComment} ${words}`;
      const inside = applyEdits(
        text,
        chosen.map(({ end }) => insertAt(end, ` ${comment}`)),
      );
      const found = await exactCode(path, `${inside}\n${comment}\n${declaration.replace('TEXT', words)}\n`);
      return found.map((code) => code.replace(words, ''));
    };
    const tempting = `= ${parts.join('; ')};`;
    const plain = await outcomeWith(tempting.replace(/\S/g, '='));
    expect(plain).not.toEqual([]);
    expect(await outcomeWith(tempting)).toEqual(plain);
  });
  await fc.assert(property, { seed: 12, numRuns: 3, endOnFailure: true });
});
