/** Picks the file to start next. This one keeps the order given. */
export class Scheduler {
  /** The files that have not started yet. */
  protected readonly waiting: string[];

  constructor(files: readonly string[]) {
    this.waiting = [...files];
  }

  /** Asked whenever a job is free. `undefined` waits for a running file to end, or ends the run if none is. */
  next(running: readonly string[]): string | undefined {
    const index = this.waiting.findIndex((file) => this.mayStart(file, running));
    return index === -1 ? undefined : this.waiting.splice(index, 1)[0];
  }

  /** Override this to keep files apart that must not run side by side. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  protected mayStart(file: string, running: readonly string[]): boolean {
    return true;
  }
}
