import { spawnSync } from 'node:child_process';

/** By file extension, or the name of a tool: how to tell that a toolchain is there, its Debian package, and how it runs a file. */
export const TOOLCHAINS = {
  '.js': { probe: 'node --version', run: 'node FILE' },
  '.py': { probe: 'python3 --version', debian: 'python3', run: 'python3 FILE' },
  pytest: {
    probe: 'python3 -m pytest --version',
    debian: 'python3-pytest',
    run: 'python3 -m pytest -q FILE',
  },
  '.go': { probe: 'go version', debian: 'golang-go', run: 'go run FILE' },
  '.java': {
    probe: 'javac -version',
    debian: 'default-jdk-headless',
    run: 'java -XX:TieredStopAtLevel=1 FILE',
  },
  '.rs': {
    probe: 'rustc --version',
    debian: 'rustc',
    run: 'rustc --edition 2021 --crate-name a -A warnings -o a.out FILE && ./a.out',
  },
  '.c': { probe: 'gcc --version', debian: 'gcc', run: 'gcc -w -o a.out FILE -lm && ./a.out' },
  '.cpp': { probe: 'g++ --version', debian: 'g++', run: 'g++ -std=c++20 -w -o a.out FILE && ./a.out' },
  '.cs': { probe: 'mcs --version', debian: 'mono-mcs', run: 'mcs -warn:0 -out:a.exe FILE && mono a.exe' },
  '.php': { probe: 'php --version', debian: 'php-cli', run: 'php FILE' },
  '.rb': { probe: 'ruby --version', debian: 'ruby', run: 'ruby FILE' },
};

/** The extensions whose toolchain is not on this machine. */
export function missingToolchains() {
  return Object.keys(TOOLCHAINS).filter(
    (extension) => spawnSync(TOOLCHAINS[extension].probe, { shell: true }).status !== 0,
  );
}
