import { withLineFeeds } from '../../engine/text/encoding';
import type { PanelId } from '../../workspace/model';
import { FIRST_EXAMPLE } from './first';
import type { Example } from './model';

/** An example whose text is fetched when it is chosen. */
export interface ExampleEntry {
  /** What it is there to show. */
  shows: string;
  language: string;
  load: () => Promise<Example>;
}

type Sample = [shows: string, language: string, title: string, path: string, opensOn?: Example['opensOn']];

const on = (functionKey: string, panel: PanelId): Example['opensOn'] => ({ functionKey, panel });

const SAMPLES: Sample[] = [
  ['Nested patterns', 'rust', 'Central heating', 'thermostat.rs'],
  ['Error codes', 'c', 'Pen plotter', 'plotter.c'],
  ['Loops within loops', 'cpp', 'Synthesiser', 'synth.cpp'],
  ['Conditions to join', 'swift', 'Camera', 'Camera.swift'],
  ['A plan in three steps', 'go', 'Mail server', 'mailbox.go', on('Deliver', 'sketches')],
  ['Three jobs in one body', 'php', 'Forum', 'Forum.php', on('publish', 'sketches')],
  ['Pasted blocks', 'csharp', 'Payroll', 'Payroll.cs', on('Payroll.Check', 'sketches')],
  ['A table in disguise', 'kotlin', 'Bike hire', 'BikeHire.kt', on('pencePerMinute', 'sketches')],
  ['Handlers that match', 'java', 'Box office', 'BoxOffice.java', on('BoxOffice.pay', 'errors')],
  [
    'An error to define away',
    'ruby',
    'Subscriptions',
    'subscriptions.rb',
    on('Subscriptions.cancel_reminder', 'errors'),
  ],
  ['A hidden type', 'typescript', 'Podcast player', 'player.ts', on('skipToChapter', 'design')],
  ['A global to reject', 'python', 'Greenhouse', 'greenhouse.py', on('dose_for', 'design')],
];

/** The samples end in `.txt` so that no tool takes their deliberate tangles for this project's own. */
function entryFor([shows, language, title, path, opensOn]: Sample): ExampleEntry {
  const load = async (): Promise<Example> => {
    const { default: text }: { default: string } = await import(`./samples/${path}.txt?raw`);
    return { title, file: { path, language, text: withLineFeeds(text) }, opensOn };
  };
  return { shows, language, load };
}

/** One for each language. */
export const EXAMPLES: readonly ExampleEntry[] = [
  { shows: 'A pyramid of checks', language: FIRST_EXAMPLE.file.language, load: async () => FIRST_EXAMPLE },
  ...SAMPLES.map(entryFor),
];
