import type { Goal } from '../engine/goals/model';
import type { Profile } from '../engine/metrics/model';
import type { FunctionId, SourceFile } from '../engine/text/source';
import type { LineRange } from '../engine/text/span';
import type { Verdict } from '../engine/verdict/model';
import type { Notes } from '../engine/verdict/notes';
import type { PanelId, WorkspaceFile } from '../workspace/model';

/** Paragraphs, lists, `**bold**`, code and `{{figures}}`. It is never read as markup: see `text.ts`. */
export type LessonText = string;

export interface Step {
  /** Answers are kept under it. */
  id: string;
  /** A step tells, asks for the verdict on the starting code, or asks for an edit that meets `goal`. */
  kind: 'tell' | 'predict' | 'edit';
  title: string;
  text: LessonText;
  /** The function that it is about. */
  focus?: FunctionId;
  /** Lines of the starting code to light. */
  lines?: LineRange;
  panel?: PanelId;
  /** Shown once the prediction is made or the goal is met. */
  after?: LessonText;
  hints?: LessonText[];
  goal?: Goal;
  /** The text of the focus's file with the goal met. */
  solution?: string;
}

export interface Lesson {
  id: string;
  title: string;
  summary?: string;
  minutes?: number;
  /** The starting code. */
  files: SourceFile[];
  /** Absent means the default one. */
  profile?: Profile;
  /** Every sketch, and the plan, wait for the checklist. */
  gateSketches?: boolean;
  steps: Step[];
}

/** What a teacher hands out. A built-in lesson goes by its id, which keeps a link short. */
export interface Syllabus {
  title: string;
  lessons: (Lesson | string)[];
}

export interface Answer {
  guess?: Verdict;
  /** The learner's reason for the guess. */
  reason?: string;
  /** A step that tells has been read, or a goal has been met. */
  done?: boolean;
  hintsTaken?: number;
  sawSolution?: boolean;
}

/** One learner's work on one lesson. */
export interface Work {
  step: number;
  /** By step id. */
  answers: Record<string, Answer>;
  /** The files that differ from the starting code. While the lesson is open, the workspace has them. */
  edited?: WorkspaceFile[];
  notes?: Notes;
  /** What the page rewrote for them, each once: `a sketch`, `a plan`, `a simplest form`. */
  applied?: string[];
}

export interface Submission {
  learner: string;
  /** By lesson id. */
  work: Record<string, Work>;
}

/** A syllabus in use. It is part of a workspace, whose files are those of the open lesson. */
export interface Course extends Syllabus, Submission {
  /** An author in `preview` takes the lessons as a learner would. A `reviewer` reads `submissions`. */
  role: 'learner' | 'author' | 'preview' | 'reviewer';
  /** The index of the open lesson. */
  open: number;
  submissions?: Submission[];
}
