// Which version and style of its language a file is written in, so that new code is written in the same.
import type { Feature } from '../language/dialect';
import { languageOf } from '../language/language';
import { remembered, type Outline } from '../outline/outline';

const answersFor = remembered<Outline, Map<Feature, boolean>>(() => new Map());

/** False for a feature that the file's language does not declare. */
export function hasFeature(file: Outline, feature: Feature): boolean {
  const answers = answersFor(file);
  const answer = answers.get(feature) ?? languageOf(file).dialect?.[feature]?.(file) ?? false;
  answers.set(feature, answer);
  return answer;
}
