declare namespace JSX {
  interface IntrinsicElements { [tag: string]: unknown }
  interface IntrinsicAttributes { key?: number }
}
const h = (tag: string | ((props: unknown) => string), props: unknown, ...children: unknown[]): string =>
  typeof tag === 'string' ? `<${tag}>${children.join('')}` : tag(props);
interface Task { id: number; title: string; done: boolean; late: boolean; owner?: string }
function Tasks({ tasks, viewer }: { tasks: Task[]; viewer: string }) {
  return (
    <div>
      <h1>Tasks</h1>
      {tasks.length === 0 ? <p>None</p> : (
        <ul>
          {tasks.map((task) => (
            <li key={task.id}>
              {task.done ? <s>{task.title}</s> : task.late ? <b>{task.title}</b> : task.title}
              {task.owner === viewer ? <i>yours</i> : null}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
const task = { id: 1, title: 'Sweep', done: false, late: true };
console.log(Tasks({ tasks: [task, { ...task, done: true, owner: 'me' }], viewer: 'me' }));
