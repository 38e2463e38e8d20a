/**
 * A short hash that tells whether a text has changed. Ticks are stored with it, so its values must
 * stay the same from release to release.
 */
export function fingerprint(text: string): string {
  // Two FNV-1a style lanes with different multipliers, and the length.
  let first = 0x811c9dc5;
  let second = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    first = Math.imul(first ^ unit, 0x01000193);
    second = Math.imul(second ^ unit, 0x5bd1e995) ^ (second >>> 15);
  }
  return [text.length, first >>> 0, second >>> 0].map((part) => part.toString(36)).join('-');
}
