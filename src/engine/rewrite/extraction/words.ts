// Turns a comment or an identifier into the words of a name.
import { wordSet, wordsOf } from '../../text/names';

const VERBS = wordSet(`
  accept accumulate acquire add adjust advance aggregate align allocate analyse analyze announce append apply
  assemble assign attach audit average award balance bill bind book break build bump cache calculate call
  cancel cap capture charge check choose clamp classify clean clear clip clone close collapse collect combine
  commit compact compare compile compose compress compute configure confirm connect consume convert copy
  count create cut decide declare decode deduct deduplicate define delete deliver derive describe detect
  determine discard dispatch divide do download drain draw drop emit encode enforce ensure escape estimate
  eval evaluate examine exclude execute expand export extend extract fetch figure fill filter finalise finalize
  find finish fix flag flatten flip flush fold format forward free gather generate get give grade grant group
  grow guess handle hash hide identify ignore import include increment index infer init initialise initialize
  insert inspect install invoke issue join keep label lay limit link list load locate lock log look make map
  mark match measure merge move multiply normalise normalize notify open order pack pad parse patch pay
  perform pick place populate post prepare price print process propagate prune publish pull push put queue
  raise rank rate read rebuild receive reconcile record reduce refresh refund register reject release remember
  remove rename render reorder repair replace report reserve reset resize resolve restore retrieve retry
  reverse rewrite roll rotate round route run sanitise sanitize save scale scan schedule score search seed
  select send separate serialise serialize set settle shift ship show shrink simplify skip smooth sort split
  spread start stop store strip substitute subtract sum summarise summarize swap sync take tally test throw
  tabulate tidy time tokenise tokenize total trace track transform translate traverse trim truncate try turn unpack
  unwrap update upload use validate verify visit wait walk warn weigh work wrap write
`);

/** They open a comment without saying what the code does. */
const PREAMBLE = wordSet(`
  step stage phase pass part first second third next then now finally lastly also so ok okay here we i you
  need needs have must should will can want to let lets s just simply otherwise and
`);

const FILLERS = wordSet('the a an its their our this these those any some all it them s');

/** They start a part of a sentence that a name can do without. */
const ASIDES = wordSet(`
  if when while unless until since because so that which who where whether as but or and then is are was were
  with without using by from into onto to in on at of for between above below beyond before after over under
  through within against per via than not we
`);

const PARTICLES = wordSet('for over through to at on in into that');
const ACTIONS = /^(add|remov|comput|calculat|creat|updat|convert|validat|collect|apply)(ing|e?s)$/;
const MOST_WORDS = 4;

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

/** The gist of a comment, and whether it reads as an order. Empty for one that is no title: code, a remark. */
export function gistOf(comment: string): { words: string[]; isOrder: boolean } {
  const clause =
    comment
      .replace(/^\W*(?:(?:step|stage|phase|pass|part) )?\w?\d*[.):,]\s/i, '')
      .replace(/^(?:if|when|unless)\b[^,.]*, /i, '')
      .split(/[.,;:(]\s|\s[-–—(]/)[0] ?? '';
  const all = /[=;{}]|^(TODO|FIXME|XXX|NOTE|HACK)/.test(clause) ? [] : casedWordsOf(clause);
  const said = all
    .slice(
      Math.max(
        0,
        all.findIndex((word) => !PREAMBLE.has(word)),
      ),
    )
    .filter((word) => !FILLERS.has(word));
  const [opening = '', second = ''] = said;
  const first = asOrder(opening, all[all.indexOf(opening) + 1]);
  const isOrder = isVerb(first) && !/^(is|are|was|has|of|can|must|may)$/.test(second);
  const end = said.findIndex((word, at) => ASIDES.has(word) && !(at === 1 && isOrder && PARTICLES.has(word)));
  const words = said.slice(0, end < 0 ? undefined : end).map((word, at) => (at || !isOrder ? word : first));
  if (isOrder) return { words: words.length > MOST_WORDS ? [first, ...words.slice(-2)] : words, isOrder };
  return { words: end < 0 && words.length < MOST_WORDS && words.length === all.length ? words : [], isOrder };
}
