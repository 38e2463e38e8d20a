import type { NameRules } from '../../src/engine/language/language';
import { wordSet } from '../../src/engine/text/names';

export const javaNames: NameRules = {
  // A helper is never named like what these leave to their subtypes to inherit: see `reserved`.
  familiarBases: wordSet(`
    Object Serializable Externalizable Cloneable RandomAccess Comparable Runnable Callable Closeable AutoCloseable
    Flushable Appendable Iterable Iterator ListIterator Enumeration Collection List Set Queue Deque Map Entry
    SortedSet SortedMap NavigableSet NavigableMap Spliterator ActionListener KeyListener MouseListener
    Throwable Exception RuntimeException IOException`),
};
