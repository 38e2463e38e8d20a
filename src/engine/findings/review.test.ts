import { describe, expect, it } from 'vitest';
import { workspaceOf } from '../../../grammars/testing-design';
import { emptyNotes } from '../verdict/notes';
import type { DesignReview } from './model';

async function reviewOf(language: string, text: string, key?: string): Promise<DesignReview> {
  const { analyser, path } = await workspaceOf(language, text);
  return (await analyser.design({ path, key: key ?? '' }, key ? 'function' : 'file'))!;
}

describe('hidden types', () => {
  it('drafts a type that validates itself, with the user’s own check and message', async () => {
    const check =
      'if !strings.Contains(email, "@") {\n\t\treturn errors.New("bad address")\n\t}\n\treturn nil';
    const { findings } = await reviewOf(
      'go',
      `func invite(email string) error {\n\t${check}\n}\nfunc ban(email string) error {\n\t${check}\n}`,
    );
    expect(findings.map(({ text, code }) => [text, code])).toEqual([
      [
        '`invite` and `ban` each check `!strings.Contains(email, "@")`. `Email` would earn its place by behaviour (it validates once, when it is made) and use (2 functions can trust it).',
        'type Email struct {\n\temail string\n}\n\nfunc NewEmail(email string) (Email, error) {\n\tif !strings.Contains(email, "@") {\n\t\treturn Email{}, errors.New("bad address")\n\t}\n\treturn Email{email: email}, nil\n}',
      ],
    ]);
  });

  it('rejects a lone check for emptiness', async () => {
    const { findings, rejectedTypes } = await reviewOf(
      'javascript',
      'function a(title) { if (!title) throw new Error(); }\nfunction b(title) { if (!title) throw new Error(); }',
    );
    expect(findings).toEqual([]);
    expect(rejectedTypes.map(({ reason }) => reason)).toEqual([
      '`a` and `b` each check `!title`. A lone check for emptiness needs only a good name, not a type.',
    ]);
  });

  it('moves the parsing of a string into a constructor', async () => {
    const split = "const [region, year] = sku.split('-');";
    const { findings } = await reviewOf(
      'javascript',
      `function a(sku) {\n  ${split}\n  return year;\n}\nfunction b(sku) {\n  ${split}\n  return region;\n}`,
    );
    expect(findings.map(({ code }) => code?.split('\n').slice(0, 8))).toEqual([
      [
        'class Sku {',
        '  #region;',
        '  #year;',
        '',
        '  constructor(sku) {',
        `    ${split}`,
        '    this.#region = region;',
        '    this.#year = year;',
      ],
    ]);
  });

  it('makes three flags one state, and leaves two alone', async () => {
    const job = (last: string): string => `class Job {
      start() { this.isRunning = true; this.isDone = false; }
      finish() { this.isDone = true; this.${last} = false; }
    }`;
    expect((await reviewOf('typescript', job('hasFailed'))).findings.map(({ code }) => code)).toEqual([
      "type JobState = 'Running' | 'Done' | 'Failed';",
    ]);
    expect(await reviewOf('typescript', job('isRunning'))).toMatchObject({
      findings: [],
      rejectedTypes: [{ name: 'JobState' }],
    });
  });

  it('finds one kind of string that is handled again and again', async () => {
    const { findings } = await reviewOf(
      'python',
      ['a', 'b', 'c']
        .map((name) => `def ${name}(iban):\n  return iban.upper(), iban.startswith("GB")`)
        .join('\n'),
    );
    expect(findings.map(({ text }) => text)).toEqual([
      expect.stringContaining('`Iban` would earn its place by behaviour (2 operations'),
    ]);
  });
});

describe('globals', () => {
  const SHOP = `
    // file: shop/tax.go
    var rate float64
    func tax(n float64) float64 { return n * rate }
    // file: shop/main.go
    func total(n float64) float64 { return n + tax(n) + tax(1) + rate }
    func main() { rate = 0.2; total(1) }`;

  it('plans from the bottom up, and counts the accesses left', async () => {
    const [map] = (await reviewOf('go', SHOP, 'tax')).globals;
    expect(map).toMatchObject({
      accesses: 3,
      users: [
        { name: 'tax', level: 0, reads: 1, calls: [] },
        { name: 'total', level: 1, reads: 1, calls: [0] },
        { name: 'main', level: 2, writes: 1, calls: [1], isEntry: true },
      ],
      steps: [
        { text: 'Pass `rate` to `tax` as a parameter. The access moves up to `total`.', accessesLeft: 4 },
        { text: 'Pass `rate` to `total` as a parameter. The access moves up to `main`.', accessesLeft: 2 },
      ],
      firstDraft: { key: 'tax', global: 'rate' },
    });
  });

  it('starts the plan for a global, and is no ordinary sketch', async () => {
    const { analyser, path } = await workspaceOf('go', SHOP);
    const id = { path, key: 'tax' };
    expect((await analyser.plan(id, 'global'))?.proposed).toMatchObject({
      technique: 'reject-dependency',
      exact: false,
      todo: [
        'Change 2 more calls to match, in `total`.',
        'Repeat with each caller, until only the entry points hold the global.',
      ],
    });
    expect((await analyser.explain(id, { everySketch: true }))?.sketches).toEqual([]);
  });

  it('gets through functions that call each other', async () => {
    const { globals } = await reviewOf(
      'javascript',
      'let n = 0; function a() { n++; b(); } function b() { if (n) a(); }',
    );
    expect(globals[0]?.steps.at(-1)?.accessesLeft).toBe(0);
  });
});

describe('purity', () => {
  it('follows calls, across files too', async () => {
    const { purity } = await reviewOf(
      'python',
      `
      # file: a.py
      from b import stamp
      def double(xs):
          out = []
          out.append(len(xs) * 2)
          return out
      def twice(xs): return double(twice(xs))
      def fill(xs): xs.append(1)
      def label(x): return stamp() + x
      def guess(x): return oracle.ask(x)
      # file: b.py
      from time import time
      def stamp(): return time()`,
    );
    expect(purity.map((fn) => `${fn.name}: ${fn.purity === 'pure' ? 'pure' : fn.reason}`)).toEqual([
      'double: pure',
      'twice: pure',
      'fill: It changes its argument `xs`.',
      'label: It reaches `stamp`, which depends on the clock (`time`).',
      'guess: It calls `oracle.ask`, whose code is not in view.',
    ]);
  });
});

describe('a function’s findings', () => {
  const TEXT = 'function save(a) {\n  try { send(a); } catch {}\n}';

  it('keep their key as lines move, and leave the report once dismissed', async () => {
    const { analyser, path } = await workspaceOf('javascript', TEXT);
    const id = { path, key: 'save' };
    const [finding] = (await analyser.explain(id))!.findings;
    expect(finding).toMatchObject({ id: 'swallowed-error', lines: [[2, 2]] });
    await analyser.update({ path, language: 'javascript', text: `\n\n${TEXT}` });
    const notes = { ...emptyNotes(), dismissed: [finding!.key] };
    expect((await analyser.explain(id, { notes }))?.findings).toEqual([]);
  });

  it('hold no advice about patterns when it is short and clear', async () => {
    const text = ['a', 'b']
      .map((name) => `def ${name}(pin):\n  if len(pin) != 4:\n    raise ValueError()`)
      .join('\n');
    expect(await reviewOf('python', text, 'a')).toMatchObject({ findings: [], rejectedTypes: [] });
    expect((await reviewOf('python', text)).findings).toHaveLength(1);
  });

  it('are none in a clean function', async () => {
    const clean = `
      export function summarise(orders: Order[], limit: number): Summary {
        const totals = new Map<string, number>();
        for (const order of orders) {
          if (order.cancelled) continue;
          const before = totals.get(order.customer) ?? 0;
          totals.set(order.customer, before + order.amount);
        }
        const ranked = [...totals].sort((a, b) => b[1] - a[1]);
        return {
          top: ranked.slice(0, limit),
          customers: totals.size,
          isComplete: ranked.length <= limit,
        };
      }`;
    expect(await reviewOf('typescript', clean)).toMatchObject({
      findings: [],
      rejectedTypes: [],
      purity: [{ purity: 'pure' }],
    });
  });
});
