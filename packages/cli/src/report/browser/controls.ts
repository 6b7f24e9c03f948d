import { offerDownload, onAction } from "./dom.ts";
import { drawScene } from "./scene.ts";
import type { Viewer } from "./viewer.ts";

const ZOOM_STEP = 2;
/** Pixels of wheel travel for each such step, and in one notch of a wheel that counts in lines. */
const WHEEL = { perStep: 240, perLine: 40 };
/** A pointer that moves further than this while it is down is dragging. */
const DRAG_THRESHOLD = 3;
const KEY_PAN = 100;

function followPointer(viewer: Viewer): void {
  const { canvas } = viewer;
  let press: { x: number; isDragging: boolean } | undefined;
  canvas.addEventListener("pointerdown", ({ offsetX, pointerId, button }) => {
    if (button !== 0) return;
    press = { x: offsetX, isDragging: false };
    canvas.setPointerCapture(pointerId);
  });
  canvas.addEventListener("pointermove", ({ offsetX }) => {
    if (!press || !(press.isDragging || Math.abs(offsetX - press.x) > DRAG_THRESHOLD)) return;
    viewer.pan(press.x - offsetX);
    press = { x: offsetX, isDragging: true };
  });
  canvas.addEventListener("pointerup", ({ offsetX, offsetY }) => {
    if (press && !press.isDragging) viewer.click(offsetX, offsetY);
  });
  canvas.addEventListener("lostpointercapture", () => (press = undefined));
}

/** Over the names the wheel scrolls, as it does anywhere else. */
function followWheel(viewer: Viewer, event: WheelEvent): void {
  const { axis } = viewer.scene;
  if (event.offsetX < axis.left) return;
  event.preventDefault();
  const scale = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL.perLine;
  const [across, down] = [event.deltaX * scale, event.deltaY * scale];
  if (event.shiftKey || Math.abs(across) > Math.abs(down)) viewer.pan(across || down);
  else viewer.zoom(ZOOM_STEP ** (-down / WHEEL.perStep), axis.timeAt(event.offsetX));
}

function followKey(viewer: Viewer, event: KeyboardEvent): void {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  const direction = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : undefined;
  if (ctrlKey || metaKey || altKey) return;
  if (direction && shiftKey) viewer.pan(direction * KEY_PAN);
  else if (direction) viewer.step(direction);
  else if (key === "+" || key === "=") viewer.zoom(ZOOM_STEP);
  else if (key === "-") viewer.zoom(1 / ZOOM_STEP);
  else if (key === "0") viewer.fit();
  else return;
  event.preventDefault();
}

/** Joins a viewer to its card's buttons, and to the mouse, touch and keyboard. */
export function connectControls(card: Element, viewer: Viewer): void {
  onAction(card, "zoom-in", () => viewer.zoom(ZOOM_STEP));
  onAction(card, "zoom-out", () => viewer.zoom(1 / ZOOM_STEP));
  onAction(card, "fit", () => viewer.fit());
  offerDownload(card, "svg", () => drawScene(viewer.scene).toSvg());
  card
    .querySelectorAll(".violations button")
    .forEach((item, index) => item.addEventListener("click", () => viewer.showViolation(index)));
  followPointer(viewer);
  viewer.canvas.addEventListener("wheel", (event) => followWheel(viewer, event), { passive: false });
  viewer.canvas.addEventListener("keydown", (event) => followKey(viewer, event));
}
