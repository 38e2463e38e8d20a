import type { Technique } from '../../language/technique';
import { textOf } from '../../outline/outline';
import { findAll } from '../../outline/walk';
import { globalsUsedBy } from '../../patterns/globals/accesses';
import { siteOf, type Site } from '../../patterns/site';
import { freeName, otherCallers, passingIn, removal } from '../../rewrite/drafts';
import { changeAt } from '../../semantics/changes';
import type { Edit } from '../../text/edits';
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
    const printer = site?.facet.drafts;
    if (!printer) return undefined;
    const { outline, fn } = site;
    const used = [...globalsUsedBy(site)].sort((a, b) => b[1].length - a[1].length);
    const [global, uses] = used.find(([{ name }]) => name === (choice.global ?? name)) ?? [];
    if (!global || !uses?.[0]) return undefined;

    const name = freeName(fn, printer, wordsOf(global.name), uses);
    const passing = passingIn(site, printer, [
      { parameter: { name, type: global.type }, argument: textOf(outline, uses[0]) },
    ]);
    const isTyped = fn.parameters.some(({ type }) => type) || fn.returnType;
    const replaces = uses.some((use) => changeAt(use) === 'replaces');
    return (
      passing && {
        exact: false,
        edits: [
          ...passing,
          ...withoutOuterDeclaration(site, global.name),
          ...uses.map(({ start, end }) => ({ start, end, text: name })),
        ],
        sites: uses,
        summary: `${code(fn.name)} is given ${code(name)} as a parameter, and its callers take over the access to the global.`,
        gain: { of: 'clarity', points: 2 },
        todo: [
          ...(replaces
            ? [
                `${code(fn.name)} assigns to ${code(name)}, which no longer reaches the global: return the new value, and store it in the caller.`,
              ]
            : []),
          ...(isTyped && !global.type ? [`Give ${code(name)} its type.`] : []),
          ...(fn.owner && !fn.isStatic
            ? [`If other methods of ${code(fn.owner)} need it too, pass it to the constructor instead.`]
            : []),
          ...otherCallers(site),
          'Repeat with each caller, until only the entry points hold the global.',
        ],
      }
    );
  },
};

/** A parameter cannot also be declared `global`. */
function withoutOuterDeclaration({ outline, fn }: Site, global: string): Edit[] {
  return findAll(fn, 'name').flatMap((name) => {
    if (name.reach !== 'outer' || name.text !== global || !name.parent) return [];
    const { children } = name.parent;
    const [before, after] = [children[children.indexOf(name) - 1], children[children.indexOf(name) + 1]];
    if (after) return { start: name.start, end: after.start, text: '' };
    return before ? { start: before.end, end: name.end, text: '' } : removal(outline, name.parent);
  });
}
