// The error table, findings and drafts in C, C++, C# and PHP.
import { expect, test } from 'vitest';
import { extractFunction } from '../src/engine/techniques/rules/extract-function';
import { parameterObject } from '../src/engine/techniques/rules/parameter-object';
import { dedent, rewriteWith } from './testing';
import { findingsIn } from './testing-design';
import { reviewOf } from './testing-errors';

test('c: failed calls and error codes are error conditions', async () => {
  const { errors } = await reviewOf(
    'c',
    `
    int subject(const char *path) {
      FILE *in = fopen(path, "r");
      if (!in) { perror("open"); return -1; }
      if (size > MOST) return -E2BIG;
      return 0;
    }
  `,
  );
  expect(errors.rows.map(({ condition }) => condition)).toEqual([
    'Errors from `fopen`',
    'Fails with `E2BIG`',
  ]);
});

test('csharp: like handlers are joined by a filter', async () => {
  const sample = `
    class Loader {
      void Load() {
        try {
          Run();
        } catch (IOException e) {
          Log(e);
        } catch (FormatException e) {
          Log(e);
        }
      }
    }
  `;
  const seen = await reviewOf('csharp', sample, { key: 'Loader.Load' });
  expect(seen.after()).toContain(
    '} catch (Exception e) when (e is IOException || e is FormatException) {\n      Log(e);\n    }\n  }',
  );
});

test('php: handlers that differ in a message are joined', async () => {
  const seen = await reviewOf(
    'php',
    `
    function subject() {
      try {
        run();
      } catch (ParseError $e) {
        error_log('The file could not be parsed');
        rollBack();
        releaseLock();
        throw $e;
      } catch (RangeError $e) {
        error_log('A value is out of range');
        rollBack();
        releaseLock();
        throw $e;
      }
    }
  `,
  );
  expect(seen.after()).toBe(
    dedent(`
    function subject() {
      try {
        run();
      } catch (ParseError | RangeError $e) {
        $message = match (true) {
          $e instanceof ParseError => 'The file could not be parsed',
          default => 'A value is out of range',
        };
        error_log($message);
        rollBack();
        releaseLock();
        throw $e;
      }
    }
  `),
  );
});

test('c: an assignment in another branch of an #if overwrites nothing', async () => {
  const sample = (between: string): string => `
    void subject(void) {
      int port;
    #ifdef TEST
      port = 8080;
    ${between}
      port = 443;
    #endif
      use(port);
    }
  `;
  const idsIn = async (text: string): Promise<string[]> => (await findingsIn('c', text)).map(({ id }) => id);
  expect(await idsIn(sample(''))).toContain('useless-assignment');
  expect(await idsIn(sample('#else'))).not.toContain('useless-assignment');
});

test.each([
  [
    'c',
    'void subject(int n) {\n  char line[80];\n  start(line);\n  fill(line, n);\n  send(line);\n  stop();\n}\n',
    'static void name_this(int n, char *line) {',
  ],
  [
    'cpp',
    'void subject(int n) {\n  std::string line;\n  start(line);\n  line.resize(n);\n  send(line);\n  stop();\n}\n',
    'static void name_this(int n, std::string& line) {',
  ],
  [
    'csharp',
    'async Task subject(int n) {\n  var line = "";\n  Start(line);\n  await Fill(line, n);\n  Send(line);\n  Stop();\n}\n',
    'async Task NameThis(int n, string line) {',
  ],
  [
    'php',
    'function subject(int $n) {\n  $line = [];\n  start($line);\n  $line[] = $n;\n  send($line);\n  stop($line);\n}\n',
    '$line = name_this($n, $line);',
  ],
])('%s: a helper gets what crosses into it', async (language, sample, expected) => {
  const { after, declined, sketch } = await rewriteWith(extractFunction, language, sample, { lines: [4, 5] });
  expect(after ?? declined).toContain(expected);
  expect(sketch?.exact).toBe(language === 'php');
});

test.each([
  [
    'c',
    'void subject(int id, const char *street, const char *city, const char *zip, int weight, int fragile) {\n  print(street, city, zip);\n}\n',
    'print(address.street, address.city, address.zip);',
  ],
  [
    'php',
    '<?php\nfunction subject($id, $street, $city, $zip, $weight, $fragile) {\n  show($street, $city, $zip);\n}\n',
    'show($address->street, $address->city, $address->zip);',
  ],
])('%s: parameters that belong together are drafted as a type', async (language, sample, expected) => {
  const { after, declined } = await rewriteWith(parameterObject, language, sample);
  expect(after ?? declined).toContain(expected);
});
