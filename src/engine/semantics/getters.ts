// Lets a rewrite treat the getters in a test as it would fields, under a stated assumption.
import type { Subject } from '../language/subject';
import type { Call, Node } from '../outline/nodes';
import { remembered, textOf } from '../outline/outline';
import { findAll } from '../outline/walk';
import type { Prose } from '../text/prose';
import { functionsNamed } from './calls';
import { assumingGetter, assumptionsForPurity, isPure, isPureFunction } from './evaluation';

const variantsOf = remembered<Subject, Map<string, Subject>>(() => new Map());

function looksLikeGetter(subject: Subject, call: Call): boolean {
  const own = functionsNamed(subject.file, call.name);
  if (!own.length) return assumptionsForPurity(subject, call) !== undefined;
  return call.receiver !== undefined && own.every((fn) => isPureFunction(subject, fn));
}

/** The subject as it is where `order.getTotal()` in this test only reads, with what that assumes. */
export function trustingGettersIn(subject: Subject, test: Node): { trusting: Subject; assumes: Prose[] } {
  const getters = findAll(test, 'call').filter(
    (call) => !isPure(subject, call) && looksLikeGetter(subject, call),
  );
  const trustedCalls = [...new Set(getters.map((call) => textOf(subject.outline, call)))];
  const key = trustedCalls.join('\n');
  const trusting = key ? (variantsOf(subject).get(key) ?? { ...subject, trustedCalls }) : subject;
  if (key) variantsOf(subject).set(key, trusting);
  const assumes = getters.flatMap(
    (call) => assumptionsForPurity(subject, call) ?? assumingGetter(subject.outline, call),
  );
  return { trusting, assumes: [...new Set(assumes)] };
}
