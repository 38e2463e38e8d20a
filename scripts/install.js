// Installs what is missing: the packages, a browser with --browser, and the tests' compilers with --toolchains.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { findBrowser } from './browser.js';
import { missingToolchains, TOOLCHAINS } from './toolchains.js';

const STAMP = 'node_modules/.untangle-installed';

function succeeds(command) {
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

function installPackages() {
  const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === wanted) return;
  if (!succeeds('npm ci --include=dev')) fail('Could not install the packages: see the output above.');
  writeFileSync(STAMP, wanted);
}

async function installBrowser() {
  const { chromium } = await import('@playwright/test');
  if (findBrowser() || existsSync(chromium.executablePath())) return;
  if (succeeds('npx playwright install chromium')) return;
  if (
    process.getuid?.() === 0 &&
    succeeds('apt-get update && apt-get install -y --no-install-recommends chromium chromium-headless-shell')
  )
    return;
  fail('No browser for the tests. Install Chromium, or set UNTANGLE_BROWSER to its path.');
}

function installToolchains() {
  const wanted = () => missingToolchains().map((extension) => TOOLCHAINS[extension].debian);
  const packages = wanted().join(' ');
  if (!packages) return;
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  succeeds(`${sudo}apt-get update && ${sudo}apt-get install -y --no-install-recommends ${packages}`);
  if (wanted().length)
    fail(`The tests need these toolchains, by their Debian names: ${wanted().join(', ')}.`);
}

installPackages();
if (process.argv.includes('--toolchains')) installToolchains();
if (process.argv.includes('--browser')) await installBrowser();
