import type { Run } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import { partsOf, type Part } from '../../outline/branches';
import type { Branch, Case, Switch } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { codeLineCount } from '../../outline/tokens';
import { findAll, isCompound } from '../../outline/walk';
import { constantTestOf } from '../../patterns/comparisons';
import { Extractor } from '../../rewrite/extraction/extract';
import { bestOf } from '../../rewrite/extraction/several';
import { mayComplete } from '../../semantics/exits';
import { isRun, spanOfRun } from '../../semantics/run-flow';
import { semanticsOf } from '../../semantics/semantics';
import { code, counted, listOf } from '../../text/prose';

export const extractCases: Technique<'extract-cases'> = {
  id: 'extract-cases',
  title: 'Extract the cases',
  confidence: 'suggest',
  explanation:
    'A switch, or a ladder of `if`s on one value, with long arms hides its own shape. Each long arm becomes a function, and the switch becomes a table of what is handled where.',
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
  stage: 'extract',

  propose(subject, choice) {
    const { outline, fn, language } = subject;
    if (!language.extraction || !fn.parent) return undefined;
    const [longest] = [
      ...findAll(fn.body, 'switch'),
      ...findAll(fn.body, 'branch').filter((node) => isLadder(subject, node)),
    ]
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

    const key =
      node.kind === 'switch' ? node.subject : constantTestOf(subject, node.arms[0].condition)?.value;
    const on = key ? ` on ${code(textOf(outline, key))}` : '';
    const { keyword } = node.kind === 'switch' ? node : node.arms[0];
    return extractor.rewrite(chosen, (helpers) => {
      const names = listOf(helpers.map(({ name }) => code(name)));
      return `${counted(helpers.length, 'long arm')} of the ${code(textOf(outline, keyword))}${on} become ${names}.`;
    });
  },
};

const FEWEST_LINES = 6;

/** A switch that is written with `if`. */
function isLadder(subject: Subject, { arms }: Branch): boolean {
  const [first, ...others] =
    arms.length > 1 ? arms.map(({ condition }) => constantTestOf(subject, condition)) : [];
  return Boolean(
    first?.isEqual &&
    others.every((test) => test?.isEqual && semanticsOf(subject).isSameCode(test.value, first.value)),
  );
}

function longArms(outline: Outline, node: Switch | Branch): { option: Case | Part; run: Run }[] {
  return (node.kind === 'switch' ? node.cases : partsOf(node)).flatMap((option) => {
    const [first] = option.body.statements;
    const { statements } = first?.kind === 'block' ? first : option.body;
    const last = statements.at(-1);
    const run =
      last?.kind === 'exit' && last.form !== 'return' && last.form !== 'throw'
        ? statements.slice(0, -1)
        : statements;
    if (!isRun(run)) return [];
    // Where blocks end without a brace, several decisions fit in fewer lines.
    const isLong =
      codeLineCount(outline, spanOfRun(run)) >= FEWEST_LINES || run.filter(isCompound).length > 1;
    return isLong ? [{ option, run }] : [];
  });
}

function runsOn(option: Case | Part, node: Switch | Branch): boolean {
  if (node.kind === 'branch') return false;
  const { cases, fallsThrough } = node;
  const last = option.body.statements.at(-1);
  if (last?.kind === 'exit' && last.form === 'fallthrough') return true;
  return fallsThrough && option !== cases.at(-1) && mayComplete(option.body);
}
