import { expect, test } from 'vitest';
import { rewriteWith } from '../../../../grammars/testing';
import { extractComponent } from './extract-component';

const list = ({
  props = '{ tasks, pick }',
  before = '',
  parent = 'ul',
  extra = '',
} = {}) => `function Page(${props}) {
  const [open] = useState(false);${before}
  return (
    <${parent}>
      {open ? <h1>Open</h1> : <h2>Shut</h2>}
      {tasks.map((t) => (
        <li key={t.id} onClick={() => pick(t.id)}>
          {t.done ? (t.late ? 'late' : 'done') : t.title}
          {t.owner && t.shared ? <i>{t.owner}</i> : null}${extra}
        </li>
      ))}
    </${parent}>
  );
}
`;

test('an item becomes a component; its key and the hooks stay', async () => {
  const { after, sketch } = await rewriteWith(extractComponent, 'javascript', list());
  expect(after).toContain(
    'function TaskItem({ pick, task }) {\n  return (\n    <li onClick={() => pick(task.id)}>',
  );
  expect(after).toContain('<TaskItem key={t.id} pick={pick} task={t} />');
  expect(after).toContain('function Page({ tasks, pick }) {\n  const [open] = useState(false);');
  expect(sketch!.exact).toBe(true);
});

test('props are typed where the file has types', async () => {
  const text = list({ props: '{ tasks, pick }: { tasks: Task[]; pick: Picker }' });
  expect((await rewriteWith(extractComponent, 'tsx', text)).after).toContain(
    'function TaskItem({ pick, task }: { pick: Picker; task: Task }) {',
  );
});

test('what copies differ in is passed', async () => {
  const field = (id: string, label: string) => `      <p className="form-field">
        <label htmlFor="${id}">${label}</label>
        {errors.${id} && <b>{errors.${id}}</b>}
      </p>\n`;
  const text = `function Form({ errors }) {\n  return (\n    <form>\n${field('name', 'Your name')}${field('city', 'City')}    </form>\n  );\n}\n`;
  const { after } = await rewriteWith(extractComponent, 'javascript', text);
  expect(after).toContain('<label htmlFor={htmlFor}>{label}</label>\n      {error && <b>{error}</b>}');
  expect(after).toContain('<FormField htmlFor="city" label="City" error={errors.city} />');
});

test.each([
  ['a hook', 'javascript', list({ extra: '{useTheme()}' })],
  ['a parent that may inspect its children', 'javascript', list({ parent: 'Tabs' })],
  ['a counter', 'javascript', list({ before: '\n  let count = 0;', extra: '{count++}' })],
  ['an effect', 'javascript', list({ extra: '{queue.pop()}' })],
  ['a type that is not known', 'tsx', list()],
  [
    'an element that shares its state',
    'javascript',
    list({ before: '\n  if (open) return <ul>{tasks.map((t) => <li key={t.id} />)}</ul>;' }),
  ],
])('not with %s', async (_, language, text) => {
  expect((await rewriteWith(extractComponent, language, text)).after).toBeUndefined();
});
