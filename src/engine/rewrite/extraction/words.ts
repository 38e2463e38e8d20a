// Turns a comment or an identifier into the words of a name.
import { anyOf, wordSet, wordsOf } from '../../text/names';

const VERBS = wordSet(`
  accept accumulate acquire add adjust advance aggregate align allocate analyse analyze announce append apply ask
  assemble assign attach audit average award balance bill bind book break build bump cache calculate call
  cancel cap capture charge check choose clamp classify clean clear clip clone close collapse collect combine
  commit compact compare compile compose compress compute configure confirm connect consume convert copy
  count create cut decide declare decode deduct deduplicate define delete deliver derive describe detect
  determine discard dispatch display divide download drain draw drop emit encode enforce ensure escape estimate
  eval evaluate examine exclude execute expand export extend extract fetch figure fill filter finalise finalize
  find finish fix flag flatten flip flush fold format forward free gather generate get give grade grant group
  grow guess hash hide identify ignore import include increment index infer init initialise initialize
  insert inspect install invoke issue join keep label lay limit link list load locate lock log look make map
  mark match measure merge move multiply normalise normalize notify open order pack pad parse patch pay
  perform pick place plan plot populate post prepare price print process prompt propagate prune publish pull push put queue
  raise rank rate read rebuild receive reconcile record reduce refresh refund register reject release remember
  remove rename render reorder repair replace report reserve reset resize resolve restore retrieve retry
  reverse rewrite roll rotate round route run sanitise sanitize save scale scan schedule score search seed
  select send separate serialise serialize set settle setup shift ship show shuffle shrink simplify skip smooth sort split
  spread start stop store strip substitute subtract sum summarise summarize swap sync take tally test throw
  tabulate tidy time tokenise tokenize total trace track transform translate traverse trim truncate turn unpack
  unwrap update upload use validate verify visit wait walk warn weigh work wrap write
`);

/** They open a comment without saying what the code does. */
const PREAMBLE = wordSet(`
  step stage phase pass part first second third next then now finally lastly also so ok okay here we i you
  need needs have must should will can want to let lets s just simply otherwise and
`);

const FILLERS = wordSet('the a an its their our this these those any some all it them s');

/** As the first word of a comment, these are more often nouns: "Order summary", "Test data". */
const ALSO_NOUNS = wordSet(`
  average balance bill book break cache charge flag grade index issue label limit link lock match order pack patch
  place plan post price queue rank rate report route schedule score search seed test time total trace work
`);

/** What follows them is a reason or a condition, and the order is whole without it. */
const ASIDES = wordSet('if when while unless until since because so as');
/** They make it a remark, or leave it open. */
const NO_PART_OF_A_NAME = wordSet(
  'we you i will can must may should would t etc e g step steps but which here there',
);
const STATES = wordSet('is are was were has have');
const NO_ENDING = wordSet(`
  and or of that than not each every no is are then with without using by from into onto to in on at for between above
  below before after over under through within against per via
`);
const TESTS = /^(check|verify|ensure|test|determine|decide)$/;

const ACTIONS = /^(add|remov|comput|calculat|creat|updat|convert|validat|collect|apply)(ing|e?s)$/;
const MOST_WORDS = 5;

/** They say nothing of what a value is. */
const VAGUE = anyOf(`
  .{1,2} err ctx self this cls tmp temp ret retval res result results val value values idx len nil null none true false
  buf out output pos str string text data obj object item elem element list arr array dict map set var flag found done
  current cur curr next prev last first new old other ans answer num number args kwargs params resp req info rest the my
`);
const EMPTY_OPENINGS = wordSet('this the my a tmp temp m');
const MOST_WORDS_IN_A_NOUN = 4;

/** `visible`, `checked`: it says how a thing is, and not which thing. */
export function isAdjective(word = ''): boolean {
  return (
    /^(?:\w{3,}(?:[^e]ed|[ai]ble)|\w*(?:active|valid)|adjacent|open|hidden|shown|empty|dirty|alive|ready)$/.test(
      word,
    ) && word !== 'variable'
  );
}

export function isVerb(word: string): boolean {
  return VERBS.has(word);
}

/** Like `wordsOf`, without the scripts that have no case: their words cannot be told apart in a name. */
export function casedWordsOf(text: string): string[] {
  return wordsOf(text.replace(/\p{Lo}+/gu, ' '));
}

/** `adding`, `stripping`, `merges` and `copies` as orders. Any other word stays. */
function asOrder(word: string, next = ''): string {
  // Without an article after it, `records` or `shipping` is as likely a noun.
  if (!ACTIONS.test(word) && !FILLERS.has(next)) return word;
  const stem = word.replace(/ing$/, '');
  const forms =
    stem === word
      ? [word.replace(/s$/, ''), word.replace(/ies$/, 'y')]
      : [stem, `${stem}e`, stem.slice(0, -1)];
  return forms.find(isVerb) ?? word;
}

export function pluralOf(words: string[]): string[] {
  const last = words.at(-1) ?? '';
  const plural = last
    .replace(/(ss|x|[cs]h)$/, '$1es')
    .replace(/([^aeiou])y$/, '$1ies')
    .replace(/[^s]$/, '$&s');
  return [...words.slice(0, -1), plural];
}

/** The words of an identifier that says what its value is. None for `tmp`, `row2` or `result`. */
export function nounOf(identifier = ''): string[] {
  const all = casedWordsOf(identifier);
  const words = EMPTY_OPENINGS.has(all[0] ?? '') ? all.slice(1) : all;
  const saysNothing = words.every((word) => VAGUE.test(word)) || words.some((word) => /^.$|\d$/.test(word));
  return saysNothing || words.length > MOST_WORDS_IN_A_NOUN ? [] : words;
}

/** The order that a comment opens with, if all of it fits in a name. It may be a lone verb. */
export function orderIn(comment: string): string[] {
  const clause =
    comment
      .replace(/^\W*(?:(?:step|stage|phase|pass|part) )?\w?\d*[.):,]\s/i, '')
      .replace(/\bmake sure\b/i, 'ensure')
      .split(/[.,;:(]\s|\s[-–—(]/)[0] ?? '';
  if (/[=;{}<>?/\d]|^(TODO|FIXME|XXX|NOTE|HACK)/.test(clause)) return [];
  if (/^\w*[a-z]_?[A-Z]\w*\W*$|^\w+_\w+$/.test(clause)) return [];
  // A list goes on past its commas.
  if (/^, \w+( \w+)?(,| and | or )/.test(comment.slice(comment.indexOf(clause) + clause.length))) return [];
  const all = casedWordsOf(clause);
  const [opening = '', ...after] = all.slice(all.findIndex((word) => !PREAMBLE.has(word)));
  const [second = ''] = after;
  const verb = asOrder(opening, second);
  const isNoun = ALSO_NOUNS.has(verb) && !FILLERS.has(second) && !/^(each|every|out|up|for)$/.test(second);
  if (!isVerb(verb) || isNoun || second === 'of') return [];

  const isTest = TESTS.test(verb);
  const aside = after.findIndex((word, at) => ASIDES.has(word) && !(isTest && at === 0));
  const said = after.slice(0, aside < 0 ? undefined : aside).filter((word) => !FILLERS.has(word));
  if (said.some((word) => NO_PART_OF_A_NAME.has(word) || (STATES.has(word) && !isTest))) return [];
  const last = said.at(-1) ?? '';
  return said.length >= MOST_WORDS || NO_ENDING.has(last) || ASIDES.has(last) ? [] : [verb, ...said];
}
