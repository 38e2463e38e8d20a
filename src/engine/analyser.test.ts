import { expect, test } from 'vitest';
import { loadReader } from '../../grammars/load';
import { Analyser } from './analyser';
import { DEFAULT_PROFILE } from './metrics/profiles';
import { collectReport } from './report/collect';
import type { SourceFile } from './text/source';

const report = (name: string) => `package shop

func ${name}(rows []Row) {
	start()
	// Count the late rows
	late := 0
	for _, row := range rows {
		if row.Open {
			if row.Days > 30 {
				late += row.Days
				mark(row)
			}
		}
		seen(row)
	}
	// Send the summary
	for i := 0; i < late; i++ {
		if busy(i) {
			wait(i)
		}
		send(i)
	}
	finish(late)
}
`;

const FILES: SourceFile[] = [
  { path: 'shop/a.go', language: 'go', text: report('Daily') },
  { path: 'shop/b.go', language: 'go', text: report('Weekly') },
  {
    path: 'ui/stock.ts',
    language: 'typescript',
    text: 'export function take(count: number) {\n  if (count < 0) throw new RangeError("negative");\n  return count;\n}\n',
  },
  {
    path: 'ui/Shelf.tsx',
    language: 'tsx',
    text: 'import { take } from "./stock";\nexport function Shelf() {\n  try {\n    return <b>{take(1)}</b>;\n  } catch {\n    return null;\n  }\n}\n',
  },
];

/** As after a folder scan, where other threads have read the files. */
async function scanned() {
  const analyser = new Analyser(loadReader);
  for (const file of FILES) analyser.adopt(file, await new Analyser(loadReader).inspect(file));
  return analyser;
}

async function patch(analyser: Analyser) {
  const files = analyser.surveys().map((survey, index) => ({ file: FILES[index]!, survey }));
  const request = { format: 'patch' as const, all: true, profile: DEFAULT_PROFILE, files, skipped: [] };
  return (await collectReport(analyser, request, { filesAtOnce: 4 })).files.map(({ rewritten }) => rewritten);
}

test('no question changes the answer to another', async () => {
  const ids = (await scanned()).surveys().map(({ path, functions }) => ({ path, key: functions[0]!.key }));
  const questions: ((analyser: Analyser) => Promise<unknown>)[] = [
    patch,
    (analyser) => analyser.findingsBetweenFiles(),
    ...ids.flatMap((id): typeof questions => [
      (analyser) => analyser.explain(id, { everySketch: true }),
      (analyser) => analyser.plan(id),
      (analyser) => analyser.design(id, 'workspace'),
      (analyser) => analyser.findingsIn(id.path),
      (analyser) => analyser.rewrite(id.path, { all: true }),
    ]),
  ];
  const used = await scanned();
  for (const ask of questions) await ask(used);
  for (const ask of questions) expect.soft(await ask(used)).toEqual(await ask(await scanned()));
});

test('the files of one patch never declare the same name', async () => {
  const declaredIn = (text = ''): string[] => text.match(/(?<=^func )\w+/gm) ?? [];
  const analyser = await scanned();
  const [a, b] = (await patch(analyser)).map(declaredIn);
  const alone = declaredIn(await analyser.rewrite('shop/b.go', { all: true }));
  expect(a!.filter((name) => alone.includes(name))).not.toEqual([]);
  expect(a!.filter((name) => b!.includes(name))).toEqual([]);
});
