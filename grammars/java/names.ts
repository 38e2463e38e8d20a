import type { NameRules } from '../../src/engine/language/language';
import { anyOf, wordSet } from '../../src/engine/text/names';

export const javaNames: NameRules = {
  reserved: anyOf(`
    abstract assert boolean break byte case catch char class const continue default do double else enum extends
    false final finally float for goto if implements import instanceof int interface long native new null package
    private protected public return short static strictfp super switch synchronized this throw throws transient
    true try var void volatile while yield _ clone equals finalize hashCode notify notifyAll toString wait
    (get|set)[A-Z][a-z]+ (add|remove|put|retain)(All|First|Last) (read|write)(Object|Line|Bytes|Resolve|Replace|External)
    compareTo forEach\\w* removeIf replaceAll toArray getOrDefault (put|compute)If(Absent|Present) parallelStream
    getExactSizeIfKnown hasCharacteristics \\w+StackTrace getLocalizedMessage initCause addSuppressed`),
  // A helper is never named like what these leave to their subtypes to inherit: see `reserved`.
  familiarBases: wordSet(`
    Object Serializable Externalizable Cloneable RandomAccess Comparable Runnable Callable Closeable AutoCloseable
    Flushable Appendable Iterable Iterator ListIterator Enumeration Collection List Set Queue Deque Map Entry
    SortedSet SortedMap NavigableSet NavigableMap Spliterator ActionListener KeyListener MouseListener
    Throwable Exception RuntimeException IOException`),
};
