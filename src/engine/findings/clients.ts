// The database, network and mail clients that a function or a field builds for itself.
import type { Call, Declaration, Node, TypeDeclaration } from '../outline/nodes';
import { ancestors, findAll, walkFlow } from '../outline/walk';
import type { FileSite } from '../patterns/site';
import { callMatches } from '../semantics/call-paths';
import { namesSetBy } from '../semantics/changes';
import { contains } from '../text/span';

/** `client ?? new Client()` is only a default, and a client for each item of a list is part of the work. */
function isOccasional(call: Call, root: Node): boolean {
  return [...ancestors(call)].some(
    (above) =>
      above.start >= root.start &&
      (above.kind === 'logical' ||
        above.kind === 'ternary' ||
        above.kind === 'loop' ||
        above.kind === 'parameter' ||
        (above.kind === 'block' && above.parent?.kind === 'arm')),
  );
}

/** It goes to another constructor, so this is the place where the program is wired together. */
function isInjected(call: Call, root: Node): boolean {
  const names = namesSetBy(call.parent).map(({ text }) => text);
  return findAll(root, 'call').some(
    (other) =>
      other !== call &&
      other.form === 'new' &&
      (contains(other, call) || findAll(other, 'name').some(({ text }) => names.includes(text))),
  );
}

export function clientsBuiltIn({ outline, facet }: FileSite, root: Node): Call[] {
  // Some languages build an object with a plain call of its class.
  const isClient = (call: Call): boolean =>
    callMatches(outline, call, facet.clients) ||
    (!call.receiver && facet.clients?.test(`new ${call.name}`) === true);
  return findAll(root, 'call', walkFlow).filter(
    (call) => isClient(call) && !isOccasional(call, root) && !isInjected(call, root),
  );
}

export function fieldsOf(type: TypeDeclaration | undefined): Declaration[] {
  return type?.form === 'class' ? type.members.filter((member) => member.kind === 'declaration') : [];
}
