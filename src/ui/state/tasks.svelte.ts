interface Task {
  /** "Reading files". */
  label: string;
  progress?: { done: number; total: number };
  cancel: () => void;
}

export interface TaskControls {
  signal: AbortSignal;
  onProgress: (done: number, total: number) => void;
}

/** Long work other than analysis, shown in the status bar. */
class Tasks {
  running = $state.raw<readonly Task[]>([]);

  /** Work that is cancelled ends quietly, however it fails. */
  async run(label: string, work: (controls: TaskControls) => Promise<void>): Promise<void> {
    const controller = new AbortController();
    const isThis = (task: Task): boolean => task.cancel === cancel;
    const cancel = (): void => {
      controller.abort();
      this.running = this.running.filter((task) => !isThis(task));
    };
    const onProgress = (done: number, total: number): void => {
      this.running = this.running.map((task) =>
        isThis(task) ? { ...task, progress: { done, total } } : task,
      );
    };
    this.running = [...this.running, { label, cancel }];
    try {
      await work({ signal: controller.signal, onProgress });
    } catch (error) {
      if (!controller.signal.aborted) throw error;
    } finally {
      cancel();
    }
  }
}

export const tasks = new Tasks();
