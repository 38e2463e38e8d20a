// What a workspace file and a lesson file share: JSON that says what it is in its `format` field.
import * as v from 'valibot';
import { FormatError } from './format';

export type OpenedFile = Pick<File, 'name' | 'size' | 'arrayBuffer'>;

interface FileKind<Envelope> {
  /** As in "a lesson file". */
  noun: string;
  maxMegabytes: number;
  envelope: v.GenericSchema<unknown, Envelope>;
  /** Whether text that cannot be read was once such a file. */
  isMarked(text: string): boolean;
}

/** The file's outermost fields, or a `FormatError`. `subject` opens the sentence of an error. */
export async function openEnvelope<Envelope>(
  file: OpenedFile,
  { noun, maxMegabytes, envelope, isMarked }: FileKind<Envelope>,
  subject: string,
): Promise<Envelope> {
  if (file.size > maxMegabytes * 2 ** 20) {
    throw new FormatError('too-large', `${subject} is over the limit of ${maxMegabytes} MB for a ${noun}.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { decode } = await import('../intake/decode');
  let text = '';
  try {
    text = decode(bytes).text;
    return v.parse(envelope, JSON.parse(text));
  } catch {
    const fault = isMarked(text) ? 'is cut short or damaged' : `is not an Untangle ${noun}`;
    throw new FormatError('damaged', `${subject} ${fault}.`);
  }
}
