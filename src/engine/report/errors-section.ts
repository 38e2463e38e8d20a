// The error table, the proposals for the interface and the checklist, as Markdown.
import { remainingIn } from '../errors/checklist/gate';
import { EXCUSES } from '../errors/excuses';
import { ERROR_LEVELS, INTERFACE_MOVES } from '../errors/guide';
import type {
  Checklist,
  ChecklistItem,
  ErrorReview,
  ErrorRow,
  Gated,
  Place,
  Proposal,
  Requirement,
  Step,
} from '../errors/model';
import type { Sketch } from '../sketches/model';
import { atRange, counted, listOf } from '../text/prose';
import { blocks, bullets, inlineCode, prose, table, titled } from './markup';

const CHECKLIST_STATES: Record<ChecklistItem['state'], [box: string, label: string]> = {
  measured: ['[x]', 'measured'],
  'not-applicable': ['[x]', 'does not apply'],
  ticked: ['[x]', 'ticked by the user'],
  overruled: ['[x]', 'failed, and overruled by the user'],
  failed: ['[ ]', 'failed'],
  stale: ['[ ]', 'ticked before the code changed'],
  open: ['[ ]', 'open'],
  waiting: ['[ ]', 'waits for an answer'],
};
const PLACES_SHOWN = 5;

type SketchWriter = (sketch: Sketch) => string;

function placesText(places: readonly Place[] = []): string {
  const shown = places
    .slice(0, PLACES_SHOWN)
    .map(({ path, lines }) => `${inlineCode(path)} ${atRange(lines)}`);
  if (places.length > PLACES_SHOWN) shown.push(`${places.length - PLACES_SHOWN} more`);
  return shown.length ? ` See ${listOf(shown)}.` : '';
}

function stepText({ level, outcome, reason, excuse, evidence }: Step): string {
  const reply = excuse ? ` ${EXCUSES[excuse].reply}` : '';
  return `${ERROR_LEVELS[level].title}, ${outcome.replace('-', ' ')}: ${prose(reason + reply)}${placesText(evidence)}`;
}

function requirementText({ text, holds, basis }: Requirement): string {
  return prose(`${text}: ${holds === undefined ? 'open' : holds ? 'yes' : 'no'}. ${basis ?? ''}`);
}

function gatedBlocks(
  { question, answered, handlers, sketch }: Gated,
  facts: string[],
  write: SketchWriter,
): string {
  return blocks(
    bullets([
      ...facts,
      ...answered.map(({ text, answer }) => `${prose(text)} The user says **${answer ? 'yes' : 'no'}**.`),
      ...(question ? [`Open question: ${prose(question.text)}`] : []),
      ...(handlers?.before ? [`Handlers: ${handlers.before} before, ${handlers.after} after.`] : []),
    ]),
    sketch && write(sketch),
  );
}

function rowBlocks(row: ErrorRow, write: SketchWriter): string {
  const requirements = row.steps.flatMap((step) => step.requirements ?? []);
  return blocks(
    `${prose(row.condition)}:`,
    gatedBlocks(row, [...row.steps.map(stepText), ...requirements.map(requirementText)], write),
  );
}

function proposalBlocks(proposal: Proposal, write: SketchWriter): string {
  const { technique, gate, observation, reasoning, evidence, requirements } = proposal;
  return blocks(
    `**${INTERFACE_MOVES[technique].title}, ${gate}.** ${prose(`${observation} ${reasoning}`)}${placesText(evidence)}`,
    gatedBlocks(proposal, requirements.map(requirementText), write),
  );
}

export function errorBlocks({ rows, proposals, role, callers }: ErrorReview, write: SketchWriter): string {
  const cells = rows.map(({ condition, technique, gate, reasoning }) => [
    prose(condition),
    technique,
    gate,
    prose(reasoning),
  ]);
  const basis = role.value === role.inferred ? role.reason : 'The user says so.';
  return blocks(
    table(['Condition', 'Technique', 'Gate', 'Reasoning'], cells),
    rows.length > 0 && prose(`Taken as ${role.value} code. ${basis} ${callers}`),
    ...rows.map((row) => rowBlocks(row, write)),
    ...proposals.map((proposal) => proposalBlocks(proposal, write)),
  );
}

function itemList(items: readonly ChecklistItem[]): string {
  return bullets(
    items.map(({ text, state, evidence, excuse }) => {
      const [box, label] = CHECKLIST_STATES[state];
      const reply = state === 'overruled' && excuse ? EXCUSES[excuse].reply : '';
      return `${box} ${prose(text)} _(${label})_ ${prose(`${evidence ?? ''} ${reply}`)}`.trimEnd();
    }),
  );
}

export function checklistBlocks({ transformation, beforeMerge }: Checklist): string {
  return blocks(itemList(transformation), titled('Before you merge:', itemList(beforeMerge)));
}

export function heldBackText({ transformation }: Checklist): string {
  return `The code is held back until the checklist is complete: ${counted(remainingIn(transformation).length, 'item')} to go.`;
}
