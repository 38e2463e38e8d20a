import { keyOf } from '../../outline/units';
import { isMain } from '../../patterns/entry-points';
import { linesOf } from '../../patterns/site';
import { EFFECT_PHRASES } from '../../semantics/effects';
import { isSpecialMethod, verbOf } from '../../semantics/names';
import { atRange, code } from '../../text/prose';
import { pureCore } from '../pure-core';
import type { FindingRule } from '../rule';
import { tangleIn } from '../tangle';

export const tangledEffects: FindingRule = {
  id: 'tangled-effects',
  title: 'Calculation tangled with effects',
  explanation:
    'A pure function gives the same result for the same arguments and changes nothing else, so a test is one call and one comparison. When rules and arithmetic share a body with I/O, the clock or randomness, they can be tested only by faking those. As a rule of thumb, four fifths of a program can be pure.',
  remedy: 'Separate a pure core from a thin shell that reads and writes.',
  notWhen: pureCore.notWhen,
  example: {
    language: 'python',
    code: `def late_fee(due, rate):
    days = (date.today() - due).days
    if days > 60:
        return rate * 90
    if days > 30:
        return rate * 60
    if days > 7:
        return rate * days
    return rate if days > 0 else 0`,
  },
  weight: 5,
  isPattern: true,
  inFunction(site) {
    const { outline, fn, facet } = site;
    const isHandler = verbOf(fn.name) === 'on' || isMain(fn.name) || isSpecialMethod(outline, fn);
    const tangle = isHandler ? undefined : tangleIn(site);
    const [effect] = tangle?.effects ?? [];
    if (!tangle || !effect) return [];
    const outside = `${code(fn.name)} ${EFFECT_PHRASES[effect.kind]} (${code(effect.path)})`;
    const id = { path: outline.path, key: keyOf(outline, fn) };
    const isSandwich = tangle.form === 'sandwich';
    return [
      {
        about: tangle.form,
        text: isSandwich
          ? `${outside}, yet ${atRange(outline.lines.rangeOf(tangle.core))} only calculate. On their own they could be tested without it.`
          : `${outside} in the midst of its calculation, so the same arguments give different results.`,
        lines: linesOf(outline, isSandwich ? [tangle.core] : tangle.effects.map(({ node }) => node)),
        draft: facet.drafts && { ...id, technique: 'pure-core' },
      },
    ];
  },
};
