// Adapts a `match` on a call that no longer returns a `Result`.
import type { Block, Node, Switch } from '../../../src/engine/outline/nodes';
import { textOf } from '../../../src/engine/outline/outline';
import { scopesOf } from '../../../src/engine/outline/scopes';
import { codeOf } from '../../../src/engine/outline/tokens';
import { findAll, someNode, walk } from '../../../src/engine/outline/walk';
import type { Subject } from '../../../src/engine/subject';
import { keepsComments } from '../../../src/engine/techniques/flow/passages';
import { movedTo } from '../../../src/engine/techniques/layout';
import type { Edit } from '../../../src/engine/text/edits';
import { dropsAreUnseen } from '../drops';
import { armPattern, isPlainName, onlyStatement } from './variant-arms';

/** `inCall` is the call or its list of arguments. Undefined when a person has to do it. */
export function successArmAlone(subject: Subject, inCall: Node, valueType: string): Edit[] | undefined {
  const { outline, fn } = subject;
  const call = inCall.kind === 'call' ? inCall : inCall.parent;
  const match = call?.parent;
  if (call?.kind !== 'call' || call.name !== fn.name || match?.kind !== 'switch') return undefined;
  const patterns = match.cases.map((arm) => armPattern(outline, arm));
  const at = patterns.findIndex((pattern) => pattern?.variant === 'Ok');
  const [name, body] = [patterns[at]?.inner, match.cases[at]?.body];
  const failure = match.cases[1 - at]?.body;
  if (patterns.length !== 2 || !name || !body || !failure) return undefined;
  const callsAgain = findAll(match, 'name', walk).filter(({ text }) => text === fn.name).length > 1;
  if (callsAgain || mayFixType(subject, failure)) return undefined;

  const only = onlyStatement(body);
  const isUnwrapping = only && codeOf(outline, only) === name && match.parent?.kind === 'binding';
  const isOwned = !/[&']/.test(valueType) && dropsAreUnseen(subject.file);
  const text = isUnwrapping ? textOf(outline, call) : isOwned && inlined(subject, match, name, body);
  const edit = text && { start: match.start, end: match.end, text };
  return edit && keepsComments(outline, edit) ? [edit] : undefined;
}

/** An arm that only reports and leaves tells the compiler nothing about the types around it. */
function mayFixType({ outline }: Subject, { statements }: Block): boolean {
  const isReport = (statement: Node): boolean =>
    /^(e?println!|panic!|unreachable!|return\b|continue\b|break;?$|(std::)?process::exit\()/.test(
      textOf(outline, statement),
    );
  return !statements.every(isReport);
}

/** The statements of the arm in the place of a match that is a statement itself. */
function inlined({ outline }: Subject, match: Switch, name: string, body: Block): string | undefined {
  const { parent: host, subject: call } = match;
  const [first, last] = [body.statements[0], body.statements.at(-1)];
  if (host?.kind !== 'block' || !host.braced || !outline.lines.opensLine(match.start)) return undefined;
  if (!call || !first || !last || !(isPlainName(name) || name === '( )')) return undefined;
  const isLast = host.statements.at(-1) === match;
  const hides = (node: Node): boolean =>
    node.kind === 'name' && node.access === 'declare' && !!scopesOf(outline).lookUp(node.text, call);
  if (!isLast && someNode(match, hides)) return undefined;

  const indent = outline.lines.indentAt(match.start);
  const rest = movedTo(outline, { start: first.start, end: last.end }, indent);
  const keepsValue = host.tail === match && !/^e?println!/.test(textOf(outline, last));
  const binding = name === '( )' ? '' : `let ${name} = `;
  return `${binding}${textOf(outline, call)};\n${indent}${rest}${keepsValue || rest.endsWith(';') ? '' : ';'}`;
}
