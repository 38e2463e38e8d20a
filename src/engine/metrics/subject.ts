import { languageOf } from '../language/language';
import type { Subject } from '../language/subject';
import type { FunctionNode } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import type { Project } from '../project/project';
import { measure } from './measure';

export function subjectOf(outline: Outline, fn: FunctionNode, project: Project): Subject {
  const measurement = measure(outline, fn, { enums: (variant) => project.enumsWith(variant) });
  return { language: languageOf(outline), outline, fn, file: outline, project, ...measurement };
}
