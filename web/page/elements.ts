// The element that each role of web/ui/kit/mirror.hpp becomes. Users' text only ever goes in as text.

export interface MirrorNode {
  id: string;
  parent: string;
  role: string;
  name: string;
  value: string;
  help: string;
  chosen: boolean;
  disabled: boolean;
  inSight: boolean;
  box: [number, number, number, number];
  range: number[];
  rows: string[][];
}

interface Kind {
  tag: keyof HTMLElementTagNameMap;
  role?: string;
  /** The attribute that tells whether it is chosen. */
  chosen?: string;
  /** It has children, or no text of its own, so that its name is a label. */
  holds?: "nodes" | "value";
}

const kinds: Record<string, Kind> = {
  banner: { tag: "header", holds: "nodes" },
  main: { tag: "main", holds: "nodes" },
  region: { tag: "section", holds: "nodes" },
  group: { tag: "div", role: "group", holds: "nodes" },
  list: { tag: "ol", holds: "nodes" },
  menu: { tag: "div", role: "menu", holds: "nodes" },
  dialog: { tag: "div", role: "dialog", holds: "nodes" },
  title: { tag: "h1" },
  heading: { tag: "h2" },
  text: { tag: "p" },
  status: { tag: "p", role: "status" },
  alert: { tag: "p", role: "alert" },
  listitem: { tag: "li", chosen: "aria-current" },
  img: { tag: "div", role: "img", holds: "value" },
  table: { tag: "table", holds: "value" },
  button: { tag: "button" },
  toggle: { tag: "button", chosen: "aria-pressed" },
  checkbox: { tag: "button", role: "checkbox", chosen: "aria-checked" },
  menuitem: { tag: "button", role: "menuitem" },
  menuitemradio: { tag: "button", role: "menuitemradio", chosen: "aria-checked" },
  combobox: { tag: "select", holds: "value" },
  slider: { tag: "input", holds: "value" },
  textbox: { tag: "input", holds: "value" },
};

function kindOf(node: MirrorNode): Kind {
  const kind = kinds[node.role];
  if (!kind) throw new Error(`No element for the role ${node.role}`);
  return kind;
}

function wireTextField(field: HTMLInputElement, use: (value: string) => void): void {
  field.type = "text";
  field.autocomplete = "off";
  field.addEventListener("focus", () => field.select());
  field.onchange = () => queueMicrotask(use.bind(null, field.value));
  field.onblur = () => {
    field.value = field.defaultValue;
  };
  field.onkeydown = (event) => {
    if (event.key === "Escape" && field.value !== field.defaultValue) {
      field.value = field.defaultValue;
      event.preventDefault();
    }
    if (field.dataset.row && !event.isComposing) moveInColumn(field, event);
  };
  field.onpaste = (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    // An input would run several cells together.
    if (!/[\t\n]/.test(text.replace(/\r?\n$/, ""))) return;
    event.preventDefault();
    use(text);
  };
}

function moveInColumn(cell: HTMLInputElement, event: KeyboardEvent): void {
  const rows = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key] ?? 0;
  const place = `[data-row="${Number(cell.dataset.row) + rows}"][data-column="${cell.dataset.column}"]`;
  const next = cell.parentElement?.querySelector<HTMLElement>(place);
  if (!next || next === cell) return;
  event.preventDefault();
  next.focus();
}

function stepThroughMenu(event: KeyboardEvent): void {
  const item = event.target as HTMLElement;
  const next = { ArrowDown: item.nextElementSibling, ArrowUp: item.previousElementSibling }[event.key];
  if (next instanceof HTMLElement) next.focus();
}

export function makeElement(node: MirrorNode, use: (value: string) => void): HTMLElement {
  const kind = kindOf(node);
  const element = document.createElement(kind.tag);
  element.className = kind.holds === "nodes" ? "node" : "node leaf";
  if (kind.role) element.role = kind.role;
  if (node.role === "dialog") element.ariaModal = "true";
  if (node.role === "menu") element.onkeydown = stepThroughMenu;
  if (element instanceof HTMLButtonElement) {
    // A pointer's click has already reached the canvas. Only a keyboard's or a screen reader's has no count.
    element.onclick = (event) => event.detail === 0 && use("");
  } else if (element instanceof HTMLSelectElement) {
    element.onchange = () => use(element.value);
  } else if (element instanceof HTMLInputElement && node.role === "slider") {
    element.type = "range";
    element.oninput = () => use(element.value);
  } else if (element instanceof HTMLInputElement) {
    wireTextField(element, use);
  }
  return element;
}

function fillTable(table: HTMLTableElement, rows: string[][]): void {
  table.replaceChildren();
  rows.forEach((cells, row) => {
    const line = table.insertRow();
    cells.forEach((text, column) => {
      const cell = line.appendChild(document.createElement(row === 0 || column === 0 ? "th" : "td"));
      cell.textContent = text;
    });
  });
}

function updateValue(element: HTMLElement, node: MirrorNode, before?: MirrorNode): void {
  const newRows = JSON.stringify(node.rows) !== JSON.stringify(before?.rows);
  if (element instanceof HTMLTableElement && newRows) fillTable(element, node.rows);
  if (element instanceof HTMLSelectElement) {
    if (newRows)
      element.replaceChildren(...(node.rows[0] ?? []).map((title, index) => new Option(title, `${index}`)));
    element.value = node.value;
  }
  if (!(element instanceof HTMLInputElement)) return;
  if (node.role === "slider") {
    const [min, max, step, value] = node.range.map(String);
    Object.assign(element, { min, max, step, value });
    element.ariaValueText = node.value || null;
  } else if (node.value !== before?.value) {
    element.value = element.defaultValue = node.value;
  }
}

export function updateElement(element: HTMLElement, node: MirrorNode, before?: MirrorNode): void {
  const kind = kindOf(node);
  const [left, top, width, height] = node.box.map((pixels) => `${pixels}px`);
  Object.assign(element.style, { left, top, width, height });
  const pointable =
    kind.tag === "button" ||
    kind.tag === "select" ||
    node.role === "textbox" ||
    kind.role === "menu" ||
    kind.role === "dialog";
  element.classList.toggle("pointable", pointable && node.inSight);
  if (kind.holds) element.ariaLabel = node.name || null;
  else if (node.name !== before?.name) element.textContent = node.name;
  if (element instanceof HTMLInputElement && node.role === "textbox") {
    element.style.textAlign = node.chosen ? "left" : "right";
    element.readOnly = node.disabled;
    const [row, column] = node.range;
    if (row !== undefined) Object.assign(element.dataset, { row, column });
  }
  if (kind.chosen) element.setAttribute(kind.chosen, `${node.chosen}`);
  if (node.help) element.setAttribute("aria-description", node.help);
  if (node.role === "status") element.ariaLive = node.disabled ? "off" : "polite";
  else element.ariaDisabled = node.disabled ? "true" : null;
  if (kind.holds === "value") updateValue(element, node, before);
}
