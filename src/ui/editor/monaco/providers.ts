import { editor, languages, type CancellationToken, type IDisposable } from 'monaco-editor/editor';
import type { Increment } from '../../../engine/language/figures';
import type { FunctionDetail } from '../../../engine/report/detail';
import { formOf, type Sketch } from '../../../engine/sketches/model';
import { isHiddenBy } from '../../panels/checklist/held-back';
import { compareSketch } from '../../panels/sketches/open';
import { analysis, changes, explanation } from '../../state';
import { gainOf } from '../../state/gain';
import { describeCost } from '../costs';
import { rangeOf } from './setup';

const USE_SKETCH = 'untangle.useSketch';
const WAIT = { step: 50, steps: 60 };

/** Hovers on increments, and sketches as quick fixes. */
export function registerProviders(): IDisposable[] {
  return [
    languages.registerHoverProvider('*', { provideHover }),
    languages.registerCodeActionProvider('*', { provideCodeActions }),
    editor.registerCommand(USE_SKETCH, (_, sketch: Sketch) =>
      sketch.exact && !isHiddenBy(explanation.detail, sketch)
        ? changes.applySketch(sketch)
        : compareSketch(sketch),
    ),
  ];
}

const provideHover: languages.HoverProvider['provideHover'] = (model, position) => {
  const offset = model.getOffsetAt(position);
  const increments = explanation.isFresh ? explanation.detail?.increments : undefined;
  const here = increments?.filter(({ start, end }) => start <= offset && offset <= end) ?? [];
  return here[0] && { range: rangeOf(model, here[0]), contents: here.map(hoverText) };
};

function hoverText(increment: Increment): { value: string } {
  return { value: `**${asPlainText(increment.label)}**: ${asPlainText(describeCost(increment))}` };
}

/** Markdown reads an escaped punctuation mark as itself. */
function asPlainText(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

const provideCodeActions: languages.CodeActionProvider['provideCodeActions'] = async (
  _,
  range,
  __,
  token,
) => {
  const sketches = (await freshDetail(token))?.sketches ?? [];
  const actions = sketches
    .filter(({ sites }) =>
      sites.some(([first, last]) => first <= range.endLineNumber && range.startLineNumber <= last),
    )
    .map((sketch) => {
      const title = sketch.exact
        ? sketch.title + gainOf(sketch)
        : `${sketch.title} (review the ${formOf(sketch) === 'draft' ? 'draft' : 'assumptions'})…`;
      return { title, kind: 'quickfix', command: { id: USE_SKETCH, title, arguments: [sketch] } };
    });
  return { actions, dispose: () => undefined };
};

/** Monaco asks as soon as the cursor moves, which is before the function under it has been explained. */
async function freshDetail(token: CancellationToken): Promise<FunctionDetail | undefined> {
  for (let step = 0; step < WAIT.steps && analysis.selected && !token.isCancellationRequested; step++) {
    if (explanation.isFresh) return explanation.detail;
    await new Promise((resolve) => setTimeout(resolve, WAIT.step));
  }
  return undefined;
}
