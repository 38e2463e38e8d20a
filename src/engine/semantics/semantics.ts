// The one door through which a rule asks what code means.
import type { Feature } from '../language/dialect';
import type { Subject } from '../language/subject';
import type { Type, ValueKind } from '../language/types';
import type { Name, Node } from '../outline/nodes';
import { remembered } from '../outline/outline';
import type { Variable } from '../outline/variable';
import { hasFeature } from './dialect';
import { effectsOf, type Effects } from './evaluation';
import { factsAt, isUnchangedBy, type Fact } from './facts';
import { isFreeName, newLocalName, type NameRole, type NameIdeas } from './free-names';
import { codeKey } from './same-code';
import { scopesOf } from './scopes';
import { typeOf } from './types';

export class Semantics {
  constructor(private readonly subject: Subject) {}

  typeOf(expression: Node): Type {
    return typeOf(this.subject, expression);
  }

  /** The kind of its value, where an exact rewrite may rest on that. */
  provedKindOf(expression: Node): ValueKind | undefined {
    const { certainty, kind } = this.typeOf(expression);
    return certainty === 'proved' ? kind : undefined;
  }

  effectsOf(code: Node): Effects {
    return effectsOf(this.subject, code);
  }

  /** It only reads, so it may be worked out once in place of several times, or not at all. */
  isPure(code: Node): boolean {
    const effects = this.effectsOf(code);
    return effects === 'none' || effects === 'reads';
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

  factsAt(point: Node): Fact[] {
    return factsAt(this.subject, point);
  }

  hasFeature(feature: Feature): boolean {
    return hasFeature(this.subject.file, feature);
  }
}

export const semanticsOf = remembered((subject: Subject) => new Semantics(subject));
