import { keyOf } from '../../outline/units';
import { isMain } from '../../patterns/entry-points';
import { linesOf, type Site } from '../../patterns/site';
import { EFFECT_PHRASES } from '../../semantics/effects';
import { isSpecialMethod, verbOf } from '../../semantics/names';
import { atRange, code, type Prose } from '../../text/prose';
import { pureCore } from '../pure-core';
import type { Diagnostic, FindingRule } from '../rule';
import { tangleIn, type Tangle } from '../tangle';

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
    return [
      {
        about: tangle.form,
        ...described(site, tangle, outside),
        draft: facet.drafts && { ...id, technique: 'pure-core' },
      },
    ];
  },
};

function described(
  { outline }: Site,
  tangle: Tangle,
  outside: Prose,
): Pick<Diagnostic, 'text' | 'lines' | 'isMinor'> {
  if (tangle.form === 'sandwich')
    return {
      text: `${outside}, yet ${atRange(outline.lines.rangeOf(tangle.core))} only calculate. On their own they could be tested without it.`,
      lines: linesOf(outline, [tangle.core]),
    };
  if (tangle.form === 'threaded')
    return {
      text: `${outside}, and its calculation shares one body with ${tangle.effects.length} calls to the outside. The rules cannot be tested without them.`,
      lines: linesOf(outline, tangle.steps),
      isMinor: true,
    };
  return {
    text: `${outside} in the midst of its calculation, so the same arguments give different results.`,
    lines: linesOf(
      outline,
      tangle.effects.map(({ node }) => node),
    ),
    isMinor: tangle.isSmall,
  };
}
