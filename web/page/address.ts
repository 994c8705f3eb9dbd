/** The part of the page's address after its "#", in step with the run on screen. */
export class Address {
  private known: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onChange: (address: string) => void) {
    addEventListener("hashchange", () => this.check());
  }

  /** Tells of a change now, without waiting for its event. */
  check(): void {
    if (location.hash === this.known) return;
    clearTimeout(this.timer);
    this.known = location.hash;
    this.onChange(location.hash.slice(1));
  }

  show(address: string): void {
    clearTimeout(this.timer);
    // A change whose event is still to come goes first.
    if (location.hash !== this.known || location.hash === `#${address}`) return;
    try {
      history.replaceState(null, "", `${location.href.split("#")[0]}#${address}`);
    } catch {
      // A sandboxed frame may not change its address. The run goes on without.
      return;
    }
    this.known = location.hash;
    // Browsers ignore a burst of changes, as from scrubbing.
    if (location.hash !== `#${address}`) this.timer = setTimeout(() => this.show(address), 2000);
  }
}
