import type { Lesson } from '../model';
import { aggregate } from './aggregate';
import { booleans } from './booleans';
import { brakes } from './brakes';
import { defineOut } from './define-out';
import { duplication } from './duplication';
import { aggregateEditions } from './editions/aggregate';
import { brakesEditions } from './editions/brakes';
import { defineOutEditions } from './editions/define-out';
import { duplicationEditions } from './editions/duplication';
import { figuresEditions } from './editions/figures';
import { globalsEditions } from './editions/globals';
import { guardClausesEditions } from './editions/guard-clauses';
import { kataEditions } from './editions/kata';
import { leaveAloneEditions } from './editions/leave-alone';
import { mixedEditions } from './editions/mixed';
import { typesEditions } from './editions/types';
import { ferry } from './ferry';
import { figures } from './figures';
import { globals } from './globals';
import { guardClauses } from './guard-clauses';
import { kata } from './kata';
import { leaveAlone } from './leave-alone';
import { loops } from './loops';
import { matchDiscount } from './match-discount';
import { mixed } from './mixed';
import { slip } from './slip';
import { tables } from './tables';
import { types } from './types';
import { unsafeZone } from './unsafe-zone';

/** Each lesson's editions, the original first, in the order in which lessons are best taken. */
const EDITIONS: Lesson[][] = [
  [figures, ...figuresEditions],
  [guardClauses, ...guardClausesEditions],
  booleans,
  loops,
  tables,
  slip,
  [leaveAlone, ...leaveAloneEditions],
  [mixed, ...mixedEditions],
  [duplication, ...duplicationEditions],
  [brakes, ...brakesEditions],
  [defineOut, ...defineOutEditions],
  [aggregate, ...aggregateEditions],
  [types, ...typesEditions],
  [globals, ...globalsEditions],
  [matchDiscount],
  [unsafeZone],
  [kata, ...kataEditions],
  ferry,
];

/** Links name them, so none is ever removed. */
export const BUILT_IN: readonly Lesson[] = EDITIONS.flat();

/** With `various`, each lesson is in the language that it was first written in. */
export const LESSON_LANGUAGES = { python: 'Python', javascript: 'JavaScript', various: 'Various languages' };
export type LessonLanguage = keyof typeof LESSON_LANGUAGES;

export function isLessonLanguage(name: string | null): name is LessonLanguage {
  return name !== null && Object.hasOwn(LESSON_LANGUAGES, name);
}

/** Each lesson once. One about another language's feature stays in that language. */
export function builtInFor(language: LessonLanguage): Lesson[] {
  return EDITIONS.flatMap(
    (editions) => editions.find(({ files }) => files[0]?.language === language) ?? editions.slice(0, 1),
  );
}

/** The id that the editions of a lesson share. */
export function originalId(id: string): string {
  return id.replace(/\.(python|javascript)$/, '');
}

/** The language that a class was planned in, which is `preferred` where its lessons allow that. */
export function languageOfClass(
  lessons: readonly (Lesson | string)[],
  preferred: LessonLanguage,
): LessonLanguage {
  const fits = (language: LessonLanguage): boolean =>
    lessons.every(
      (entry) => typeof entry !== 'string' || builtInFor(language).some(({ id }) => id === entry),
    );
  return [preferred, ...Object.keys(LESSON_LANGUAGES).filter(isLessonLanguage)].find(fits) ?? preferred;
}
