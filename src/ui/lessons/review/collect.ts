import { counted } from '../../../engine/text/prose';
import { isSameClass, unpacked, withSubmissions } from '../../../lessons/course';
import { readLink } from '../../../workspace/links/link';
import type { Workspace } from '../../../workspace/model';
import { asNewWorkspace } from '../../../workspace/storage/format';
import { readWorkspaceFile } from '../../../workspace/storage/workspace-file';
import { causeOf } from '../../kit/cause';
import { saving } from '../../workspaces/saving.svelte';
import { classroom } from '../classroom.svelte';

export interface Collected {
  summary: string;
  faults: string[];
}

/** Takes in every link in a text, such as a whole chat, and any answer files. One bad link costs only itself. */
export async function collect(text: string, files: readonly File[]): Promise<Collected> {
  const links = text.match(/#v\d+\.[\w-]*/g) ?? [];
  const sources = [
    ...links.map((link, index) => ({ name: `Link ${index + 1}`, read: () => readLink(link) })),
    ...files.map((file) => ({ name: file.name, read: () => readWorkspaceFile(file) })),
  ];
  const faults: string[] = [];
  for (const { name, read } of sources) {
    await read()
      .then(take)
      .catch((error: unknown) => faults.push(`${name}: ${causeOf(error)}`));
  }
  const added = counted(sources.length - faults.length, 'set of answers', 'sets of answers');
  return { summary: sources.length > 0 ? `Added ${added}.` : 'There is no link in that text.', faults };
}

/** The first answers that arrive outside a tally start one, for their class. */
function take({ course, name }: Workspace): void {
  if (!course?.submissions) throw new Error('It holds no answers. They come from “Send my answers”.');
  if (classroom.course.role !== 'reviewer') {
    saving.open(asNewWorkspace({ name, ...unpacked({ ...course, role: 'reviewer' }) }));
    return;
  }
  if (!isSameClass(course, classroom.course)) throw new Error(`It is from another class, “${course.title}”.`);
  classroom.update(withSubmissions(classroom.course, course.submissions));
}
