import { describe, expect, it } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { polymorphism } from './polymorphism';

const SHAPES = ['Circle', 'Square', 'Line'];
const arms = (head: (shape: string) => string, step: string, tail = ''): string =>
  SHAPES.map((shape) => head(shape) + `${step}\n`.repeat(7) + tail).join('');

describe('polymorphism', () => {
  const goSwitch = `func draw(shape Shape, pen *Pen) {\n\tswitch s := shape.(type) {\n${arms((shape) => `\tcase ${shape}:\n`, '\t\tpen.step(s)')}\t}\n}\n`;

  it('turns the arms of a Go type switch into methods', async () => {
    const other = 'func name(v Shape) {\n\tswitch v.(type) {\n\tcase Circle, Square, Line:\n\t}\n}\n';
    const { after, sketch } = await rewriteWith(polymorphism, 'go', goSwitch + other);
    expect(after).toContain(
      'type Shape interface {\n\tDraw(pen *Pen)\n}\n\nfunc (s Circle) Draw(pen *Pen) {\n\tpen.step(s)\n',
    );
    expect(after).toContain('func draw(shape Shape, pen *Pen) {\n\tshape.Draw(pen)\n}');
    expect(sketch?.exact).toBe(false);
  });

  it('renames a pattern’s variable, and leaves no unreachable return', async () => {
    const tests = arms(
      (shape) => `    if (shape instanceof ${shape} it) {\n`,
      '      it.step();',
      '      return 1;\n    }\n',
    );
    const other = SHAPES.map((shape) => `if (s instanceof ${shape}) x();`).join(' ');
    const { after, sketch } = await rewriteWith(
      polymorphism,
      'java',
      `class A {\n  int draw(Shape shape) {\n${tests}    return 0;\n  }\n  void b(Shape s) { ${other} }\n}\n`,
    );
    expect(after).toContain('public int draw() {\n    this.step();');
    expect(after).toContain('int draw(Shape shape) {\n    return shape.draw();\n  }');
    expect(sketch?.helpers).toHaveLength(3);
  });

  it('takes short arms where another function makes the same choice', async () => {
    const ladder = (name: string): string =>
      `def ${name}(shape):\n${SHAPES.map((shape, at) => `    if isinstance(shape, ${shape}):\n        return shape.size * ${at + 2}\n`).join('')}`;
    const { after } = await rewriteWith(polymorphism, 'python', `${ladder('area')}\n${ladder('edge')}`);
    expect(after).toContain('class Square(Shape):\n    def area(self):\n        return self.size * 3');
    expect(await rewriteWith(polymorphism, 'python', ladder('area'))).toEqual({});
  });

  it('declines a switch that stands in one place', async () => {
    expect((await rewriteWith(polymorphism, 'go', goSwitch)).declined).toBe(
      'Only `draw` chooses among `Circle`, `Line` and `Square`, and one switch is simpler than a type for each.',
    );
  });

  it('says nothing of a switch on data', async () => {
    const text = `func run(day int) {\n\tswitch day {\n${arms((label) => `\tcase ${label}:\n`, '\t\tstep()')}\t}\n}\n`;
    expect(await rewriteWith(polymorphism, 'go', text + text.replace('run', 'walk'))).toEqual({});
  });
});
