import {
  isTaking,
  lessonOf,
  openIndex,
  openLesson,
  packed,
  startCourse,
  stepAt,
  unpacked,
  withLesson,
  withWork,
  type CourseContents,
} from '../../lessons/course';
import type { Answer, Course, Lesson, Step } from '../../lessons/model';
import { answerTo, unpredicted, workOn } from '../../lessons/progress';
import { changes as pageEdits, predictions, workspace } from '../state';

/** Stands in for the moment between leaving a course and its pane going away. */
const NO_COURSE = startCourse({ title: '', lessons: [''] }, 'learner').course;

/** The open workspace's course, and where in it the user stands. */
class Classroom {
  readonly course = $derived(workspace.course ?? NO_COURSE);
  readonly lessons = $derived(this.course.lessons.map(lessonOf));
  readonly lessonIndex = $derived(openIndex(this.course));
  readonly lesson = $derived(openLesson(this.course));
  readonly work = $derived(workOn(this.course, this.lesson));
  readonly step = $derived(stepAt(this.lesson, this.work.step));
  readonly stepIndex = $derived(this.lesson.steps.indexOf(this.step));
  readonly answer = $derived(answerTo(this.work, this.step));

  /** Whether the pane shows the lesson, or the list of functions that it stands in for. */
  tab = $state<'lesson' | 'functions'>('lesson');

  #runsIn = $state<string>();
  /** Code from a link is not run until the learner edits it or asks. */
  readonly mayRun = $derived(this.#runsIn === workspace.id);

  allowRunning(): void {
    this.#runsIn = workspace.id;
  }

  get contents(): CourseContents {
    return { ...workspace.current, course: this.course };
  }

  /** The course with what is in the editor taken in. */
  get packed(): Course {
    return packed(this.contents);
  }

  update(changes: Partial<Course>): void {
    if (workspace.course) workspace.update({ course: { ...this.course, ...changes } });
  }

  /** For a change after which the editor shows other code. */
  rearrange(change: (course: Course) => Partial<Course>): void {
    const course = this.packed;
    workspace.update(unpacked({ ...course, ...change(course) }));
    this.tab = 'lesson';
  }

  showLesson(open: number): void {
    this.rearrange(() => ({ open }));
  }

  showStep(step: number): void {
    this.update(withWork(this.course, { step }));
    this.tab = 'lesson';
  }

  record(changes: Answer): void {
    const answers = { ...this.work.answers, [this.step.id]: { ...this.answer, ...changes } };
    this.update(withWork(this.course, { answers }));
  }

  editLesson(changes: Partial<Lesson>): void {
    this.update(withLesson(this.course, changes));
  }

  editStep(changes: Partial<Step>): void {
    this.editLesson({ steps: this.lesson.steps.with(this.stepIndex, { ...this.step, ...changes }) });
  }
}

export const classroom = new Classroom();

pageEdits.onApplied = (what) => {
  const { course, work } = classroom;
  const { applied = [] } = work;
  if (isTaking(course) && !applied.includes(what))
    classroom.update(withWork(course, { applied: [...applied, what] }));
};

predictions.pendingIn = (course) => {
  const lesson = openLesson(course);
  return isTaking(course) ? unpredicted(workOn(course, lesson), lesson) : [];
};
