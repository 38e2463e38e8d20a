// The one door through which a rule asks what code means.
import type { Feature } from '../language/dialect';
import type { Effects } from '../language/effects';
import type { Subject } from '../language/subject';
import type { Type, ValueKind } from '../language/types';
import type { Call, Name, Node, Ternary } from '../outline/nodes';
import { remembered } from '../outline/outline';
import type { Variable } from '../outline/variable';
import type { Prose } from '../text/prose';
import { assuming, type Need } from './assumptions';
import { libraryNameOf } from './call-paths';
import { hasFeature } from './dialect';
import { assumptionsForPurity, effectsOf, isPure, isUnchangedBy } from './evaluation';
import { factsAt, type Fact } from './facts';
import { mayFail } from './failure';
import { isFreeName, newLocalName, type NameIdeas, type NameRole } from './free-names';
import { codeKey } from './same-code';
import { scopesOf } from './scopes';
import { typeOf, typeOfVariable } from './types';

export class Semantics {
  constructor(private readonly subject: Subject) {}

  typeOf(expression: Node): Type {
    return typeOf(this.subject, expression);
  }

  typeOfVariable(variable: Variable): Type {
    return typeOfVariable(this.subject, variable);
  }

  /** The kind of its value, where an exact rewrite may rest on that. */
  provedKindOf(expression: Node): ValueKind | undefined {
    const { certainty, kind } = this.typeOf(expression);
    return certainty === 'proved' ? kind : undefined;
  }

  /** Nothing where the need is proved, else what a rewrite must state. Undefined where it may not be assumed. */
  assuming(value: Node, need: Need): Prose[] | undefined {
    return assuming(this.subject, value, need);
  }

  effectsOf(code: Node): Effects {
    return effectsOf(this.subject, code);
  }

  /** It only reads, so it may be worked out once in place of several times, or not at all. It may still make a new object each time. */
  isPure(code: Node): boolean {
    return isPure(this.subject, code);
  }

  /** What a rewrite must state to treat it as pure: nothing where that is proved. Undefined where it must decline. */
  assumptionsForPurity(code: Node): Prose[] | undefined {
    return assumptionsForPurity(this.subject, code);
  }

  /** Only code that cannot fail may be run where a test used to skip it. */
  mayFail(code: Node): boolean {
    return mayFail(this.subject, code);
  }

  /** `math.floor`, however it was imported. Undefined where the file gives the name a meaning of its own. */
  libraryNameOf(call: Call): string | undefined {
    return libraryNameOf(this.subject.outline, call, this.subject.file);
  }

  isUnchangedBy(expression: Node, code: readonly Node[]): boolean {
    return isUnchangedBy(this.subject, expression, code);
  }

  isSameCode(one: Node | readonly Node[], other: Node | readonly Node[]): boolean {
    const [first, second] = [one, other].map((code) => codeKey(this.subject.outline, [code].flat()));
    return first === second;
  }

  variableOf(name: Name): Variable | undefined {
    return scopesOf(this.subject.outline).variableOf(name);
  }

  isFreeName(name: string, role: NameRole): boolean {
    return isFreeName(this.subject, name, role);
  }

  /** For a new variable of the function, in the language's style. `localNames` hands out several. */
  newLocalName(ideas: NameIdeas): string {
    return newLocalName(this.subject, ideas);
  }

  /** Whether either value of a ternary could stand in its place. A compiler gives both one type: `c ? 1 : 2.0`. */
  keepsTypeOfTernary({ whenTrue, whenFalse }: Ternary): boolean {
    const [one, other] = [this.typeOf(whenTrue), this.typeOf(whenFalse)];
    return (
      !this.subject.language.types.isStatic || (one.written !== undefined && one.written === other.written)
    );
  }

  factsAt(point: Node): Fact[] {
    return factsAt(this.subject, point);
  }

  hasFeature(feature: Feature): boolean {
    return hasFeature(this.subject.file, feature);
  }
}

export const semanticsOf = remembered((subject: Subject) => new Semantics(subject));
