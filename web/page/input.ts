// Hands pointer, wheel and key events to the interface, wherever on the canvas or its mirror they land.
import type { Page } from "wasm:ui.js";

const nowhere = -1e6;

function isTextField(target: EventTarget | null): boolean {
  return target instanceof HTMLInputElement && target.type === "text";
}

function listenToPointers(page: Page, redraw: () => void): void {
  const fingers = new Map<number, PointerEvent>();
  let pressed = false;
  const place = (event: PointerEvent) =>
    page.movePointer(event.clientX, event.clientY, event.pointerType !== "mouse");
  const leave = () => {
    page.movePointer(nowhere, nowhere, false);
    if (pressed) page.press(false);
    pressed = false;
    redraw();
  };
  const pinch = (moved: PointerEvent, before: PointerEvent, other: PointerEvent) => {
    const span = (finger: PointerEvent) =>
      Math.hypot(finger.clientX - other.clientX, finger.clientY - other.clientY) + 1;
    page.movePointer((moved.clientX + other.clientX) / 2, (moved.clientY + other.clientY) / 2, true);
    page.wheel(0, 300 * Math.log(span(before) / span(moved)), true);
  };

  addEventListener("pointerdown", (event) => {
    if (event.pointerType === "touch") fingers.set(event.pointerId, event);
    if (fingers.size > 1) return leave();
    if (event.button !== 0 || isTextField(event.target)) return;
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    // Inside a frame, the keys must follow the click.
    focus();
    // The element under the pointer may be gone before the pointer lifts.
    if (event.isTrusted) document.documentElement.setPointerCapture(event.pointerId);
    pressed = true;
    place(event);
    page.press(true);
    redraw();
  });
  addEventListener("pointermove", (event) => {
    const before = fingers.get(event.pointerId);
    const other = [...fingers.values()].find((finger) => finger.pointerId !== event.pointerId);
    if (before) fingers.set(event.pointerId, event);
    if (before && other) pinch(event, before, other);
    else place(event);
    redraw();
  });
  addEventListener("pointerup", (event) => {
    fingers.delete(event.pointerId);
    if (!pressed) return;
    pressed = false;
    place(event);
    page.press(false);
    redraw();
  });
  addEventListener("pointercancel", (event) => {
    fingers.delete(event.pointerId);
    leave();
  });
  document.documentElement.addEventListener("pointerleave", (event) => {
    if (event.pointerType === "mouse" && !pressed) leave();
  });
  // The pointer neither focuses a mirrored control nor opens its native list, so Space stays Play.
  addEventListener("mousedown", (event) => {
    if (!isTextField(event.target)) event.preventDefault();
  });
}

/** Whether the focused element has its own use for the key. */
function belongsToFocus({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const untouched = target instanceof HTMLInputElement && target.value === target.defaultValue;
  if (key === "Escape" || (untouched && (ctrlKey || metaKey) && /^[zy]$/.test(key))) return false;
  if (isTextField(target) || target instanceof HTMLSelectElement) return true;
  if (target instanceof HTMLInputElement) return /^(Arrow|Page|Home|End)/.test(key);
  return target instanceof HTMLButtonElement && (key === " " || key === "Enter");
}

function keyName({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): string {
  const name = key === " " ? "Space" : key.length === 1 ? key.toLowerCase() : key;
  return `${ctrlKey || metaKey ? "Ctrl+" : ""}${shiftKey && name.length > 1 ? "Shift+" : ""}${name}`;
}

export function listen(page: Page, redraw: () => void): void {
  listenToPointers(page, redraw);
  const wheel = (event: WheelEvent) => {
    const unit = [1, 20, innerHeight][event.deltaMode] ?? 1;
    page.movePointer(event.clientX, event.clientY, false);
    if (page.wheel(unit * event.deltaX, unit * event.deltaY, event.ctrlKey)) event.preventDefault();
    redraw();
  };
  addEventListener("wheel", wheel, { passive: false });
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.altKey || belongsToFocus(event) || !page.key(keyName(event))) return;
    event.preventDefault();
    redraw();
  });
}
