// Which calls reach outside the program, as far as their names tell.
import type { Effect } from '../language/design';
import { languageAt, languageOf } from '../language/language';
import type { Call, Node } from '../outline/nodes';
import type { Outline } from '../outline/outline';
import { isSelf, walkOwn } from '../outline/walk';
import { wordSet, wordsOf } from '../text/names';
import { dottedPath, lastNameOf, spellingsOf } from './call-paths';
import { hasWord, verbOf } from './names';

/** A `service` is a collaborator whose name says that it talks to something outside: `orderRepo`, `mailer`. */
export type EffectKind = Effect | 'service';

export interface EffectSite {
  node: Node;
  kind: EffectKind;
  path: string;
}

export const EFFECT_PHRASES: Record<EffectKind, string> = {
  file: 'uses files',
  network: 'uses the network',
  database: 'uses a database',
  mail: 'sends mail',
  process: 'acts on processes',
  console: 'uses the console',
  clock: 'depends on the clock',
  random: 'draws random values',
  environment: 'reads the environment',
  service: 'calls a service',
};

const INPUT_OUTPUT = wordSet('file network database mail process service');
const SERVICES =
  wordSet(`service client repo repository gateway api db database mailer producer publisher broker bus
  notifier payment payments billing inventory shipping warehouse ledger`);
const COMMITTING_VERBS =
  wordSet(`save insert create update delete remove send publish charge reserve debit credit
  deduct withdraw deposit transfer book ship schedule upload persist notify enqueue post put write capture
  decrement record provision`);
/** To create one of these changes nothing yet. */
const MEANS = wordSet('connection transaction socket statement query reader read client');

/** The collaborator that a call is made on, if its name is that of a service. */
export function serviceOf(call: Call): string | undefined {
  const { receiver, name: method } = call;
  const { dataMethods, services, resourceHolders } = languageAt(call).effects.hints;
  const name = lastNameOf(receiver);
  if (!receiver || !name || isSelf(receiver) || dataMethods.test(method)) return undefined;
  const noun = wordsOf(name).at(-1) ?? '';
  if (SERVICES.has(noun) || services.has(noun)) return name;
  const holder = receiver.kind === 'member' ? lastNameOf(receiver.object) : undefined;
  return holder && resourceHolders.has(holder) ? holder : undefined;
}

function effectOf(outline: Outline, node: Node): EffectSite | undefined {
  const effects = languageOf(outline).design?.effects ?? {};
  if (node.kind === 'member' && !(node.parent?.kind === 'call' && node.parent.callee === node)) {
    const path = dottedPath(node);
    return effects.environment?.test(path) ? { node, kind: 'environment', path } : undefined;
  }
  if (node.kind !== 'call') return undefined;
  const spellings = spellingsOf(outline, node);
  const known = (Object.keys(effects) as Effect[]).find((effect) =>
    spellings.some((path) => effects[effect]?.test(path)),
  );
  // A date that is built from values does not ask the time.
  if (known === 'clock' && node.form === 'new' && node.arguments.length) return undefined;
  const kind = known ?? (serviceOf(node) ? 'service' : undefined);
  return kind && { node, kind, path: spellings[0] ?? '' };
}

export function effectsIn(outline: Outline, root: Node, walker = walkOwn): EffectSite[] {
  const found: EffectSite[] = [];
  walker(root, (node) => {
    const effect = effectOf(outline, node);
    if (effect) found.push(effect);
  });
  return found;
}

export function isInputOutput({ kind }: EffectSite): boolean {
  return INPUT_OUTPUT.has(kind);
}

/** It leaves something changed out there, rather than only looking. */
export function commits(effect: EffectSite): boolean {
  const name = effect.node.kind === 'call' ? effect.node.name : '';
  const verbs = [COMMITTING_VERBS, languageAt(effect.node).effects.hints.committingVerbs];
  return isInputOutput(effect) && verbs.some((words) => words.has(verbOf(name))) && !hasWord(name, MEANS);
}
