// What the inputs of a function look like, from how its versions use them.
import type { RunningFacet } from '../../language/running';
import type { FunctionNode } from '../../outline/nodes';
import { findAll, isSelf, someNode, walk } from '../../outline/walk';
import { contains } from '../../text/span';
import { wordsIn } from '../reading/substance';
import type { Version } from '../reading/decisions';
import { Expressions } from './expressions';
import { settle } from './settle';
import { Slot } from './shape';
import { Shapes } from './shapes';
import { isMethod, View } from './view';

/** The original comes first. */
export function shapesOf(versions: Version[], facet: RunningFacet): Shapes {
  const shapes = new Shapes(facet);
  for (const [index, { outline, fn }] of versions.entries()) {
    const view = new View(outline, facet);
    const expressions = new Expressions(view, shapes, index === 0);
    const { frames } = expressions;
    for (const { name } of outline.contents.types) shapes.classes.add(name);
    const positional = fn.parameters
      .filter(({ isSelf }) => !isSelf)
      .map((written, place) => {
        const parameter = shapes.parameter(place);
        const { slot } = parameter;
        const text = view.text(written);
        if (written.isRest) slot.is(text.startsWith('**') ? 'map' : 'list', Infinity);
        if (index > 0) return slot;
        if (!/^[{[]/.test(text)) parameter.name = written.names[0]?.text ?? parameter.name;
        parameter.isOptional = written.defaultValue !== undefined || /^[\w$]+\?/.test(text);
        if (written.defaultValue && view.text(written.defaultValue) === facet.notation.null) slot.may('null');
        return slot;
      });
    if (hasReceiver(fn)) frames.instantiate((shapes.receiver ??= new Slot()), fn.owner ?? '');
    frames.enter(fn, frames.top, { positional, options: new Map() }, shapes.receiver);
  }
  for (const [name, { starts }] of shapes.globals)
    if (starts.length < versions.length || new Set(starts).size > 1) shapes.globals.delete(name);
  // A sample must hold all that its test needs.
  if (shapes.receiver && versions.length > 1) leaveToConstructor(versions, shapes, shapes.receiver);
  const names = versions.map(({ outline }) => outline.units.map(({ name }) => name));
  shapes.draws = names
    .flat()
    .filter((name) => /^[A-Z]/.test(name) && !names.every((own) => own.includes(name)));
  settle(shapes);
  return shapes;
}

/** A field that only the constructor can fill in: a table, a constant, or state that the original does not have. */
function leaveToConstructor(versions: Version[], shapes: Shapes, receiver: Slot): void {
  const [original] = versions.map(({ outline }) => new Set(wordsIn(outline, outline.root)));
  for (const { outline, fn } of versions) {
    const constructor = new View(outline, shapes.facet).constructorOf(fn.owner ?? '');
    if (!constructor || constructor === fn) continue;
    const parameters = new Set(
      constructor.parameters.flatMap(({ names, isSelf }) => (isSelf ? [] : names.map(({ text }) => text))),
    );
    const setElsewhere = findAll(outline.root, 'assignment', walk)
      .flatMap((assignment) => (contains(constructor, assignment) ? [] : assignment.targets))
      .flatMap((target) => findAll(target, 'member').map(({ name }) => name));
    for (const {
      targets: [target],
      values: [value],
    } of findAll(constructor, 'assignment')) {
      if (target?.kind !== 'member' || !isSelf(target.object) || !value) continue;
      if (findAll(value, 'name').some(({ text }) => parameters.has(text))) continue;
      const isTable = someNode(
        value,
        (node) => (node.kind === 'collection' && node.children.length > 0) || node.kind === 'function',
        walk,
      );
      const isConstant =
        (isTable || (value.kind === 'literal' && value.form !== 'null' && Boolean(value.value ?? true))) &&
        !setElsewhere.includes(target.name);
      if (isConstant || !original?.has(target.name))
        shapes.constructs = receiver.field(target.name).isSetByClass = true;
    }
  }
}

function hasReceiver(fn: FunctionNode): boolean {
  return (
    !fn.isStatic &&
    (isMethod(fn) || (fn.parent !== undefined && someNode(fn, ({ kind }) => kind === 'self', walk)))
  );
}
