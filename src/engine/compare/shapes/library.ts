// What the words of a signature say of the values that they stand for.
import { constant, maybe, Slot, SURE, type Arguments, type Kind, type Link, type Trait } from './shape';
import { ANYTHING, type Signature, type Term } from './signatures';

/** What a signature needs from the code that it is applied in. */
export interface Site {
  call(callee: Slot, given: Arguments): Slot;
  test(slot: Slot): void;
  /** A lookup that may find nothing. */
  lookUp(holder: Slot, key: Slot, as: 'field' | 'entry'): Slot;
  testType(slot: Slot, type: Slot): void;
}

/** Words that give a kind and traits. Their own argument is the same value. */
const SCALARS: Record<string, [Kind | undefined, ...Trait[]]> = {
  number: ['number'],
  int: ['number', 'whole'],
  index: ['number', 'whole', 'index'],
  float: ['number', 'fractional'],
  signed: ['number', 'signed'],
  seconds: ['number', 'seconds'],
  milliseconds: ['number', 'milliseconds'],
  text: ['text'],
  bytes: ['text', 'bytes'],
  character: ['text', 'character'],
  padded: ['text', 'padded'],
  cased: ['text', 'cased'],
  boolean: ['boolean'],
  date: ['date'],
  day: ['date', 'day'],
  zoned: ['date', 'zoned'],
  span: ['span'],
  pattern: ['pattern'],
  ordered: [undefined, 'ordered'],
  shown: [undefined, 'used'],
  dated: [undefined, 'dated'],
  partial: [undefined, 'partial'],
};

/** Words whose arguments are what the value holds. */
const HOLDERS: Record<string, [Kind | undefined, ...Link[]]> = {
  each: [undefined, 'item'],
  sized: [undefined, 'size'],
  numeral: [undefined, 'numeral'],
  list: ['list', 'item'],
  set: ['set', 'item'],
  map: ['map', 'key', 'element'],
  table: ['table', 'key', 'element'],
  json: ['text', 'json'],
  callable: ['callable', 'result'],
};

/** One use of a signature, with what its letters have come to mean. */
export class Fitting {
  private readonly letters = new Map<string, Slot>();
  private readonly self: Slot;

  constructor(
    private readonly site: Site,
    receiver?: Slot,
    kind?: Kind,
    private readonly sureness = SURE.used,
  ) {
    this.self = receiver ?? new Slot();
    this.letters.set('self', this.self);
    if (kind === 'map') this.means(this.self.link('key'), this.self.link('element'));
    else if (kind === 'list' || kind === 'set') this.means(this.self.link('item'));
  }

  /** Gives the letters their meanings, from `a` on. */
  means(...slots: Slot[]): this {
    for (const [index, slot] of slots.entries()) this.letters.set('abc'.charAt(index), slot);
    return this;
  }

  apply({ parameters, result }: Signature, { positional, options }: Arguments): Slot {
    const plain = parameters.filter(({ option }) => !option);
    const rest = plain.at(-1)?.word === 'all' ? plain.at(-1) : undefined;
    const pairs = [
      ...positional.map((slot, index): [Term | undefined, Slot] => [plain[index] ?? rest, slot]),
      ...[...options].map(([name, slot]): [Term | undefined, Slot] => [
        parameters.find(({ option }) => option === name),
        slot,
      ]),
    ];
    // A function is followed once the values that it will get are known.
    for (const isLate of [false, true])
      for (const [term, slot] of pairs)
        if (term && (term.word === 'fn') === isLate) this.fit(term, slot, true);
    if (result.word === 'list' && result.parts[0]?.word === 'part' && positional.length === 0)
      this.self.shape.separators.add(constant({ kind: 'text', value: ' ' }).shape);
    return this.made(result);
  }

  made(term: Term): Slot {
    const slot = new Slot();
    this.fit(term, slot, false);
    return slot;
  }

  /** `isGiven` tells an argument from a result. */
  fit({ word, parts }: Term, slot: Slot, isGiven: boolean): void {
    const sureness = Math.max(this.sureness, isGiven ? SURE.used : SURE.made);
    const [scalar, holder] = [SCALARS[word], HOLDERS[word]];
    if (scalar) {
      const [kind, ...traits] = scalar;
      if (kind) slot.is(kind, sureness);
      slot.has(...traits);
      // `text(float(self))` speaks of the receiver, and not of the result.
      for (const part of parts) this.fit(part, part.parts[0]?.word === 'self' ? new Slot() : slot, isGiven);
    } else if (holder) {
      const [kind, ...links] = holder;
      if (kind) slot.is(kind, sureness);
      if (word === 'each') slot.has('iterated');
      if (word === 'sized') slot.link('size').is('number').has('whole', 'index');
      if (parts.length < links.length) this.fit(parts[0] ?? ANYTHING, slot, isGiven);
      else
        for (const [index, link] of links.entries())
          this.fit(parts[index] ?? ANYTHING, slot.link(link), isGiven);
    } else if (word.length === 1 || word === 'self') this.fitLetter(word, slot, isGiven);
    else this.fitSpecial(word, parts, slot, isGiven);
  }

  private fitLetter(letter: string, slot: Slot, isGiven: boolean): void {
    if (letter === '_') return;
    const known = this.letters.get(letter);
    if (!known) this.letters.set(letter, slot);
    else if (isGiven) known.takes(slot);
    else slot.takes(known);
  }

  private fitSpecial(
    word: string,
    [first = ANYTHING, ...others]: Term[],
    slot: Slot,
    isGiven: boolean,
  ): unknown {
    const { self, site } = this;
    const meant = (): Slot => this.letters.get(first.word) ?? new Slot();
    switch (word) {
      case 'all':
        return this.fit(first, slot, isGiven);
      case 'maybe':
        return slot.takes(maybe(this.made(first)));
      case 'nullable':
      case 'optional':
        slot.root.declared?.add(word === 'nullable' ? 'null' : 'missing');
        return this.fit(first, slot, isGiven);
      case 'perhaps':
        return slot.shape.alternatives.add(first.word);
      case 'from':
        return slot.is('number', SURE.made).operands.push(meant());
      case 'test':
        this.fit(first, slot, isGiven);
        return site.test(slot);
      case 'type':
        return site.testType(meant(), slot);
      case 'tuple':
        slot.is('tuple').has('unpacked');
        return [first, ...others].map((part, index) => this.fit(part, slot.position(index), isGiven));
      case 'fn': {
        const terms = [first, ...others];
        const positional = terms.slice(0, -1).map((term) => this.made(term));
        return this.fit(terms.at(-1) ?? ANYTHING, site.call(slot, { positional, options: new Map() }), true);
      }
      case 'key':
        return this.fit(first, site.lookUp(self, slot, 'entry'), true);
      case 'field':
        return this.fit(others[0] ?? ANYTHING, site.lookUp(meant(), slot, 'field'), true);
      case 'size':
        return slot.takes(self.link('size').is('number').has('whole', 'index'));
      case 'piece':
      case 'separator':
        if (slot.shape.kinds.has('pattern')) return self.shape.patterns.add(slot.shape);
        slot.is('text', SURE.guess);
        return self.shape[word === 'piece' ? 'pieces' : 'separators'].add(slot.shape);
      case 'line':
        self.shape.separators.add(constant({ kind: 'text', value: '\n' }).shape);
        return slot.takes(self.link('part').is('text'));
      case 'part':
        return slot.takes(self.link('part').is('text'));
      case 'code':
        return self.link('numeral').has('character').takes(slot.is('number', SURE.made));
      case 'digits':
        self.has('digits');
        this.made(first);
        return slot.is('boolean', SURE.made);
      case 'matching':
        slot.is('text').shape.patterns.add(meant().shape);
        return this.fit(others[0] ?? ANYTHING, slot, true);
      default:
        throw new Error(`A signature has the unknown word "${word}".`);
    }
  }
}
