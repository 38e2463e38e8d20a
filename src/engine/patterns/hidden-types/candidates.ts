import { groupedBy } from '../../text/collections';
import type { Site } from '../site';
import { relatedFlags } from './flags';
import { checkedFormats } from './formats';
import { looseFlags } from './loose-flags';
import { structuredStrings } from './strings';
import { parameterGroupOf } from './travellers';
import { typeTest, type Candidate } from './type-test';
import { validatedValues } from './validated';

/** The types that a function hints at, whether or not they pass the type test. One value gets one candidate. */
export function candidatesFor(site: Site): Candidate[] {
  const group = parameterGroupOf(site);
  const all = [
    ...(group ? [group.candidate] : []),
    ...validatedValues(site),
    ...structuredStrings(site),
    ...checkedFormats(site),
    ...relatedFlags(site),
    ...looseFlags(site),
  ];
  return [...groupedBy(all, ({ about }) => about).values()].map(
    (rivals) => rivals.find((candidate) => typeTest(candidate).accepted) ?? rivals[0],
  );
}
