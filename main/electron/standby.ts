/** How long after one is taken the next is made, so that it does not compete with the work of the first. */
const PAUSE_MS = 2000;

/** Keeps one slow thing ready ahead of need. `make` is given a function to call if that thing is lost meanwhile. */
export class Standby<Thing> {
  private ready?: Thing;
  private timer?: NodeJS.Timeout;

  constructor(private readonly make: (lost: () => void) => Thing) {}

  prepare(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const made: Thing = (this.ready ??= this.make(() => {
        if (this.ready === made) this.ready = undefined;
      }));
    }, PAUSE_MS);
  }

  take(): Thing | undefined {
    const { ready } = this;
    this.ready = undefined;
    this.prepare();
    return ready;
  }
}
