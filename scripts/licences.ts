// Gathers the licence notices of all that the built page holds into one file beside it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const NOTICE_FILE = /^(licen[cs]e|copying|notice|thirdpartynotices)/i;
const PACKAGE_FOLDER = /node_modules\/(?:.*\/node_modules\/)?(?:@[^/]+\/)?[^/]+/;
const RULE = `\n\n${'='.repeat(80)}\n\n`;

/** The service worker is built after the notices are written, so its package is named here. */
const folders = new Set(['node_modules/workbox-precaching']);

function noticesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => NOTICE_FILE.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8').trim());
}

function describePackage(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return [`${name} ${version} (${license ?? 'see below'})`, ...noticesIn(folder)].join('\n\n');
}

/** A grammar or interpreter whose package lacks its author's notice has that notice in its own folder. */
function noticesUnder(parent: string): string[] {
  return readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => noticesIn(join(parent, name)));
}

/** Notes the packages in a bundle. Each worker is a bundle of its own, built before the page's. */
export function notePackages(): Plugin {
  return {
    name: 'note-packages',
    generateBundle(_, bundle) {
      const sources = Object.values(bundle).flatMap((output) =>
        output.type === 'chunk' ? output.moduleIds : output.originalFileNames,
      );
      for (const source of sources) {
        const folder = PACKAGE_FOLDER.exec(source.replace(process.cwd(), ''))?.[0];
        if (folder) folders.add(folder);
      }
    },
  };
}

export function writeLicences(): Plugin {
  return {
    name: 'write-licences',
    generateBundle() {
      const notices = ['.', ...[...folders].sort()].map(describePackage);
      // The byte-order mark tells the browser the encoding, which static hosts often do not.
      const source = `\uFEFF${[...notices, ...['grammars', 'src/runtimes'].flatMap(noticesUnder)].join(RULE)}\n`;
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
    },
  };
}
