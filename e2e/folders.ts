// Files on disk for the tests of the page's input and of the command.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test as base } from '@playwright/test';

/** A number stands for a file of that many bytes, which takes no room on disk. */
export type Files = Record<string, string | Uint8Array | number>;

export function write(folder: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    const file = join(folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, typeof content === 'number' ? '' : content);
    if (typeof content === 'number') truncateSync(file, content);
  }
}

export function git(folder: string, args: string[], input?: Buffer): string {
  const settings = [
    'user.name=test',
    'user.email=test@example.com',
    'core.autocrlf=false',
    'commit.gpgsign=false',
  ];
  const all = [...settings.flatMap((setting) => ['-c', setting]), ...args];
  return execFileSync('git', all, { cwd: folder, input, encoding: 'utf8', stdio: 'pipe' });
}

/** Gives each test an empty `folder` named `shop`, outside any repository. */
export const test = base.extend<{ folder: string }>({
  folder: async ({ browserName }, use) => {
    const parent = mkdtempSync(join(tmpdir(), `untangle-${browserName}-`));
    mkdirSync(join(parent, 'shop'));
    await use(join(parent, 'shop'));
    rmSync(parent, { recursive: true });
  },
});

/** A Python hotspot that guard clauses flatten. */
export function pyramid(name: string): string {
  return `# Café orders
def ${name}(order):
    if order.open:
        log(order)
        if order.paid:
            book(order)
            if order.packed:
                weigh(order)
                if order.address:
                    label(order)
                    if order.courier:
                        notify(order)
                        send(order)
                        close(order)
`;
}

export function inWindows1252(text: string): Buffer {
  return Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1');
}
