// The paths that git tracks. isomorphic-git reads only version 2 of the index, and refuses odd names.

const SIGNATURE = 0x44495243;
const HEADER_BYTES = 12;
/** Times, mode, owner and size stand before an entry's hash. */
const STATUS_BYTES = 40;
/** SHA-1 or SHA-256. The index does not say which, but its name lengths add up for only one. */
const HASH_BYTES = [20, 32];
const EXTENDED = 0x4000;
const NAME_LENGTH = 0xfff;
const PREFIXED_VERSION = 4;
const MODE_OFFSET = 24;
const LINK_MODE = 0o120000;

export interface Tracked {
  path: string;
  isLink: boolean;
}

class IndexReader {
  private readonly view: DataView;
  private at = HEADER_BYTES;
  private name = new Uint8Array();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly hashBytes: number,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  entries(): Tracked[] {
    if (this.view.getUint32(0) !== SIGNATURE) throw new RangeError('It is no index.');
    const isPrefixed = this.view.getUint32(4) === PREFIXED_VERSION;
    const decoder = new TextDecoder();
    const entries: Tracked[] = [];
    for (let left = this.view.getUint32(8); left > 0; left--) {
      const isLink = this.view.getUint32(this.at + MODE_OFFSET) === LINK_MODE;
      entries.push({ path: decoder.decode(this.next(isPrefixed)), isLink });
    }
    return entries;
  }

  /** In version 4 a name gives how much to drop from the last one, then what to add. Before, it is padded. */
  private next(isPrefixed: boolean): Uint8Array {
    const start = this.at;
    const flags = this.view.getUint16(start + STATUS_BYTES + this.hashBytes);
    this.at += STATUS_BYTES + this.hashBytes + (flags & EXTENDED ? 4 : 2);
    const kept = this.name.subarray(0, isPrefixed ? this.name.length - this.number() : 0);
    const end = this.bytes.indexOf(0, this.at);
    this.name = new Uint8Array(kept.length + end - this.at);
    this.name.set(kept);
    this.name.set(this.bytes.subarray(this.at, end), kept.length);
    if (Math.min(this.name.length, NAME_LENGTH) !== (flags & NAME_LENGTH))
      throw new RangeError('A name is not of its length.');
    this.at = isPrefixed ? end + 1 : end + 8 - ((end - start) % 8);
    return this.name;
  }

  private number(): number {
    for (let value = 0; ; value = (value + 1) * 0x80) {
      const byte = this.view.getUint8(this.at++);
      value += byte & 0x7f;
      if (byte < 0x80) return value;
    }
  }
}

/** None, if the index is damaged. */
export function entriesInIndex(bytes: Uint8Array): Tracked[] {
  const readings = HASH_BYTES.map((hashBytes) => {
    try {
      return new IndexReader(bytes, hashBytes).entries().filter(({ path }) => path);
    } catch {
      return [];
    }
  });
  return readings.find((entries) => entries.length > 0) ?? [];
}
