import type { Technique } from '../../language/technique';
import type { Node } from '../../outline/nodes';
import { findAll } from '../../outline/walk';
import { globalsUsedBy } from '../../patterns/globals/accesses';
import { ambientIn } from '../../patterns/globals/ambient';
import { siteOf } from '../../patterns/site';
import { missingType, otherCallers, parameterName, passingIn } from '../../rewrite/drafts';
import { changeAt } from '../../semantics/changes';
import { wordsOf } from '../../text/names';
import { code } from '../../text/prose';

export const rejectDependency: Technique<'reject-dependency'> = {
  id: 'reject-dependency',
  title: 'Reject the dependency',
  confidence: 'flag-for-review',
  explanation:
    'Give the deepest user of a global the value through a parameter or a constructor, so that the access moves one level up. Repeat until only the entry points hold it. Each step is small, and leaves one more piece that can be tested alone.',
  notWhen: 'The global is a logger, a constant or a read-only value.',
  example: {
    language: 'python',
    before: `CONFIG = load_config()

def total(net):
    return net * CONFIG["tax"]

def main():
    print(total(40))
`,
    after: `CONFIG = load_config()

def total(config, net):
    return net * config["tax"]

def main():
    print(total(CONFIG, 40))
`,
  },
  runs: 'once',
  remedies: ['global'],
  isOnRequest: true,
  propose(subject, choice) {
    const site = siteOf(subject);
    if (!site) return undefined;
    const { fn } = subject;
    const used: [{ name: string; type?: string }, Node[]][] = [...globalsUsedBy(site)].sort(
      (a, b) => b[1].length - a[1].length,
    );
    for (const { name, uses } of ambientIn(site)) used.push([{ name }, uses]);
    const [global, uses] = used.find(([{ name }]) => name === (choice.global ?? name)) ?? [];
    if (!global || !uses?.[0]) return undefined;

    const name = parameterName(
      subject,
      wordsOf(global.name).filter((word) => word !== 'get' && word !== 'instance'),
      uses,
    );
    const parameter = { name, type: global.type };
    const editor = passingIn(subject, parameter, uses);
    // A parameter cannot also be declared `global`.
    for (const outer of findAll(fn, 'name').filter(
      ({ reach, text }) => reach === 'outer' && text === global.name,
    )) {
      if (outer.parent?.children.length === 1) editor.discard(outer.parent);
      else editor.removeItems(outer.parent?.children ?? [], [outer]);
    }
    const edits = editor.finishDraft();
    const replaces = uses.some((use) => changeAt(use) === 'replaces');
    return (
      edits && {
        exact: false,
        edits,
        sites: uses,
        summary: `${code(fn.name)} is given ${code(name)} as a parameter, and its callers take over the access to the global.`,
        gain: { of: 'clarity', points: 2 },
        todo: [
          ...(replaces
            ? [
                `${code(fn.name)} assigns to ${code(name)}, which no longer reaches the global: return the new value, and store it in the caller.`,
              ]
            : []),
          ...missingType(subject, parameter),
          ...(fn.owner && !fn.isStatic
            ? [`If other methods of ${code(fn.owner)} need it too, pass it to the constructor instead.`]
            : []),
          ...otherCallers(subject),
          'Repeat with each caller, until only the entry points hold the global.',
        ],
      }
    );
  },
};
