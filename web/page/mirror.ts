// Keeps an unseen DOM element over each thing on the canvas, for screen readers, keyboards and tests.
import { type MirrorNode, makeElement, updateElement } from "./elements.ts";

export interface Listener {
  use(id: string, value: string): void;
  focus(id: string): void;
}

interface Entry {
  element: HTMLElement;
  node: MirrorNode;
  json: string;
  /** For a layer: what had the focus when it opened. */
  opener?: Element | null;
}

const isLayer = (node: MirrorNode) => node.role === "menu" || node.role === "dialog";

export class Mirror {
  private entries = new Map<string, Entry>();

  constructor(
    private readonly root: HTMLElement,
    private readonly listener: Listener,
  ) {}

  show(json: string): void {
    const nodes: MirrorNode[] = JSON.parse(json);
    const focused = document.activeElement;
    const modal = nodes.some((node) => node.role === "dialog");
    for (const child of this.root.children) (child as HTMLElement).inert = modal && child.role !== "dialog";
    this.root.classList.toggle(
      "under-menu",
      nodes.some((node) => node.role === "menu"),
    );
    const old = this.entries;
    this.entries = new Map(nodes.map((node) => [node.id, this.entryFor(node, old, focused)]));
    for (const [id, { element, opener }] of old) {
      if (this.entries.get(id)?.element === element) continue;
      const hadFocus = element.contains(document.activeElement);
      element.remove();
      if (hadFocus && opener instanceof HTMLElement) opener.focus();
    }
    this.order();
    // An element that moved, like a card on the board, keeps the focus.
    if (focused instanceof HTMLElement && focused.isConnected && document.activeElement !== focused)
      focused.focus();
    for (const [id, { element, node, opener }] of this.entries) {
      // Only a keyboard's user has a focus to carry into a layer.
      if (isLayer(node) && !old.has(id) && opener !== document.body)
        element.querySelector<HTMLElement>("button, input, select")?.focus();
    }
  }

  private entryFor(node: MirrorNode, old: Map<string, Entry>, focused: Element | null): Entry {
    const json = JSON.stringify(node);
    const known = old.get(node.id);
    if (known?.json === json) return known;
    const kept = known?.node.role === node.role ? known : undefined;
    const element = kept?.element ?? makeElement(node, (value) => this.use(node.id, value));
    // Moving the focus happens in the middle of a frame too, which must not start another.
    if (!kept) element.onfocus = () => queueMicrotask(() => this.listener.focus(node.id));
    updateElement(element, node, kept?.node);
    return {
      element,
      node,
      json,
      opener: kept ? kept.opener : isLayer(node) ? focused : null,
    };
  }

  private use(id: string, value: string): void {
    if (this.entries.has(id)) this.listener.use(id, value);
  }

  /** Moves only the elements that are out of place, since moving one takes its focus. */
  private order(): void {
    const last = new Map<HTMLElement, HTMLElement>();
    for (const { element, node } of this.entries.values()) {
      const parent = this.entries.get(node.parent)?.element ?? this.root;
      const previous = last.get(parent);
      const place = previous ? previous.nextElementSibling : parent.firstElementChild;
      if (place !== element) parent.insertBefore(element, place);
      last.set(parent, element);
    }
  }
}
