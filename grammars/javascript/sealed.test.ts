import { expect, it } from 'vitest';
import { extractConstant } from '../../src/engine/techniques/rules/extract-constant';
import { rewriteWith } from '../testing';
import { extractMarked } from '../testing-extraction';

const BODY = '{\n  ⟦log(1);⟧\n}';
const SENT = 'may be run elsewhere from its source text';
const outcomeOf = (text: string) => extractMarked('javascript', text);

it.each([
  'run(`(${subject})()`);',
  'run("(" + subject + ")()");',
  'run(String(subject));',
  'new Blob(["(", subject, ")()"]);',
  'page.evaluate(subject);',
  'chrome.scripting.executeScript({ func: subject });',
  'const task = subject; task.toString();',
  'const parts = [other, subject]; parts.map((part) => part.toString());',
  'run([subject].map(String));',
  'function pick() { return subject; } run(`${pick()}`);',
  'const jobs = { subject }; for (const [name, job] of Object.entries(jobs)) run(`${job}`);',
  'function send(port, job) { port.post(job.toString()); } send(port, subject);',
  'class Pool { start(job) { this.job = job; } text() { return `${this.job}`; } } pool.start(subject);',
])('sees the function sent in %s', async (use) => {
  expect(await outcomeOf(`function subject() ${BODY}\n${use}`)).toContain(SENT);
});

it.each([
  `function subject() {\npage.$$eval("a", () => ${BODY});\n}`,
  `const jobs = {\nsubject() ${BODY}\n};\nrun(jobs.subject.toString());`,
  `class Mixer {\nsubject() ${BODY}\n}\nrun(\`\${Mixer}\`);`,
  `class Mixer {\nsubject() ${BODY}\n}\nrun(\`\${Mixer.prototype.subject}\`);`,
])('sees what is sent around the cut in %s', async (text) => {
  expect(await outcomeOf(text)).toContain(SENT);
});

it.each([
  `function subject() ${BODY}\nlog(\`\${subject()} \${subject.name} \${row.subject}\`);`,
  `function subject() ${BODY}\nlist.map(subject).join();`,
  `function job() {\nfunction subject() ${BODY}\n}\nrun(job.toString());`,
])('stays exact in %s', async (text) => {
  expect(await outcomeOf(text)).toMatch(/^function .*function \w+\(\) \{\s+log\(1\);/s);
});

it.each([
  ['a directive', 'function subject() {\n  "worklet";\n  ⟦log(1);⟧\n}', '`"worklet"` holds only inside'],
  ['a reactive statement', `$: subject = () => ${BODY};`, 'Svelte reruns'],
  [
    'a rune',
    'function subject() {\n  const twice = $derived(n * 2);\n  ⟦on(() => twice);⟧\n}',
    'stops being reactive',
  ],
])('makes no promise about %s', async (_, text, todo) => {
  expect(await outcomeOf(text)).toContain(todo);
});

it.each([
  'B.prototype.subject = A.prototype.subject;',
  'Object.getOwnPropertyNames(Object.getPrototypeOf(a));',
])('adds no method to a class after %s', async (use) => {
  const text = `class A {\n  subject() {\n    ⟦log(this.a);⟧\n  }\n}\n${use}`;
  expect(await outcomeOf(text)).toContain('.call(this)');
});

it('keeps a constant out of a callback that is sent', async () => {
  const named = async (call: string) => {
    const text = `function subject() {\n  ${call}((width) => width > 640 && width < 640 && width >= 640);\n}`;
    return (await rewriteWith(extractConstant, 'javascript', text)).sketch?.exact;
  };
  expect([await named('page.evaluate'), await named('widths.filter')]).toEqual([undefined, true]);
});
