import type { Run } from '../../language/run';
import type { Technique } from '../../language/technique';
import type { Case, Switch } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { codeLineCount } from '../../outline/tokens';
import { findAll } from '../../outline/walk';
import { Extractor } from '../../rewrite/extraction/extract';
import { bestOf } from '../../rewrite/extraction/several';
import { mayComplete } from '../../semantics/exits';
import { isRun, spanOfRun } from '../../semantics/run-flow';
import { code, counted, listOf } from '../../text/prose';

export const extractCases: Technique<'extract-cases'> = {
  id: 'extract-cases',
  title: 'Extract the cases',
  confidence: 'suggest',
  explanation:
    'A switch with long arms hides its own shape. Each long arm becomes a function, and the switch becomes a table of what is handled where.',
  notWhen: 'An arm falls through into the next, or the arms work on the same changing variables.',
  example: {
    language: 'javascript',
    before: `function run(command) {
  switch (command.kind) {
    case "save":
      for (const file of command.files) {
        if (file.changed) {
          file.write();
          file.changed = false;
        }
      }
      break;
    case "close":
      for (const tab of command.tabs) {
        if (!tab.pinned) {
          tab.close();
          tab.forget();
        }
      }
      break;
  }
}
`,
    after: `function run(command) {
  switch (command.kind) {
    case "save":
      saveFiles(command);
      break;
    case "close":
      closeTabs(command);
      break;
  }
}

function saveFiles(command) {
  for (const file of command.files) {
    if (file.changed) {
      file.write();
      file.changed = false;
    }
  }
}

function closeTabs(command) {
  for (const tab of command.tabs) {
    if (!tab.pinned) {
      tab.close();
      tab.forget();
    }
  }
}
`,
  },
  runs: 'once',
  stage: 'reshape',

  propose(subject, choice) {
    const { outline, fn, language } = subject;
    if (!language.extraction || !fn.parent) return undefined;
    const [longest] = findAll(fn.body, 'switch')
      .map((node) => ({ node, arms: longArms(outline, node) }))
      .filter(({ arms }) => arms.length > 1)
      .sort((a, b) => b.node.end - b.node.start - (a.node.end - a.node.start));
    if (!longest) return undefined;

    const { node, arms } = longest;
    const separate = arms.filter(({ option }) => !runsOn(option, node));
    if (separate.length < 2)
      return {
        reason: 'Its long arms fall through into the next, so none is a handler by itself.',
        sites: [node],
      };
    const extractor = new Extractor(subject, language.extraction, choice);
    const chosen = bestOf(
      extractor,
      separate.map(({ run }) => run),
      'arms',
    );
    if ('reason' in chosen) return chosen;
    const shared = chosen.find(({ helper }) => helper.results.length > 1)?.helper.results;
    if (shared && chosen.every(({ helper }) => helper.results.length > 1))
      return {
        reason: `The arms all change ${listOf(shared.map(({ name }) => code(name)))}: give those a type first.`,
        sites: [node],
      };

    const on = node.subject ? ` on ${code(textOf(outline, node.subject))}` : '';
    return extractor.rewrite(chosen, (helpers) => {
      const names = listOf(helpers.map(({ name }) => code(name)));
      return `${counted(helpers.length, 'long arm')} of the ${code(textOf(outline, node.keyword))}${on} become ${names}.`;
    });
  },
};

const FEWEST_LINES = 6;

function longArms(outline: Outline, { cases }: Switch): { option: Case; run: Run }[] {
  return cases.flatMap((option) => {
    const [first] = option.body.statements;
    const { statements } = first?.kind === 'block' ? first : option.body;
    const last = statements.at(-1);
    const run =
      last?.kind === 'exit' && last.form !== 'return' && last.form !== 'throw'
        ? statements.slice(0, -1)
        : statements;
    return isRun(run) && codeLineCount(outline, spanOfRun(run)) >= FEWEST_LINES ? [{ option, run }] : [];
  });
}

function runsOn(option: Case, { cases, fallsThrough }: Switch): boolean {
  const last = option.body.statements.at(-1);
  if (last?.kind === 'exit' && last.form === 'fallthrough') return true;
  return fallsThrough && option !== cases.at(-1) && mayComplete(option.body);
}
