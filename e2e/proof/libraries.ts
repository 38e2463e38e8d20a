import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from '../corpus/files';
import { C_LIKE_LIBRARIES } from './c-like';
import { debian, npm } from './packages';

export interface Staged {
  /** The files to rewrite. */
  files: string[];
  /** A shell command that succeeds while the library is sound. */
  check: string;
  /** It must also print the same before and after. */
  comparesOutput?: boolean;
}

export interface Library {
  language: string;
  name: string;
  /** What vouches for the rewrites. */
  by: 'tests' | 'compiler' | 'same output' | 'same errors' | 'syntax check';
  /** Copies the library into an empty folder. */
  stage(folder: string): Staged;
}

const words = (text: string): string[] => text.trim().split(/\s+/);

/** `module`, or `module:suite` where the suite has another name. */
function python(entry: string): Library {
  const [name = '', suite = name] = entry.split(':');
  const stage = (folder: string): Staged => {
    const source = debian(
      'usr/lib/python3.11',
      'libpython3.11-minimal',
      'libpython3.11-stdlib',
      'libpython3.11-testsuite',
    );
    const item = readdirSync(source).find((file) => file === name || file === `${name}.py`) ?? name;
    cpSync(join(source, item), join(folder, item), { recursive: true });
    const files = filesIn(folder, /\.py$/);
    symlinkSync(join(source, 'test'), join(folder, 'test'));
    const isOurs = `import ${name}, os; assert ${name}.__file__.startswith(os.getcwd())`;
    const suites = suite.split(',').map((part) => `test.test_${part}`);
    return { files, check: `python3 -BS -c '${isOurs}' && python3 -BS -m unittest ${suites.join(' ')}` };
  };
  return { language: 'python', name, by: 'tests', stage };
}

/** The toolchain's own sources, swapped in through an overlay. */
function go(name: string): Library {
  const stage = (folder: string): Staged => {
    const source = join(execSync('go env GOROOT', { encoding: 'utf8' }).trim(), 'src', name);
    const names = readdirSync(source).filter((file) => /(?<!_test)\.go$/.test(file));
    for (const file of names) cpSync(join(source, file), join(folder, file));
    const overlay = {
      Replace: Object.fromEntries(names.map((file) => [join(source, file), join(folder, file)])),
    };
    writeFileSync(join(folder, 'overlay.json'), JSON.stringify(overlay));
    return {
      files: names.map((file) => join(folder, file)),
      check: `go test -short -vet=off -overlay overlay.json ${name}`,
    };
  };
  return { language: 'go', name, by: 'tests', stage };
}

/** Crates with no dependencies. Those whose tests have some are only compiled. */
function rust(name: string, by: 'tests' | 'compiler'): Library {
  const stage = (folder: string): Staged => {
    const registry = debian('usr/share/cargo/registry', `librust-${name}-dev`);
    cpSync(join(registry, readdirSync(registry)[0] ?? ''), folder, { recursive: true });
    const manifest = readFileSync(join(folder, 'Cargo.toml'), 'utf8');
    const edition = /^edition = "(\d+)"/m.exec(manifest)?.[1] ?? '2015';
    const features = [...manifest.matchAll(/^(std|alloc|unicode[\w-]*) = \[/gm)].map(
      ([, feature]) => `--cfg 'feature="${feature}"'`,
    );
    const compile = `rustc --edition ${edition} --cap-lints allow --crate-name subject ${features.join(' ')} src/lib.rs`;
    const check =
      by === 'tests'
        ? `${compile} --test -o tests.bin && ./tests.bin -q`
        : `${compile} --crate-type lib --emit metadata`;
    return { files: filesIn(join(folder, 'src'), /\.rs$/), check };
  };
  return { language: 'rust', name, by, stage };
}

/** The JDK's sources come without tests. */
function java(entry: string): Library {
  const [module] = entry.split('/');
  const stage = (folder: string): Staged => {
    execSync(`unzip -q ${debian('usr/lib/jvm/openjdk-17/lib/src.zip', 'openjdk-17-source')} '${entry}/*'`, {
      cwd: folder,
    });
    const check = `javac -nowarn -Xmaxerrs 20 --patch-module ${module}=${module} -d out $(find ${module} -name '*.java')`;
    return { files: filesIn(folder, /\.java$/), check };
  };
  return { language: 'java', name: entry, by: 'compiler', stage };
}

interface NodeLibrary {
  by: Library['by'];
  /** The folders to rewrite. */
  sources: string[];
  tools?: string[];
  /** `$ORIGINAL` is the package as published. */
  check: string;
}

function node(
  language: 'javascript' | 'typescript',
  spec: string,
  { by, sources, tools = [], check }: NodeLibrary,
): Library {
  const stage = (folder: string): Staged => {
    const source = npm(spec, ...tools);
    cpSync(source, folder, { recursive: true, filter: (path) => path !== join(source, 'node_modules') });
    const pattern = language === 'typescript' ? /(?<!\.(d|test))\.ts$/ : /\.js$/;
    const files = filesIn(folder, pattern).filter((file) =>
      sources.some((part) => file.startsWith(join(folder, part))),
    );
    symlinkSync(realpathSync(join(source, 'node_modules')), join(folder, 'node_modules'));
    const setting = `export ORIGINAL=${source} PATH="$PWD/node_modules/.bin:$PATH"`;
    return { files, check: `${setting}; ${check}`, comparesOutput: by !== 'tests' };
  };
  return { language, name: spec, by, stage };
}

const TSC =
  'tsc --noEmit --strict --skipLibCheck --target es2022 --module preserve --moduleResolution bundler --lib esnext,dom';

/** These packages have type errors as published, so the errors must stay the same, their places aside. */
function typeErrors(entry: string): string {
  return `${TSC} ${entry} | grep -o '^[^ ]*: error TS[0-9]*' | sed 's/([0-9,]*)//' | sort`;
}

/**
 * Test files that change zod's global state get a module graph each; the others share one. The test of
 * regular expressions for slow matching takes minutes and runs none of zod's logic.
 */
const ZOD_SUITE = `echo 'export default { resolve: { alias: [{ find: /^zod(.*)$/, replacement: process.cwd() + "/src$1/index.ts" }] } }' > vitest.config.mjs &&
  run() { vitest run --maxWorkers=1 --pool=threads --testTimeout=120000 --reporter=dot -t '^(?!.*redos)' "$@"; } &&
  global='config\\(|[tT]ype\\.prototype|setErrorMap|ocale|meta\\(|globalRegistry' &&
  run $(grep -rlE "$global" src --include='*.test.ts') &&
  for part in v3 v4/classic v4/mini; do run --no-isolate $(grep -rLE "$global" src/$part --include='*.test.ts') || exit 1; done`;

const EVERY_RULE = `node -e "
  const linter = new (require('./lib/api').Linter)();
  const rules = Object.fromEntries([...require('./lib/rules').keys()].map((id) => [id, 2]));
  const files = require('fs').readdirSync(process.env.ORIGINAL + '/lib', { recursive: true }).sort();
  for (const file of files.filter((name, index) => name.endsWith('.js') && index % 8 === 0)) {
    const text = require('fs').readFileSync(process.env.ORIGINAL + '/lib/' + file, 'utf8');
    console.log(JSON.stringify(linter.verify(text, { rules })));
  }" | sha256sum`;

/** Compiles every file in one process, which is all that `ruby -c` does. */
const rubyLibrary: Library = {
  language: 'ruby',
  name: 'standard library',
  by: 'syntax check',
  stage(folder) {
    cpSync(debian('usr/lib/ruby/3.1.0', 'libruby3.1'), folder, { recursive: true });
    const check = `ruby -W0 -e 'Dir["**/*.rb"].each { |file| RubyVM::InstructionSequence.compile_file(file) }'`;
    return { files: filesIn(folder, /\.rb$/), check };
  },
};

export const LIBRARIES: Library[] = [
  rubyLibrary,
  ...words(`
    argparse configparser difflib optparse plistlib textwrap calendar csv fractions gettext ipaddress json statistics
    tarfile zipfile email shlex pprint pickletools _strptime:strptime base64 quopri netrc getopt
    mimetypes html:htmlparser,html http:http_cookiejar,http_cookies urllib:urlparse,robotparser mailbox dataclasses
    tokenize wave aifc sunau cgi symtable pathlib ast graphlib gzip
  `).map(python),
  ...words(`
    encoding/json encoding/xml encoding/gob encoding/asn1 encoding/csv encoding/base32 encoding/base64 encoding/pem
    text/template text/template/parse text/scanner text/tabwriter html/template regexp regexp/syntax net/url net/mail
    net/textproto net/netip archive/tar archive/zip compress/flate compress/bzip2 compress/lzw go/parser go/printer
    go/scanner go/doc go/doc/comment go/constant go/types image/png image/jpeg image/gif image/draw mime mime/multipart
    math/big debug/dwarf debug/elf database/sql index/suffixarray flag
  `).map(go),
  ...words('regex-syntax httparse strsim unicode-width smallvec adler').map((name) => rust(name, 'tests')),
  ...words(
    'glob semver xml-rs base64 unicode-segmentation ryu arrayvec json xmlparser humantime rustc-demangle',
  ).map((name) => rust(name, 'compiler')),
  ...words(`
    java.base/java/time java.base/java/text java.base/java/net java.base/java/math java.base/java/util/regex
    java.base/java/util/zip java.base/java/util/concurrent java.base/sun/security/x509 java.base/sun/security/ssl
    java.desktop/javax/swing/text/html java.sql.rowset/com/sun/rowset
  `).map(java),
  node('typescript', 'zod@3.25.76', {
    by: 'tests',
    sources: ['src/v3', 'src/v4'],
    tools: ['vitest@3', 'typescript@5.8', 'recheck@4', '@web-std/file@3', '@types/node@20'],
    check: `${TSC} src/index.ts src/v4/index.ts src/v4-mini/index.ts && ${ZOD_SUITE}`,
  }),
  node('typescript', 'rxjs@7.8.1', {
    by: 'compiler',
    sources: ['src'],
    tools: ['typescript@5.8'],
    check: typeErrors('src/index.ts src/ajax/index.ts src/testing/index.ts'),
  }),
  node('typescript', 'mobx@6.13.5', {
    by: 'compiler',
    sources: ['src'],
    tools: ['typescript@5.8'],
    check: typeErrors('src/mobx.ts src/global.d.ts'),
  }),
  node('typescript', 'hls.js@1.5.17', {
    by: 'compiler',
    sources: ['src'],
    tools: ['typescript@5.8', 'eventemitter3@5', 'url-toolkit@2'],
    check: typeErrors('--noImplicitAny false src/hls.ts'),
  }),
  node('javascript', 'qs@6.13.0', {
    by: 'tests',
    sources: ['lib'],
    tools: words(
      'tape@5 mock-property@1 has-override-mistake@1 has-property-descriptors@1 has-symbols@1 iconv-lite@0.5 safer-buffer@2 es-value-fixtures@1 for-each@0.3 object-inspect@1',
    ),
    check: "tape 'test/**/*.js'",
  }),
  node('javascript', 'find-my-way@9.3.0', {
    by: 'tests',
    sources: ['index.js', 'lib'],
    tools: ['proxyquire@2', 'rfdc@1'],
    check: 'for file in test/*.test.js; do node $file || exit 1; done',
  }),
  node('javascript', 'fast-uri@3.0.6', {
    by: 'tests',
    sources: ['index.js', 'lib'],
    tools: ['tape@5', 'uri-js@4', 'ajv@8'],
    check: "tape 'test/*.test.js'",
  }),
  node('javascript', 'eslint@9.39.5', {
    by: 'same output',
    sources: ['lib'],
    check: `set -o pipefail; ${EVERY_RULE}`,
  }),
  ...C_LIKE_LIBRARIES,
];
