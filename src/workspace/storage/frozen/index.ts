// What each format looked like when it was released. These files never change: a new version adds its own.
import { readFileSync } from 'node:fs';
import type { Workspace } from '../../model';

export function frozen(name: string): string {
  return readFileSync(new URL(name, import.meta.url), 'utf8');
}

/** The workspace that the record, link and file of version 1 hold. Those named `class` add what lessons need. */
export function sample(): Workspace {
  return { ...JSON.parse(frozen('v1.untangle.json')).workspace, id: 'sample' };
}
