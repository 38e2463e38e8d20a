import { describe, expect, it } from 'vitest';
import { loadReader } from '../../../../grammars/load';
import { reviewOf, type Seen } from '../../../../grammars/testing-errors';
import { Analyser } from '../../analyser';
import type { DraftRequest } from '../../findings/model';
import { DEFAULT_PROFILE } from '../../metrics/profiles';
import { functionSection } from '../../report/function-section';
import { jsonOf } from '../../report/json';
import { emptyNotes } from '../../verdict/notes';
import { isHeldBack, remainingIn } from './gate';
import { tickIdOf } from './item';

const JOINABLE =
  'def subject(p):\n  try:\n    load(p)\n  except OSError:\n    undo()\n  except ValueError:\n    undo()\n';
const states = ({ checklist }: Seen) => checklist.transformation.map(({ state }) => state);
const tickingAll = ({ checklist, fingerprint }: Seen) => ({
  ticks: Object.fromEntries(
    remainingIn(checklist.transformation).map((item) => [tickIdOf(item), fingerprint]),
  ),
});

describe('the checklist', () => {
  it('is about a design draft once that is under review', async () => {
    const analyser = new Analyser(loadReader);
    const text =
      'CONFIG = load_config()\ndef tax(net):\n  return net * CONFIG["tax"]\ndef main():\n  print(tax(1))\n';
    await analyser.update({ path: 'a.py', language: 'python', text });
    const id = { path: 'a.py', key: 'tax' };
    const left = async (draft?: DraftRequest) => {
      const { checklist } = (await analyser.explain(id, { notes: emptyNotes(), draft }))!;
      return remainingIn(checklist.transformation).map((item) => `${item.id} ${item.state}`);
    };
    expect(await left()).toEqual([]);
    expect(await left({ ...id, technique: 'reject-dependency', global: 'CONFIG' })).toEqual([
      'fewer-places open',
      'interfaces open',
      'callers open',
      'less-context open',
    ]);
  });

  it('has nothing to do for a clean function', async () => {
    const clean = await reviewOf(
      'python',
      'def subject(n):\n  if n < 0:\n    raise ValueError("negative")\n  return fetch(n)',
    );
    expect(clean.errors.rows).toMatchObject([{ technique: 'expose', gate: 'PASS', wantsAttention: false }]);
    expect(clean.checklist.complete).toBe(true);
    expect(states(await reviewOf('python', 'def subject(n):\n  return n'))).toEqual(
      Array(8).fill('not-applicable'),
    );
  });

  it('measures what it can, and holds the sketch back for the rest', async () => {
    const seen = await reviewOf('python', JOINABLE);
    const [yes, no] = ['measured', 'not-applicable'];
    expect(states(seen)).toEqual([yes, yes, yes, yes, no, no, yes, 'open']);
    expect(seen.checklist.transformation[6]!.evidence).toBe('Handlers would go from 2 to 1.');
    expect(isHeldBack({ technique: 'aggregate' }, seen.checklist)).toBe(true);
    expect(isHeldBack({ technique: 'parameter-object' }, seen.checklist)).toBe(true);
    expect(isHeldBack({ technique: 'guard-clause' }, seen.checklist)).toBe(false);
    const lesson = await reviewOf('python', JOINABLE, { gateEverySketch: true });
    expect(isHeldBack({ technique: 'guard-clause' }, lesson.checklist)).toBe(true);
  });

  it('keeps a tick through comments and layout, and lets it go stale with the code', async () => {
    const own = tickingAll(await reviewOf('python', JOINABLE));
    expect(
      (await reviewOf('python', JOINABLE.replace('(p)\n', '( p )  # read\n'), { own })).checklist.complete,
    ).toBe(true);
    const edited = await reviewOf('python', JOINABLE.replace('load', 'read'), { own });
    expect([states(edited)[7], edited.checklist.complete]).toEqual(['stale', false]);
  });

  it('waits for open questions, which no tick replaces', async () => {
    const sample = 'def remove(k):\n  if k not in m:\n    raise KeyError(k)\n  del m[k]';
    const own = tickingAll(await reviewOf('python', sample, { key: 'remove' }));
    expect(states(await reviewOf('python', sample, { key: 'remove', own })).slice(0, 3)).toEqual(
      Array(3).fill('waiting'),
    );
  });

  it('fails on a failed gate, which the user can overrule in the open', async () => {
    const sample = 'def subject():\n  sys.exit("no port")';
    const failing = await reviewOf('python', sample);
    expect(states(failing)[2]).toBe('failed');
    const overruled = await reviewOf('python', sample, { own: tickingAll(failing) });
    expect([states(overruled)[2], overruled.checklist.complete]).toEqual(['overruled', true]);
  });

  it.each([
    ['load_and_save', 'failed'],
    ['order_brand', 'measured'],
  ])('reads the name %s before a merge', async (key, state) => {
    const { checklist } = await reviewOf('python', `def ${key}():\n  pass`, { key });
    expect(checklist.beforeMerge.find(({ id }) => id === 'names')?.state).toBe(state);
  });

  it.each([
    ['from sample import subject\ndef go():\n  subject()', 'failed'],
    ['import os', 'measured'],
  ])('looks for a cycle through a file that says %j', async (other, state) => {
    const { checklist } = await reviewOf('python', 'from other import go\ndef subject():\n  go()', {
      others: { 'other.py': other },
    });
    expect(checklist.beforeMerge.find(({ id }) => id === 'import-cycle')?.state).toBe(state);
  });

  it('leaves the edits in JSON, among the sketches and under the level’s name', async () => {
    const detail = await reviewOf('python', JOINABLE);
    const file = { path: detail.path, language: 'python', text: JOINABLE };
    const survey = { ...file, fingerprint: '', lineCount: 7, functions: [detail.summary], syntaxErrors: [] };
    const files = [{ file, survey, details: new Map([['subject', detail]]), simplest: new Map() }];
    const report = JSON.parse(
      [
        ...jsonOf({ format: 'json', all: true, profile: DEFAULT_PROFILE, skipped: [], files, findings: [] }),
      ].join(''),
    );
    expect(report.files[0].functions[0]).toMatchObject({
      sketches: [{ technique: 'aggregate', exact: true }],
      errors: [{ technique: 'aggregate', gate: 'PASS', handlers: { before: 2, after: 1 } }],
      checklist: { complete: false },
    });
  });

  it('is exported with the walk, and with the code only once it is complete', async () => {
    const before = await reviewOf('python', JOINABLE);
    const held = functionSection(before, {}, () => JOINABLE);
    expect(held).toContain('- Mask, no sign: It is dealt with here already');
    expect(held).toContain('Handlers: 2 before, 1 after.');
    expect(held).not.toContain('except (OSError, ValueError)');
    const done = functionSection(
      await reviewOf('python', JOINABLE, { own: tickingAll(before) }),
      {},
      () => JOINABLE,
    );
    expect(done).toContain('+  except (OSError, ValueError):');
    expect(done).toContain('[x] A reader needs less context _(ticked by the user)_');
  });
});
