// Fetches other people's code from its packages into a cache outside the repository.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'untangle-proof');

function cached(name: string, command: string): string {
  const folder = join(CACHE, name.replace(/[^\w.+-]+/g, '_'));
  if (existsSync(folder)) return folder;
  mkdirSync(CACHE, { recursive: true });
  const work = mkdtempSync(join(CACHE, 'fetching-'));
  try {
    execSync(command, { cwd: work, stdio: 'pipe' });
    renameSync(work, folder);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
  return folder;
}

/** Debian packages, unpacked side by side. Gives the folder `inner` of the result. */
export function debian(inner: string, ...packages: string[]): string {
  const command = `apt-get download ${packages.join(' ')} && for file in *.deb; do dpkg -x "$file" . && rm "$file"; done`;
  return join(cached(packages.join('+'), command), inner);
}

/** An npm package, with its dependencies and `testTools` in a node_modules beside it. */
export function npm(spec: string, ...testTools: string[]): string {
  const command = [
    'echo {} > package.json',
    `npm install --ignore-scripts --legacy-peer-deps --no-audit ${spec} ${testTools.join(' ')}`,
    `tar -xzf "$(npm pack --silent ${spec})"`,
    'ln -s "../node_modules" package/node_modules',
  ];
  return join(cached([spec, ...testTools].join('+'), command.join(' && ')), 'package');
}

/** Some folders of a zip file. */
export function unzipped(archive: string, folders: string[]): string {
  return cached(
    basename(archive),
    `unzip -q ${archive} ${folders.map((folder) => `'${folder}/*'`).join(' ')}`,
  );
}
