import { FIRST_EXAMPLE } from './first';
import type { Example } from './model';

/** An example whose text is fetched when it is chosen. */
export interface ExampleEntry {
  title: string;
  language: string;
  load: () => Promise<Example>;
}

/** The samples end in `.txt` so that no tool takes their deliberate tangles for this project's own. */
function sample(language: string, title: string, path: string): ExampleEntry {
  const load = async (): Promise<Example> => {
    const { default: text }: { default: string } = await import(`./samples/${path}.txt?raw`);
    return { title, file: { path, language, text } };
  };
  return { title, language, load };
}

/** One for each language. Each has a hotspot to fix, a hotspot to leave alone, and a function that is neither. */
export const EXAMPLES: readonly ExampleEntry[] = [
  sample('rust', 'Central heating', 'thermostat.rs'),
  sample('go', 'Mail server', 'mailbox.go'),
  sample('typescript', 'Podcast player', 'player.ts'),
  { title: FIRST_EXAMPLE.title, language: FIRST_EXAMPLE.file.language, load: async () => FIRST_EXAMPLE },
  sample('python', 'Greenhouse', 'greenhouse.py'),
  sample('java', 'Box office', 'BoxOffice.java'),
  sample('c', 'Pen plotter', 'plotter.c'),
  sample('cpp', 'Synthesiser', 'synth.cpp'),
  sample('csharp', 'Payroll', 'Payroll.cs'),
  sample('kotlin', 'Bike hire', 'BikeHire.kt'),
  sample('swift', 'Camera', 'Camera.swift'),
  sample('ruby', 'Subscriptions', 'subscriptions.rb'),
  sample('php', 'Forum', 'Forum.php'),
];
