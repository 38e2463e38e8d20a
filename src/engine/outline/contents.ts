import type { Call, FunctionNode, Import, Node, TypeDeclaration } from './nodes';
import { walkOwn } from './walk';
import { remembered, type Outline } from './outline';

/** What the survey of every file looks for, each in source order. */
export interface Contents {
  imports: Import[];
  types: TypeDeclaration[];
  /** For the root and each unit, its own calls. */
  calls: Map<FunctionNode, Call[]>;
}

/** Found in one walk, since a walk costs about a tenth of a parse. */
export const contentsOf = remembered(({ root, units }: Outline): Contents => {
  const contents: Contents = { imports: [], types: [], calls: new Map() };
  for (const fn of root.isUnit ? units : [root, ...units]) {
    const calls: Call[] = [];
    contents.calls.set(fn, calls);
    walkOwn(fn, (node) => {
      const { kind } = node;
      if (kind === 'call') calls.push(node);
      else if (kind === 'type') contents.types.push(node);
      else if (kind === 'import') contents.imports.push(node);
    });
  }
  const byStart = (a: Node, b: Node): number => a.start - b.start;
  contents.imports.sort(byStart);
  contents.types.sort(byStart);
  return contents;
});
