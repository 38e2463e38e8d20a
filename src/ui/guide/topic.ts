import type { Prose } from '../../engine/text/prose';

export interface Topic {
  id: string;
  title: string;
  explanation: Prose;
  /** Short labelled remarks: the remedy, when not to bother, a gate. */
  remarks?: [label: string, text: Prose][];
  /** In Python, unless it says otherwise. */
  example: { language?: string } & ({ code: string } | { before: string; after: string });
}

export interface Chapter {
  title: string;
  topics: Topic[];
}

function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

/** The topics in which each word of the query starts some word. Those that have it in their title come first. */
export function search(chapters: Chapter[], query: string): Chapter[] {
  const wanted = wordsIn(query);
  if (!wanted.length) return chapters;
  const has = (text: string): boolean => {
    const words = wordsIn(text);
    return wanted.every((start) => words.some((word) => word.startsWith(start)));
  };
  const all = chapters.flatMap(({ topics }) => topics);
  const named = all.filter(({ id, title }) => has(`${id} ${title}`));
  const mentioning = all.filter(
    (topic) => !named.includes(topic) && has([topic.title, topic.explanation, topic.remarks].join(' ')),
  );
  return [
    { title: 'By name', topics: named },
    { title: 'Mentioned in', topics: mentioning },
  ].filter(({ topics }) => topics.length);
}
