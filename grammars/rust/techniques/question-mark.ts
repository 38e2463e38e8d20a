import type { Code } from '../../../src/engine/language/printer';
import type { Subject } from '../../../src/engine/language/subject';
import type { Refusal, Rewrite, Technique } from '../../../src/engine/language/technique';
import type {
  Binding,
  Block,
  Branch,
  Node,
  Switch,
  TypeDeclaration,
} from '../../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../../src/engine/outline/outline';
import { codeOf } from '../../../src/engine/outline/tokens';
import { bare, findAll, someNode, walk, walkFlow } from '../../../src/engine/outline/walk';
import { printed, stacked } from '../../../src/engine/rewrite/code';
import { Editor } from '../../../src/engine/rewrite/editor';
import { bareCodeOf } from '../../../src/engine/semantics/code-view';
import { isInTailPosition, isValueUsed } from '../../../src/engine/semantics/exits';
import { code, type Prose } from '../../../src/engine/text/prose';
import { dropsAreUnseen, isHarmless, isView, scrutineesOf, temporariesIn } from '../drops';
import { typeDoubt } from './question-mark-doubts';
import { armPattern, isPlainName, onlyStatement, variantPattern, type VariantPattern } from './variant-arms';

export const questionMark: Technique<'question-mark'> = {
  id: 'question-mark',
  title: 'Use the ? operator',
  confidence: 'suggest',
  explanation:
    'A `match` that unwraps the value and hands the failure straight back says in four lines what `?` says in one character. With `?` the reader sees the work, and knows at a glance that nothing special happens on failure.',
  notWhen: 'The failure arm does something of its own, or tells errors apart.',
  example: {
    language: 'rust',
    before: `fn double(text: &str) -> Result<u32, ParseIntError> {
    let number = match text.parse::<u32>() {
        Ok(value) => value,
        Err(error) => return Err(error),
    };
    Ok(number * 2)
}
`,
    after: `fn double(text: &str) -> Result<u32, ParseIntError> {
    let number = text.parse::<u32>()?;
    Ok(number * 2)
}
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose(subject) {
    const outcomes: (Rewrite | Refusal)[] = [];
    walkFlow(subject.fn, (node) => {
      const test =
        (node.kind === 'switch' && matchOf(subject, node)) ||
        (node.kind === 'branch' && ifLetOf(subject, node));
      const outcome = test && propagate(subject, test);
      if (outcome) outcomes.push(outcome);
    });
    return outcomes.find((outcome) => 'exact' in outcome && outcome.exact) ?? outcomes[0];
  },
};

/** A `match` or `if let` that parts success from failure. */
interface FailureTest {
  node: Switch | Branch;
  value: Node;
  success?: VariantPattern & { body: Block };
  failure: VariantPattern & { body: Block };
}

function matchOf({ outline }: Subject, node: Switch): FailureTest | undefined {
  if (node.cases.length !== 2 || !node.subject) return undefined;
  const arms = node.cases.flatMap((arm) => {
    const pattern = armPattern(outline, arm);
    return pattern ? { ...pattern, body: arm.body } : [];
  });
  const success = arms.find(({ variant }) => variant === 'Ok' || variant === 'Some');
  const failure = arms.find(({ variant }) => variant === 'Err' || variant === 'None');
  return success && failure && { node, value: node.subject, success, failure };
}

function ifLetOf({ outline }: Subject, node: Branch): FailureTest | undefined {
  const [{ condition, body }, ...more] = node.arms;
  if (more.length || node.otherwise || condition.kind !== 'patternTest') return undefined;
  const pattern = variantPattern(outline, condition.pattern);
  return pattern?.variant === 'Err'
    ? { node, value: condition.value, failure: { ...pattern, body } }
    : undefined;
}

function propagate(subject: Subject, test: FailureTest): Rewrite | Refusal | undefined {
  const { outline } = subject;
  const { node, value, failure } = test;
  const line = outline.lines.lineAt(node.start);
  const returned = returnedBy(subject, test);
  if (!returned?.startsWith(failure.variant)) return undefined;
  if (!passesOn(subject, failure, returned)) {
    const reason = `The \`${failure.variant}\` arm on line ${line} does more than hand the same failure back, which is all that \`?\` does.`;
    return { reason, sites: [node] };
  }
  const editor = new Editor(subject);
  const shorter = replacement(subject, editor, test);
  const edits = shorter && editor.overwrite(node, shorter).saveCommentsAbove(node).finish();
  if (!edits || !allowsQuestionMark(subject)) return undefined;

  const doubt =
    typeDoubt(subject, bare(value), returned === `Err ( ${failure.inner} )`) ?? dropDoubt(subject, test);
  const summary = `Line ${line} only hands the failure of ${code(textOf(outline, value))} back to the caller, which \`?\` does by itself.`;
  return { exact: !doubt, edits, sites: [node], summary, todo: doubt ? [doubt] : [] };
}

/** A variable keeps a success that no pattern binds to the end of its block, and `?` would drop it at once. */
function dropDoubt({ outline, file }: Subject, { value, success }: FailureTest): Prose | undefined {
  const isLeftInPlace = bare(value).kind === 'name' && (!success || success.inner === '_');
  return isLeftInPlace && !dropsAreUnseen(file)
    ? `Check that what ${code(textOf(outline, value))} holds may be dropped sooner.`
    : undefined;
}

/** What the failure arm ends by giving to the function's caller. */
function returnedBy({ outline }: Subject, { node, failure }: FailureTest): string | undefined {
  const last = failure.body.statements.at(-1);
  if (last?.kind === 'exit' && last.form === 'return')
    return last.values[0] && codeOf(outline, last.values[0]);
  return last && last === failure.body.tail && isInTailPosition(node) && isValueUsed(node)
    ? codeOf(outline, last)
    : undefined;
}

function passesOn(
  { file }: Subject,
  { variant, inner, body }: FailureTest['failure'],
  returned: string,
): boolean {
  if (!onlyStatement(body)) return false;
  if (variant === 'None') return returned === 'None';
  // `?` converts through `From`, so a conversion that exists only as `Into` would be lost.
  const conversions = bareCodeOf(file).includes('Into<') ? [] : [`${inner} . into ( )`];
  return (
    isPlainName(inner) &&
    [inner, `From :: from ( ${inner} )`, ...conversions].some((error) => returned === `Err ( ${error} )`)
  );
}

function allowsQuestionMark({ outline, file, fn }: Subject): boolean {
  const isLookalike = ({ name, variants }: TypeDeclaration): boolean =>
    variants.some((variant) => /^(Ok|Some)$/.test(variant)) &&
    new RegExp(`\\b${name}::[*{]|\\benum (Result|Option)\\b`).test(bareCodeOf(file));
  if (findAll(file.root, 'type', walk).some(isLookalike)) return false;
  const isConst = /\bconst\b/.test(bareCodeOf(outline, { start: fn.start, end: fn.nameStart }));
  return (
    !isConst && fn.returnType !== undefined && /^[\w:]*(Result|Option)\b/.test(textOf(outline, fn.returnType))
  );
}

const POSTFIX_READY = new Set<Node['kind']>([
  'call',
  'name',
  'member',
  'index',
  'group',
  'propagate',
  'suspend',
]);

function replacement(
  subject: Subject,
  editor: Editor,
  { node, value, success }: FailureTest,
): Code | undefined {
  const { outline } = subject;
  const written = editor.copy(value);
  const tried = POSTFIX_READY.has(value.kind) ? printed`${written}?` : printed`(${written})?`;
  const isStatement = node.parent?.kind === 'block';
  const hasSemicolon = textOf(outline, node).endsWith(';');
  const only = success && onlyStatement(success.body);
  const gives = only && codeOf(outline, only);

  const doesNothing =
    !success || (/^(_|\( \))$/.test(success.inner) && (!success.body.statements.length || gives === '( )'));
  if (doesNothing)
    return isStatement && (node.parent?.kind !== 'block' || node.parent.braced)
      ? printed`${tried};`
      : undefined;
  const isDiscarded = isStatement && (hasSemicolon || !isValueUsed(node));
  if (gives === success.inner && isPlainName(gives)) return isDiscarded ? undefined : tried;
  const isCopied = gives === `* ${success.inner}` || success.inner === `& ${gives}`;
  if (
    isCopied &&
    isPlainName(success.inner.replace(/^& /, '')) &&
    node.parent?.kind === 'binding' &&
    !bindsByReference(outline, node.parent)
  )
    return printed`*${tried}`;
  if (!isPlainName(success.inner) || !canLift(subject, { node, value, success })) return undefined;
  return stacked([printed`let ${success.inner} = ${tried};`, editor.copy(success.body.statements)]);
}

/** Whether the success arm can be the rest of its block, after a `let` for its variable. */
function canLift(
  subject: Subject,
  { node, value, success }: Required<Omit<FailureTest, 'failure'>>,
): boolean {
  const { outline } = subject;
  // With a `let`, the temporaries of the tested value would be dropped before the arm instead of after it.
  const hasTemporaries =
    findAll(value, 'call').length > 1 ||
    someNode(value, ({ kind }) => kind === 'function' || kind === 'collection');
  const endsBlock = node.parent?.kind === 'block' && node.parent.braced && node.parent.tail === node;
  return (
    endsBlock &&
    !hasTemporaries &&
    !mayOutliveVariables(subject, success.body) &&
    success.body.statements.length > 0 &&
    outline.lines.opensLine(node.start)
  );
}

/** The temporaries of an arm end with it; those of a block's tail outlive the variables of the block. */
function mayOutliveVariables(subject: Subject, { tail }: Block): boolean {
  if (!tail || dropsAreUnseen(subject.file)) return false;
  const made = [
    ...temporariesIn(subject, tail),
    ...scrutineesOf(tail).filter((value) => !isView(subject, value)),
  ];
  return made.some((value) => !isHarmless(subject, value));
}

/** A `ref` pattern would borrow the place itself, where it borrowed a copy. */
function bindsByReference(outline: Outline, { target }: Binding): boolean {
  return target !== undefined && /\bref\b/.test(bareCodeOf(outline, target));
}
