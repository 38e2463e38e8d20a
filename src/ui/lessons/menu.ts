import Link from '@lucide/svelte/icons/link';
import List from '@lucide/svelte/icons/list';
import PencilRuler from '@lucide/svelte/icons/pencil-ruler';
import Presentation from '@lucide/svelte/icons/presentation';
import Printer from '@lucide/svelte/icons/printer';
import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
import Send from '@lucide/svelte/icons/send';
import { isTaking, withWork } from '../../lessons/course';
import type { MenuEntry } from '../kit/types';
import { notices, workspace } from '../state';
import { classroom } from './classroom.svelte';
import { showAnswersLink, showClassLink, showHandout, showPicker, showPresenter } from './dialogs';
import { openCourse } from './open';

const FOR_LEARNERS: MenuEntry[] = [
  { label: 'All lessons', icon: List, onselect: showPicker },
  { label: 'Send my answers', icon: Send, onselect: showAnswersLink },
  { label: 'Start this lesson again', icon: RotateCcw, onselect: startAgain },
  'separator',
];

const FOR_TEACHERS: MenuEntry[] = [
  { label: 'Present', icon: Presentation, onselect: showPresenter },
  { label: 'Printable handout', icon: Printer, onselect: showHandout },
  { label: 'Hand out', description: 'As a link or a file', icon: Link, onselect: showClassLink },
];

export function courseMenu(): MenuEntry[] {
  const { course } = classroom;
  const copy = { label: 'Edit a copy', icon: PencilRuler, onselect: () => openCourse(course, 'author') };
  return [
    ...(isTaking(course) ? FOR_LEARNERS : []),
    ...FOR_TEACHERS,
    ...(course.role === 'author' ? [] : [copy]),
  ];
}

function startAgain(): void {
  const { id } = workspace;
  const { packed: before, lesson } = classroom;
  classroom.rearrange((course) => withWork(course, { step: 0, answers: {}, edited: [], notes: undefined }));
  notices.undoable('The lesson is back at its start.', () => {
    const old = Object.entries(before.work).filter(([key]) => key === lesson.id);
    if (workspace.id === id)
      classroom.rearrange(({ work }) => ({ work: { ...work, ...Object.fromEntries(old) } }));
  });
}
