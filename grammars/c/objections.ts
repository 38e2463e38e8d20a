// Where moving C or C++ about could change what it does.
import type { Lift } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { Branch, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { bare, findAll, someNode, walkFlow } from '../../src/engine/outline/walk';
import { bareCodeOf, maskedTextOf } from '../../src/engine/semantics/code-view';
import { alwaysExits, mayComplete } from '../../src/engine/semantics/exits';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { code, type Prose } from '../../src/engine/text/prose';
import { objectToHiddenCode, siteOfTests } from '../shared/hidden-code';
import { bodiesOf, isMentionedByMacro, isOneOperand, isOneStatement, macroIn } from './macros';

/** The macro statements in a list that may stand for several statements, or declare something. */
export function openMacrosIn(statements: Node[], subject: Subject): string[] {
  const names = statements.flatMap((statement) => macroIn(statement, subject) ?? []);
  return names.filter((name) => !isOneStatement(name, subject));
}

/** The operands that no parentheses of their own protect from a new operator. */
function operandsOf(test: Node): Node[] {
  const operands: Node[] = [];
  walkFlow(bare(test), (node) => {
    const isOperator = ['logical', 'not', 'binary', 'group'].includes(node.kind);
    if (!isOperator && node.parent?.kind !== 'group' && node !== test) operands.push(node);
    return isOperator;
  });
  return operands;
}

function looseOperand(test: Node, subject: Subject): Prose | undefined {
  const loose = operandsOf(test).find((operand) => {
    const name = macroIn(operand, subject);
    // Without types, `(flags) & mask` reads as a cast.
    if (!name)
      return (
        operand.syntax === 'cast_expression' &&
        /\)\s*&\s/.test(maskedTextOf(subject.outline).slice(operand.start, operand.end))
      );
    return bodiesOf(name, subject).length > 0 && !isOneOperand(name, subject);
  });
  return (
    loose &&
    `${code(textOf(subject.outline, loose))} may bind to its neighbours in another way than it seems to.`
  );
}

function unbracedMacro(site: Node, subject: Subject): Prose | undefined {
  const bodies = findAll(site, 'block', walkFlow).filter(
    ({ braced, parent }) => !braced && parent?.kind !== 'case',
  );
  const [name] = bodies.flatMap(({ statements }) => openMacrosIn(statements, subject));
  return name && `${code(name)} stands without braces, and may be more than one statement.`;
}

/** A loop or switch that seems to have no way out may have a `break` in a macro. */
function hiddenBreak(site: Node, subject: Subject): Prose | undefined {
  const holders = [...findAll(site, 'loop', walkFlow), ...findAll(site, 'switch', walkFlow)];
  const closed = holders.filter((holder) => holder !== site && alwaysExits(holder));
  const statements = closed.flatMap((holder) => findAll(holder, 'statement', walkFlow));
  const name = statements
    .flatMap((statement) => macroIn(statement, subject) ?? [])
    .find((macro) => !isOneStatement(macro, subject) || bodiesOf(macro, subject).includes('break'));
  return name && `${code(name)} may hide a ${code('break')}.`;
}

function strayCase({ fn }: Subject): Prose | undefined {
  const isStray = (node: Node): boolean => node.kind === 'case' && node.parent?.kind !== 'switch';
  return someNode(fn, isStray)
    ? 'A `case` label stands inside another statement, so control can enter anywhere.'
    : undefined;
}

function objectToSite(site: Node, subject: Subject): Prose | undefined {
  return (
    objectToHiddenCode(site, subject) ??
    strayCase(subject) ??
    unbracedMacro(site, subject) ??
    hiddenBreak(site, subject)
  );
}

export function objectToBranch(branch: Branch, subject: Subject): Prose | undefined {
  const [loose] = branch.arms.flatMap(({ condition }) => looseOperand(condition, subject) ?? []);
  const isAttributed = branch.children.some(
    ({ children }) => children.at(-1)?.children[0]?.syntax === 'attributed_statement',
  );
  return (
    loose ??
    (isAttributed ? 'An attribute says which way this `if` usually goes.' : objectToSite(branch, subject))
  );
}

export function objectToJoin(tests: Node[], subject: Subject): Prose | undefined {
  const site = siteOfTests(tests);
  if (site?.kind === 'switch') return objectToSite(site, subject);
  return tests.flatMap((test) => looseOperand(test, subject) ?? [])[0];
}

const DECLARING_MACRO =
  /DECL|DEFINE|SCOPE|LOCK|GUARD|INIT|VAR|LOCAL|BEGIN|END|ENTER|LEAVE|PUSH|POP|AUTO|DEFER/;

export function objectToLift({ branch, body, host, following }: Lift, subject: Subject): Prose | undefined {
  const { outline } = subject;
  const inHost = openMacrosIn(host.statements, subject);
  const macro = openMacrosIn(body.statements, subject).find(
    (name) =>
      DECLARING_MACRO.test(name) ||
      (bodiesOf(name, subject).length > 0 && (following.length > 0 || inHost.includes(name))),
  );
  if (macro) return `${code(macro)} may declare something that has to end with its block.`;
  const declarations = body.statements.filter(
    ({ kind, syntax }) => kind === 'declaration' || /declaration|definition/.test(syntax),
  );
  if (!declarations.length) return undefined;
  if (
    declarations.some(
      (one) => one.kind !== 'declaration' || someNode(one, ({ kind }) => kind === 'type', walkFlow),
    )
  )
    return 'The block declares a type, which would reach code that cannot see it now.';
  if (following.some((next) => someNode(next, ({ kind }) => kind === 'label', walkFlow)))
    return 'A `goto` would jump past a declaration into its scope.';
  const isCleanedUp = declarations.some((one) =>
    /auto(?:ptr|free|fd)|_auto\(|cleanup/.test(bareCodeOf(outline, one)),
  );
  if (isCleanedUp && following.length && mayComplete(body))
    return 'A variable is cleaned up where its block ends.';

  const scopes = scopesOf(outline);
  const clashing = scopes.declaredIn(body).find(({ name }) => {
    const rival = scopes.lookUp(name, branch)?.scope;
    const isInHeader =
      rival !== undefined && rival.kind !== 'block' && [host.parent, host.parent?.parent].includes(rival);
    return isInHeader || (following.length > 0 && isMentionedByMacro(name, subject));
  });
  return clashing && `Outside its block, ${code(clashing.name)} would clash with another of that name.`;
}
