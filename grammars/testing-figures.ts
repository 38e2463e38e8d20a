// For tests of a grammar: what it makes of a sample, in a form that is short to write down.
import { measure } from '../src/engine/metrics/measure';
import { isPartlyParsed } from '../src/engine/outline/units';
import { dedent, outlineFor } from './testing';

/** `name@line loc nesting params cyclomatic cognitive` for each function, and `partly` where it is partly parsed. */
export async function figuresOf(language: string, sample: string): Promise<string[]> {
  const outline = await outlineFor(language, dedent(sample));
  return outline.units.map((fn) => {
    const { loc, nesting, params, cyclomatic, cognitive } = measure(outline, fn).metrics;
    const figures = [loc, nesting, params, cyclomatic, cognitive].join(' ');
    return `${fn.name}@${outline.lines.lineAt(fn.nameStart)} ${figures}${isPartlyParsed(outline, fn) ? ' partly' : ''}`;
  });
}
