import { testsOf } from '../../../../grammars/testing-flow';
import { copiesToLoop } from './copies-to-loop';

const { rewrites, declines } = testsOf(copiesToLoop);

rewrites(
  'javascript',
  'a field that is also named in a message',
  `
    function check(form, errors) {
  -   if (!form.name) errors.push('No name given');
  -   if (!form.mail) errors.push('No mail given');
  -   if (!form.town) errors.push('No town given');
  +   for (const field of ['name', 'mail', 'town']) {
  +     if (!form[field]) errors.push(\`No \${field} given\`);
  +   }
    }
`,
);

rewrites(
  'python',
  'two things that vary',
  `
    def check(name, street, town):
  -     if not name:
  -         return "Tell us who you are"
  -     if not street:
  -         return "Give a road"
  -     if not town:
  -         return "Say where it is"
  +     checks = [
  +         (name, "Tell us who you are"),
  +         (street, "Give a road"),
  +         (town, "Say where it is"),
  +     ]
  +     for value, message in checks:
  +         if not value:
  +             return message
        return None
`,
);

rewrites(
  'ruby',
  'symbols',
  `
    def check(form, errors)
  -   errors << :name if form[:name].nil?
  -   errors << :mail if form[:mail].nil?
  -   errors << :town if form[:town].nil?
  +   [:name, :mail, :town].each do |key|
  +     errors << key if form[key].nil?
  +   end
      errors
    end
`,
);

const copies = (step: (name: string) => string): string => ['a', 'b', 'c', 'd'].map(step).join('\n');
const inFunction = (body: string): string => `function f(a, b, c, d, form) {\n${body}\n}`;

declines('javascript', 'for plain lines', '', inFunction(copies((name) => `form.get('${name}');`)));
declines(
  'javascript',
  'when a step sets a later value',
  '',
  inFunction(copies((name) => `if (${name}) d = 0;`)),
);
declines(
  'javascript',
  'when a step leaves a loop',
  '',
  inFunction(`for (;;) {\n${copies((name) => `if (${name}) break;`)}\n}`),
);
declines(
  'javascript',
  'when comments tell the copies apart',
  '',
  inFunction(copies((name) => `if (${name}) go(); // ${name}`)),
);
declines(
  'javascript',
  'for private fields',
  '',
  `class A {\nf() {\n${copies((name) => `if (this.#${name}) go();`)}\n}\n}`,
);
declines(
  'python',
  'when a closure would see the last value alone',
  '',
  `def f(form, later):\n${copies((name) => `    if form["${name}"]: later.append(lambda: form["${name}"])`)}`,
);
declines(
  'java',
  'when the compiler must see a variable being set',
  '',
  `class A {\nint f(int a, int b, int c, int d) {\nint last;\n${copies((name) => `if (${name} > 0) last = ${name}; else last = 0;`)}\nreturn last;\n}\n}`,
);
