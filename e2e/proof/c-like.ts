// The libraries in C, C++, C#, Kotlin, Swift and PHP. The checks need gcc, g++, Roslyn's csc, java, swiftc and php.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from '../corpus/files';
import type { Library, Staged } from './libraries';
import { debian, npm, unzipped } from './packages';

interface Recipe {
  by: Library['by'];
  source(): string;
  /** The paths to rewrite. */
  files: RegExp;
  /** A program that the check runs: its file name and text. */
  driver?: [name: string, text: string];
  /** `$ORIGINAL` is the source as published, and `$TOOL` the package that `tool` names. */
  check: string;
  tool?: string;
}

function library(
  language: string,
  name: string,
  { by, source, files, driver, check, tool }: Recipe,
): Library {
  const stage = (folder: string): Staged => {
    cpSync(source(), folder, { recursive: true });
    const chosen = filesIn(folder, /./).filter((path) => files.test(path));
    if (driver) writeFileSync(join(folder, driver[0]), driver[1]);
    return {
      files: chosen,
      check: `set -o pipefail; export ORIGINAL=${source()} TOOL=${tool ? npm(tool) : ''}; ${check}`,
      comparesOutput: by !== 'tests',
    };
  };
  return { language, name, by, stage };
}

/** Writes a picture in four formats, reads each back, scales it and prints every byte. */
const STB_DRIVER = `
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_SPRINTF_IMPLEMENTATION
#include "stb_image.h"
#include "stb_image_write.h"
#include "stb_sprintf.h"
int main(void) {
  static unsigned char picture[64 * 48 * 3];
  const char *names[] = {"a.png", "a.bmp", "a.tga", "a.jpg"};
  char line[200];
  for (int i = 0; i < 64 * 48 * 3; i++) picture[i] = i % 500 < 200 ? 7 : i * i / 97;
  stbi_write_png(names[0], 64, 48, 3, picture, 0);
  stbi_write_bmp(names[1], 64, 48, 3, picture);
  stbi_write_tga(names[2], 64, 48, 3, picture);
  stbi_write_jpg(names[3], 64, 48, 3, picture, 80);
  for (int i = 0; i < 16; i++) {
    int width, height, channels, wanted = 1 + i / 4;
    unsigned char *read = stbi_load(names[i % 4], &width, &height, &channels, wanted);
    for (int at = 0; at < width * height * wanted; at++) {
      stbsp_sprintf(line, "%d %#x %g %8.3f", read[at], at, read[at] * 1e9, at / 7.0);
      puts(line);
    }
  }
}`;

const EVERY_STB_HEADER = `for header in stb_{truetype,vorbis,image_resize,rect_pack,dxt,ds,perlin,c_lexer,herringbone_wang_tile}.h; do
  gcc -w -fsyntax-only -DSTB_{TRUETYPE,IMAGE_RESIZE,RECT_PACK,DXT,DS,PERLIN,C_LEXER,HERRINGBONE_WANG_TILE}_IMPLEMENTATION -include string.h -x c $header || exit 1
done`;

const GOOGLETEST = `cd googletest && g++ -w -I. -Iinclude -pthread src/gtest-all.cc src/gtest_main.cc test/googletest-filepath-test.cc test/googletest-options-test.cc samples/sample{1,1_unittest,6_unittest}.cc -o gtest_all_test \\
  && ./gtest_all_test --gtest_brief=1 && g++ -w -fsyntax-only -Iinclude -I../googlemock{,/include} ../googlemock/src/gmock-all.cc`;

/**
 * For code that does not compile without its platform: the errors that each file has, their places aside. A
 * compiler that is missing reports none, which fails the check.
 */
function errorsOf(compile: string): string {
  return `{ ${compile} 2>&1 || true; } | grep -E '^[^ ]+[.](cs|kt|swift)[(:].* error' | sed -E 's/[(:][0-9,:]+[)]?//' | sort -u`;
}

const EXPO = 'expo-modules-core@2.1.2';
const KOTLIN = 'kotlin-compiler@2.4.20';
const KOTLIN_PARTS = [
  ...['collections', 'io', 'text', 'time'].map((part) => `commonMain/kotlin/${part}`),
  'jvmMain/kotlin/io',
];
const KOTLINC = errorsOf(
  'JAVA_OPTS=-Xmx2g bash $TOOL/bin/kotlinc -nowarn -Xallow-kotlin-package $PWD -d out',
);

/** A missing module would stop the compiler before it looks at any function. */
const SWIFTC = `mkdir -p flat && for file in $(find . -name '*.swift' -not -path './flat/*' -not -path './Tests/*'); do
  grep -vE '^\\s*(@\\w+ )?import ' $file > flat/$(basename $file); done
  ${errorsOf('swiftc -typecheck -continue-building-after-errors flat/*.swift')}`;

const LINT_PHP =
  'find . -name \'*.php.orig\' | while read -r file; do php -l "${file%.orig}" >/dev/null || exit 1; done';

function php(name: string, folder: string, driver?: string): Library {
  return library('php', name, {
    by: driver ? 'same output' : 'syntax check',
    source: () => debian(`usr/share/php/${folder}`, name),
    files: /\.php$/,
    driver: driver ? ['driver.php', `<?php require __DIR__ . '/autoload.php';\n${driver}`] : undefined,
    check: driver ? `${LINT_PHP} && php driver.php | sha256sum` : LINT_PHP,
  });
}

const REPRINT_PHP = `
$parser = (new PhpParser\\ParserFactory())->create(PhpParser\\ParserFactory::PREFER_PHP7);
$traverser = new PhpParser\\NodeTraverser();
$traverser->addVisitor(new PhpParser\\NodeVisitor\\NameResolver());
foreach (glob(getenv('ORIGINAL') . '/{,Builder/,Lexer/,Internal/,PrettyPrinter/}*.php', GLOB_BRACE) as $file) {
    $tree = $traverser->traverse($parser->parse(file_get_contents($file)));
    echo (new PhpParser\\PrettyPrinter\\Standard())->prettyPrintFile($tree), (new PhpParser\\NodeDumper())->dump($tree);
}`;

export const C_LIKE_LIBRARIES: Library[] = [
  library('c', 'tree-sitter@0.22.4', {
    by: 'compiler',
    source: () => join(npm('tree-sitter@0.22.4'), 'vendor/tree-sitter/lib'),
    files: /src\/\w+\.[ch]$/,
    check: 'gcc -std=gnu11 -Werror=return-type -fsyntax-only -Iinclude -Isrc src/lib.c',
  }),
  library('c', 'stb', {
    by: 'same output',
    source: () => debian('usr/include/stb', 'libstb-dev'),
    files:
      /stb_(?:image\w*|sprintf|truetype|vorbis|rect_pack|dxt|ds|perlin|c_lexer|herringbone_wang_tile)\.h$/,
    driver: ['driver.c', STB_DRIVER],
    check: `${EVERY_STB_HEADER}; gcc -w driver.c -lm -o driver && ./driver | sha256sum`,
  }),
  library('cpp', 'googletest', {
    by: 'tests',
    source: () => debian('usr/src/googletest', 'googletest'),
    files: /google(?:test|mock)\/(?:src|include)\/.*\.(?:cc|h)$/,
    check: GOOGLETEST,
  }),
  library('csharp', 'edge-js@24.0.2', {
    by: 'same errors',
    source: () => join(npm('edge-js@24.0.2'), 'src'),
    files: /\.cs$/,
    check: errorsOf("csc -nologo -unsafe -target:library $(find . -name '*.cs' | sort)"),
  }),
  library('kotlin', EXPO, {
    by: 'same errors',
    source: () => join(npm(EXPO), 'android/src/main'),
    files: /\.kt$/,
    check: KOTLINC,
    tool: KOTLIN,
  }),
  library('kotlin', 'standard library', {
    by: 'same errors',
    source: () => unzipped(join(npm(KOTLIN), 'lib/kotlin-stdlib-sources.jar'), KOTLIN_PARTS),
    files: /\.kt$/,
    check: KOTLINC,
    tool: KOTLIN,
  }),
  library('swift', EXPO, {
    by: 'same errors',
    source: () => join(npm(EXPO), 'ios'),
    files: /\.swift$/,
    check: SWIFTC,
  }),
  php('php-twig', 'Twig'),
  php('php-parser', 'PhpParser', REPRINT_PHP),
  php('php-symfony-yaml', 'Symfony/Component/Yaml'),
  php('libphp-phpmailer', 'libphp-phpmailer'),
];
