// Names for paths and conditions, made of the user's own words. Where those say too little, there is no name.
import type { Subject } from '../../../language/subject';
import type { Logical, Node } from '../../../outline/nodes';
import { constantValueOf, isComparison } from '../../../outline/operators';
import { bare, isSelf, someNode, walk } from '../../../outline/walk';
import { isConstant } from '../../../patterns/comparisons';
import { looksBoolean } from '../../../patterns/truth';
import { isReserved, type NameIdeas } from '../../../semantics/free-names';
import { semanticsOf } from '../../../semantics/semantics';
import { closingNameOf } from '../../../semantics/sources';
import { isOneOf } from '../../../text/collections';
import { anyOf, singularOf, wordsOf } from '../../../text/names';

type Words = string[];

const MOST_WORDS = 6;
/** They say little by themselves, or would hide something built in. */
const VAGUE = anyOf(`length size count value values data current id name type key keys text list dict set map
  min max sum len str range input object file format filter next time target result info first last .{1,2}`);
const VERB = anyOf('is has can should are was needs');

/** The first idea that no code in the function uses as a bare name. A field or a key may share it. */
export function freeNameAmong(subject: Subject, ideas: NameIdeas): string | undefined {
  const { fn, language } = subject;
  const plain = (name: string): string => name.replace(/^\$/, '');
  const isUsed = (name: string): boolean =>
    someNode(
      fn,
      (node) =>
        node.kind === 'name' || node.kind === 'typeName'
          ? plain(node.text) === plain(name)
          : node.kind === 'call' && !node.receiver && node.name === name,
      walk,
    );
  return ideas
    .filter((words) => words.length > 0 && words.length <= MOST_WORDS)
    .map((words) => language.printer.variableName(words))
    .find((name) =>
      fn.parent
        ? !isReserved(subject, name) && !isUsed(name)
        : semanticsOf(subject).isFreeName(name, 'declaration'),
    );
}

export function ownerOf(node: Node): Node | undefined {
  return node.kind === 'call'
    ? node.receiver
    : node.kind === 'member' || node.kind === 'index'
      ? node.object
      : undefined;
}

/** What the last step of a path calls its value. */
function nounOf(expression: Node): Words {
  const node = bare(expression);
  if (isSelf(node)) return [];
  if (node.kind !== 'index') {
    const words = wordsOf(closingNameOf(node));
    if (node.kind !== 'call') return words;
    const [argument] = node.arguments;
    if (!argument) return words[0] === 'get' ? words.slice(1) : words;
    return node.name === 'len' && nounOf(argument).length ? [...nounOf(argument), 'length'] : [];
  }
  const key = constantValueOf(node.children[1] ?? node);
  if (typeof key === 'string') return wordsOf(key);
  const plural = nounOf(node.object);
  const last = plural.at(-1) ?? '';
  const place = key === undefined ? [] : key === 0 ? ['first'] : key === -1 ? ['last'] : undefined;
  return place && singularOf(last) !== last ? [...place, ...plural.slice(0, -1), singularOf(last)] : [];
}

const isVague = (words: Words): boolean => words.length < 2 && VAGUE.test(words[0] ?? 'x');

export function namesForPath(path: Node): NameIdeas {
  const noun = nounOf(path);
  if (!noun.length) return [];
  const owner = ownerOf(path);
  const isItem = path.kind === 'index' && typeof constantValueOf(path.children[1] ?? path) !== 'string';
  const qualifier = isItem ? ['current'] : owner ? nounOf(owner) : [];
  const isQualified =
    qualifier.length > 0 && (isItem ? path.children[1]?.kind === 'name' : !isVague(qualifier));
  return [...(isVague(noun) ? [] : [noun]), ...(isQualified ? [[...qualifier, ...noun]] : [])];
}

/** `has low moisture`: the verb goes where phrases are joined. */
interface Phrase {
  verb: string;
  words: Words;
}

export function namesForCondition(subject: Subject, condition: Node): NameIdeas {
  const test = bare(condition);
  if (test.kind !== 'logical') return [];
  const whole = phraseOf(subject, test);
  if (whole) return [[whole.verb, ...whole.words]];
  const parts = test.children.map((child) => phraseOf(subject, child));
  if (!parts.every((part) => part !== undefined)) return [];
  // A list of bounds, with the numbers left out, says less than the tests do.
  if (
    parts.some(({ words }) => isOneOf(words[0], 'low', 'high')) &&
    parts.every(({ verb }) => verb === 'has')
  )
    return [];
  if (parts[0]?.words[0] === 'not') return [];
  const isNewVerb = (at: number): boolean => parts[at]?.verb !== parts[at - 1]?.verb;
  return [
    parts.flatMap(({ verb, words }, at) => [
      ...(at ? [test.operator] : []),
      ...(isNewVerb(at) ? [verb] : []),
      ...words,
    ]),
  ];
}

function phraseOf(subject: Subject, condition: Node): Phrase | undefined {
  const test = bare(condition);
  if (test.kind === 'logical')
    return rangePhrase(subject, test.children, test.operator) ?? sharedPhrase(subject, test);
  if (test.kind === 'not') {
    const phrase = bare(test.operand).kind === 'logical' ? undefined : phraseOf(subject, test.operand);
    return phrase && negative(phrase);
  }
  if (isComparison(test)) {
    const [noun, constant] = [subjectOfTest(test.left), constantValueOf(test.right)];
    const { relation } = test;
    if (!noun.length || !isConstant(test.right) || relation.endsWith('in')) return undefined;
    if (/^[<>]/.test(relation))
      return constant === 0
        ? undefined
        : { verb: 'has', words: [relation.startsWith('<') ? 'low' : 'high', ...noun] };
    const said = wordsOf(typeof constant === 'string' ? constant : closingNameOf(test.right));
    const phrase = constant === null ? { verb: 'has', words: ['no', ...noun] } : { verb: 'is', words: said };
    if (constant !== null && isVague(said)) return undefined;
    return relation === '==' ? phrase : negative(phrase);
  }
  const words = test.kind === 'call' && test.arguments.length ? [] : nounOf(test);
  const [verb = '', ...rest] = words;
  if (VERB.test(verb) && rest.length) return { verb, words: rest };
  if (isVague(words)) return undefined;
  return { verb: looksBoolean(subject, test) || verb.endsWith('ed') ? 'is' : 'has', words };
}

function negative({ verb, words }: Phrase): Phrase {
  const [first, ...rest] = words;
  return {
    verb,
    words: first === 'no' || first === 'not' ? rest : [verb === 'has' ? 'no' : 'not', ...words],
  };
}

function subjectOfTest(value: Node): Words {
  const noun = nounOf(value);
  return noun.join('').length > 2 ? noun : [];
}

/** What each alternative says, whatever else it asks. */
function sharedPhrase(subject: Subject, test: Logical): Phrase | undefined {
  if (test.operator !== 'or') return undefined;
  const [first = [], ...others] = test.children.map((child) => {
    const part = bare(child);
    const tests = part.kind === 'logical' && part.operator === 'and' ? part.children : [part];
    const range = rangePhrase(subject, tests, 'and');
    return range ? [range] : tests.flatMap((one) => phraseOf(subject, one) ?? []);
  });
  return first.find(({ words }) =>
    others.every((phrases) => phrases.some((one) => one.words.join() === words.join())),
  );
}

/** `x >= 0 and x < 9`, `x < 0 or x > 9`. */
function rangePhrase(subject: Subject, tests: Node[], operator: string): Phrase | undefined {
  const [low, high, ...more] = tests.map(bare);
  if (!low || !high || more.length || !isComparison(low) || !isComparison(high)) return undefined;
  const signs = [low, high]
    .map(({ relation }) => relation.charAt(0))
    .sort()
    .join('');
  const noun = nounOf(low.left);
  const isRange = signs === '<>' && noun.length > 0 && semanticsOf(subject).isSameCode(low.left, high.left);
  return isRange
    ? { verb: 'is', words: [...noun, ...(operator === 'and' ? ['in'] : ['out', 'of']), 'range'] }
    : undefined;
}
