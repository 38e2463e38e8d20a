import { expose } from 'comlink';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { loadReader } from '../../grammars/load';
import { PROFILES } from '../engine/metrics/profiles';
import type { FileSurvey } from '../engine/survey/model';
import type { SourceFile } from '../engine/text/source';
import { EngineClient, type ClientOptions } from './client';
import { Endpoint } from './endpoint';
import type { WorkerLike } from './thread';

const NESTED = 'function deep(a) { if (a) { if (a.b) { if (a.c) { go(); } } } }\n';

const file = (path: string, text = NESTED): SourceFile => ({ path, language: 'javascript', text });

/** Long enough in all to be given to a pool. */
const folder = (count: number): SourceFile[] =>
  Array.from({ length: count }, (_, index) => file(`${index}.js`, `${NESTED}// ${'x'.repeat(10_000)}\n`));

let client: EngineClient;
afterEach(() => client.dispose());

/** Real endpoints behind real message ports. A file's first word can make its worker misbehave. */
function bench(options: Partial<ClientOptions> = {}) {
  const rig = { workers: [] as WorkerLike[], analysed: [] as string[], offline: false };

  function spawn(): WorkerLike {
    const { port1, port2 } = new MessageChannel();
    const worker = Object.assign(port1, { terminate: () => port2.close() });
    const endpoint = new Endpoint((id) =>
      rig.offline ? Promise.reject(new Error('offline')) : loadReader(id),
    );
    for (const method of ['inspect', 'update'] as const) {
      const real = endpoint.analyser[method].bind(endpoint.analyser);
      vi.spyOn(endpoint.analyser, method).mockImplementation((source: SourceFile) => {
        rig.analysed.push(source.text);
        if (source.text.startsWith('hang')) return new Promise<never>(() => undefined);
        if (source.text.startsWith('crash')) throw new WebAssembly.RuntimeError('unreachable');
        if (source.text.startsWith('throw')) throw new TypeError('no such node');
        return real(source) as never;
      });
    }
    expose(endpoint, port2);
    rig.workers.push(worker);
    return worker;
  }

  client = new EngineClient({
    spawn,
    poolSize: 2,
    poolThreshold: 150_000,
    limits: { work: 20_000, load: 20_000, answer: 20_000 },
    ...options,
  });
  return rig;
}

async function scanned(files: SourceFile[], signal?: AbortSignal): Promise<Map<string, FileSurvey>> {
  const found = new Map<string, FileSurvey>();
  await client.scan(files, {
    signal,
    onResults: (lot) => lot.forEach((survey) => found.set(survey.path, survey)),
  });
  return found;
}

const failures = (found: Map<string, FileSurvey>) =>
  [...found.values()].filter(({ failure }) => failure).map(({ path, failure }) => [path, failure]);

const nestingOf = async (path: string) =>
  (await client.explain({ path, key: 'deep' }))?.summary.metrics.nesting;

describe('typing', () => {
  test('only the latest text is analysed', async () => {
    const rig = bench();
    const texts = ['function a() {}', 'function ab() {}', 'function abc() {}'];
    const surveys = await Promise.all(texts.map((text) => client.update(file('a.js', text))));
    expect(surveys.map((survey) => survey?.functions[0]?.name)).toEqual([undefined, undefined, 'abc']);
    expect(new Set(rig.analysed)).toEqual(new Set(['function abc() {}']));
  });

  test('a hang on text that has been replaced is not waited out', async () => {
    const rig = bench({ limits: { work: 600_000, load: 20_000, answer: 500 } });
    const stuck = client.update(file('a.js', 'hang'));
    await vi.waitFor(() => expect(rig.analysed).toContain('hang'), 20_000);
    expect((await client.update(file('a.js')))?.functions[0]?.name).toBe('deep');
    expect(await stuck).toBeUndefined();
  });

  test('an edit during a scan wins over the scan', async () => {
    bench();
    const scan = scanned(folder(20));
    await client.update(file('19.js', 'function edited() {}'));
    expect((await scan).get('19.js')?.functions[0]?.name).not.toBe('deep');
    const held = (await client.surveys()).find(({ path }) => path === '19.js');
    expect(held?.functions[0]?.name).toBe('edited');
  });
});

describe('a scan', () => {
  test('gives the surveys that one worker gives, and leaves every file explainable', async () => {
    const rig = bench();
    const files = folder(30);
    const found = await scanned(files);
    expect(found.size).toBe(30);
    expect(rig.workers).toHaveLength(3);
    expect(await nestingOf('29.js')).toBe(3);
    expect(found.get('0.js')).toEqual(await client.update(files[0]!));
  });

  test('ends by revisiting files that depend on later ones', async () => {
    bench();
    const rust = (path: string, text: string) => ({ path, language: 'rust', text });
    const found = await scanned([
      rust('use.rs', 'fn name(k: Kind) -> u8 { match k { Kind::A => 1, _ => 2 } }'),
      rust('kind.rs', 'pub enum Kind { A, B, C }'),
    ]);
    expect(found.get('use.rs')?.functions[0]?.metrics.nesting).toBe(0);
  });

  test('can be cancelled, and a file that it missed can still be explained', async () => {
    bench();
    const controller = new AbortController();
    const scan = scanned(folder(30), controller.signal);
    controller.abort();
    expect((await scan).size).toBe(0);
    expect(await nestingOf('29.js')).toBe(3);
  });

  test('reports the files that hang, crash or throw, and no others', async () => {
    bench({ limits: { work: 1_500, load: 20_000, answer: 20_000 } });
    const bad = ['hang', 'crash', 'throw'].map((word) => file(`${word}.js`, word));
    const found = await scanned(folder(20).toSpliced(2, 0, ...bad));
    expect(found.size).toBe(23);
    expect(failures(found).sort()).toEqual([
      ['crash.js', 'The analyser crashed (RuntimeError: unreachable).'],
      ['hang.js', 'The analysis was stopped at the limit of 1.5 s for one file.'],
      ['throw.js', 'The analysis failed (TypeError: no such node).'],
    ]);
  });
});

describe('the primary worker', () => {
  test('is replaced when it dies in silence, with its files and its profile', async () => {
    const rig = bench({ limits: { work: 20_000, load: 20_000, answer: 1_000 } });
    await client.setProfile(PROFILES.find(({ name }) => name === 'strict')!);
    await client.update(file('typed.js'));
    await scanned(folder(20));
    rig.workers[0]!.terminate();
    expect(await client.surveys()).toHaveLength(21);
    expect((await client.update(file('new.js')))?.functions[0]?.flags[0]?.label).toBe('Nest:Mod');
  });

  test('outlives a file that crashes it', async () => {
    bench();
    await client.update(file('good.js'));
    expect((await client.update(file('bad.js', 'crash')))?.failure).toContain('crashed');
    await expect(nestingOf('bad.js')).rejects.toThrow('crashed');
    expect(await nestingOf('good.js')).toBe(3);
    expect((await client.update(file('bad.js')))?.failure).toBeUndefined();
  });
});

describe('grammars', () => {
  test('one that fails to load is tried again unasked', async () => {
    const late: FileSurvey[] = [];
    const rig = bench({ retryDelay: 10, onLateResults: (surveys) => late.push(...surveys) });
    rig.offline = true;
    expect((await client.update(file('a.js')))?.failure).toContain(
      'The JavaScript grammar could not be loaded',
    );
    rig.offline = false;
    await vi.waitFor(() => expect(late.at(-1)?.functions[0]?.name).toBe('deep'), 20_000);
    expect(await nestingOf('a.js')).toBe(3);
  });

  test('a missing one does not cost a worker for every file', async () => {
    const rig = bench();
    rig.offline = true;
    expect(failures(await scanned(folder(40)))).toHaveLength(40);
    expect(rig.workers.length).toBeLessThanOrEqual(3);
  });

  test('an unknown language is named', async () => {
    bench();
    const survey = await client.update({ path: 'a.cob', language: 'cobol', text: '' });
    expect(survey?.failure).toBe('This version of Untangle does not know the language “cobol”.');
  });
});
