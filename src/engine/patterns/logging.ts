// Statements that only write to a log, and tests that only ask whether to.
import { spellingsFor } from '../language/language';
import { loneArm } from '../outline/branches';
import type { Node } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { bare } from '../outline/walk';
import { calleeOf } from '../semantics/call-paths';
import { saying } from '../text/names';

const logs = saying('logs?|logger|logging|warn|warnings?|debug|trace');
const speaksOfLogging = saying('log(?:s|f|ger|ging|gable|level)?|debug\\w*|trac(?:ef?|ing)|verbos\\w+');

export function isLog(callee: string, outline: Outline): boolean {
  return logs(callee) || spellingsFor(outline).logs(callee);
}

export function isLogging(statement: Node, outline: Outline): boolean {
  const call = bare(statement);
  return call.kind === 'call' && isLog(calleeOf(call, outline), outline);
}

/** An `if` that asks whether to log, and ends by doing so. */
export function logsOnRequest(outline: Outline, branch: Node): boolean {
  const arm = loneArm(branch);
  const last = arm?.body.statements.at(-1);
  const call = last && bare(last);
  if (!arm || call?.kind !== 'call') return false;
  // The first argument may be the stream that is written to.
  const [first] = call.arguments;
  const stream = first?.kind === 'name' || first?.kind === 'member' ? textOf(outline, first) : '';
  const head = `${calleeOf(call, outline)} ${stream}`;
  return (isLog(head, outline) || speaksOfLogging(head)) && speaksOfLogging(textOf(outline, arm.condition));
}
