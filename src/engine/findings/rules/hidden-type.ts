import { keyOf } from '../../outline/units';
import { candidatesFor } from '../../patterns/hidden-types/candidates';
import { typeTest } from '../../patterns/hidden-types/type-test';
import { linesOf } from '../../patterns/site';
import { laidOut } from '../../rewrite/code';
import type { FindingRule } from '../rule';

export const hiddenType: FindingRule = {
  id: 'hidden-type',
  title: 'Hidden type',
  explanation:
    'Strings parsed into fields, one validation in several places, values that travel together, flags that are set together and one kind of string handled again and again are all signs of a type that nobody has written. Once it checks itself when it is made, every function that receives one can trust it. Each candidate goes through the type test first.',
  remedy: 'Make it a type with private fields and a constructor that checks them.',
  notWhen:
    'The type would have no behaviour, add no structure and serve one place. A good name is enough then.',
  example: {
    language: 'python',
    code: `def invite(email):
    if "@" not in email or len(email) > 254:
        raise ValueError("not an email address")
    return Invitation(email)

def subscribe(email):
    if "@" not in email or len(email) > 254:
        raise ValueError("not an email address")
    return Subscription(email)`,
  },
  weight: 5,
  isPattern: true,
  inFunction: (site) =>
    candidatesFor(site).flatMap((candidate) => {
      const { outline, fn, facet } = site;
      const { accepted, reason } = typeTest(candidate);
      if (!accepted) return [];
      const id = { path: outline.path, key: keyOf(outline, fn) };
      return {
        about: candidate.about,
        isShared: true,
        text: reason,
        lines: linesOf(outline, candidate.sites),
        related: candidate.related,
        isMinor: candidate.isMinor,
        size: candidate.related.length,
        code: candidate.code && laidOut({ text: candidate.code }, '', outline),
        draft:
          candidate.isParameterGroup && facet.drafts ? { ...id, technique: 'parameter-object' } : undefined,
      };
    }),
};
