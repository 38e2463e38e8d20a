import type { Outline } from '../../src/engine/outline/outline';
import { findAll, walk } from '../../src/engine/outline/walk';
import { sole } from '../../src/engine/text/collections';

/** The standard library's common exceptions, under their direct superclasses. */
const SUBCLASSES: Record<string, string> = {
  Throwable: 'Exception Error',
  Error: 'AssertionError LinkageError VirtualMachineError',
  VirtualMachineError: 'InternalError OutOfMemoryError StackOverflowError',
  LinkageError: 'NoClassDefFoundError ExceptionInInitializerError UnsatisfiedLinkError',
  Exception:
    'RuntimeException IOException InterruptedException ReflectiveOperationException CloneNotSupportedException ' +
    'SQLException ParseException TimeoutException ExecutionException URISyntaxException',
  RuntimeException:
    'ArithmeticException ArrayStoreException ClassCastException IllegalArgumentException IllegalStateException ' +
    'IndexOutOfBoundsException NullPointerException UnsupportedOperationException SecurityException ' +
    'NoSuchElementException ConcurrentModificationException UncheckedIOException MissingResourceException',
  IllegalArgumentException: 'NumberFormatException InvalidPathException',
  IndexOutOfBoundsException: 'ArrayIndexOutOfBoundsException StringIndexOutOfBoundsException',
  IOException:
    'FileNotFoundException EOFException MalformedURLException UnknownHostException SocketException ' +
    'UnsupportedEncodingException InterruptedIOException FileSystemException',
  InterruptedIOException: 'SocketTimeoutException',
  SocketException: 'ConnectException',
  FileSystemException: 'NoSuchFileException FileAlreadyExistsException AccessDeniedException',
  ReflectiveOperationException:
    'ClassNotFoundException IllegalAccessException InstantiationException InvocationTargetException ' +
    'NoSuchFieldException NoSuchMethodException',
};

const SUPERCLASS = new Map(
  Object.entries(SUBCLASSES).flatMap(([base, names]) =>
    names.split(' ').map((name) => [name, base] as const),
  ),
);

function superclassOf(type: string, outline: Outline): string | undefined {
  const declared = findAll(outline.root, 'type', walk).filter(({ name }) => name === type);
  if (declared.length) return sole(declared)?.bases[0];
  const imports = findAll(outline.root, 'import', walk).flatMap(({ imported }) => imported);
  const isForeign = imports.some(({ name, source }) => name === type && !source.startsWith('java.'));
  return isForeign ? undefined : SUPERCLASS.get(type);
}

/** A type's superclasses, nearest first. The list ends in `Throwable` when all of them are known. */
export function superclassesOf(type: string, outline: Outline): string[] {
  const chain: string[] = [];
  let base = superclassOf(type, outline);
  for (; base && !chain.includes(base); base = superclassOf(base, outline)) chain.push(base);
  return chain;
}
