// Shapes from calls: of the library, of code in view, and of stand-ins.
import type { Call, Member, Node } from '../../outline/nodes';
import { bare } from '../../outline/walk';
import { scopesOf } from '../../semantics/scopes';
import { sole } from '../../text/collections';
import type { Expressions } from './expressions';
import type { Frame } from './frames';
import { libraryKindOf } from './kinds';
import { Fitting } from './library';
import { Slot, SURE, type Arguments } from './shape';
import { signatureFor, type Signature } from './signatures';
import type { View } from './view';

/** Every object has these, so they tell nothing. */
const UNIVERSAL = /^(?:toString|toLocaleString|__\w+__)$/;
const MOST_CALLEES = 12;

export class Calls {
  constructor(
    private readonly view: View,
    private readonly expressions: Expressions,
  ) {}

  of(node: Call, frame: Frame): Slot {
    const { expressions } = this;
    const callee = node.callee && bare(node.callee);
    const given = this.argumentsOf(node, frame);
    if (!callee) return new Slot();
    const path = this.libraryPath(callee);
    const signature = signatureFor(this.view.facet.functions, path, given.positional.length);
    if (signature) {
      const result = new Fitting(expressions).apply(signature, given);
      // Some, such as `input`, are stand-ins whose answer has a known shape.
      const source = expressions.of(callee, frame);
      return this.view.facet.isReal.test(path.replace(/\..*/, ''))
        ? result
        : result.takes(this.apply(source, given));
    }
    if (callee.kind === 'member' && !expressions.frames.typeAt(callee.object, frame))
      return this.method(callee, given, frame);
    const source = expressions.of(callee, frame);
    if (node.optional) expressions.sign(source, 'missing');
    return this.apply(source, given);
  }

  apply(callee: Slot, given: Arguments): Slot {
    const result = new Slot();
    const follow = (): void => {
      for (const enter of [...callee.shape.callees].slice(0, MOST_CALLEES)) result.takes(enter(given));
    };
    if (callee.shape.callees.size > 0) {
      follow();
      return result;
    }
    // It may turn out to be one of a table of functions.
    this.expressions.frames.later(() => this.expressions.frames.later(follow));
    for (const slot of [...given.positional, ...given.options.values()]) slot.has('used');
    for (const slot of this.view.facet.hasOpenRecords ? given.positional : [])
      if (slot.shape.callees.size > 0)
        this.apply(slot, {
          positional: [0, 1, 2].map((index) => callee.position(index)),
          options: new Map(),
        });
    const answer = callee.is('callable').link('result');
    for (const name of callee.shape.names) answer.shape.names.add(name);
    return result.takes(answer);
  }

  private argumentsOf(node: Call, frame: Frame): Arguments {
    const given: Arguments = { positional: [], options: new Map() };
    for (const argument of node.arguments) {
      const [label, value] = this.view.roleOf(argument) === 'option' ? argument.children : [];
      if (label && value) given.options.set(this.view.text(label), this.expressions.of(value, frame));
      else given.positional.push(this.expressions.of(argument, frame));
    }
    return given;
  }

  /** `Math.max`, or `json.loads` however it was imported. Empty for what the file itself defines. */
  private libraryPath(callee: Node): string {
    if (callee.kind === 'member') {
      const path = this.libraryPath(callee.object);
      return path && `${path}.${callee.name}`;
    }
    if (callee.kind !== 'name') return '';
    const { outline } = this.view;
    const imported = outline.contents.imports
      .flatMap((each) => each.imported)
      .find(({ name }) => name === callee.text);
    if (imported) return imported.member ? `${imported.source}.${imported.member}` : callee.text;
    return scopesOf(outline).variableOf(callee) ? '' : callee.text;
  }

  private method(callee: Member, given: Arguments, frame: Frame): Slot {
    const { expressions } = this;
    const { name } = callee;
    const receiver = expressions.of(callee.object, frame);
    if (callee.optional) expressions.sign(receiver, 'null', 'missing');
    const own = expressions.frames.inherited(receiver, name);
    if (own) return this.apply(own, given);
    if (UNIVERSAL.test(name)) return new Slot().is('text', SURE.guess);
    const [first, ...others] = given.positional;
    if (name === 'hasOwnProperty' && first) {
      expressions.lookUp(receiver, first, 'field');
      return new Slot();
    }
    if (this.view.facet.hasOpenRecords && /^(?:call|apply|bind)$/.test(name))
      return name === 'bind'
        ? receiver
        : this.apply(receiver, { ...given, positional: name === 'call' ? others : [] });
    const promised = signatureFor(this.view.facet.methods.promise, name);
    if (promised) expressions.sign(receiver, 'awaited');
    if (promised) return new Fitting(expressions, receiver).apply(promised, given);
    receiver.shape.methods.add(name);
    // `get("limit", 10)` is a lookup, whatever its receiver is called.
    if (name === 'get' && first?.value && others[0]?.value) receiver.has('subscripted');
    const result = new Slot();
    const resolve = (): unknown => result.takes(this.resolved(receiver, name, given, frame));
    if ([...receiver.shape.kinds.values()].some((sureness) => sureness >= SURE.made)) resolve();
    else expressions.frames.later(resolve);
    return result;
  }

  private resolved(receiver: Slot, name: string, given: Arguments, frame: Frame): Slot {
    const { view, expressions } = this;
    const kind = libraryKindOf(receiver.shape, view.facet, name);
    const signature = kind && signatureFor(view.facet.methods[kind], name, given.positional.length);
    if (signature && ((receiver.shape.kinds.get(kind) ?? 0) >= SURE.made || suits(signature, given)))
      return new Fitting(expressions, receiver.is(kind), kind).apply(signature, given);
    const owner = sole(view.outline.units.filter((fn) => fn.name === name))?.owner;
    const isPlain = receiver.shape.type === undefined && !receiver.shape.traits.has('outside');
    if (owner && isPlain && owner !== frame.self?.shape.type && view.typeNamed(owner)?.form === 'class')
      expressions.frames.instantiate(receiver, owner);
    return this.apply(expressions.frames.inherited(receiver, name) ?? receiver.field(name), given);
  }
}

/** `users.find({ id })` and `session.get(url, timeout=3)` are not the library's methods of those names. */
function suits({ parameters }: Signature, { positional, options }: Arguments): boolean {
  const [first] = positional;
  const isData = first !== undefined && first.shape.kinds.size > 0 && !first.shape.kinds.has('callable');
  if (parameters[0]?.word === 'fn' && !parameters[0].option && (!first || isData)) return false;
  return [...options.keys()].every(
    (name) => name === 'maxsplit' || parameters.some(({ option }) => option === name),
  );
}
