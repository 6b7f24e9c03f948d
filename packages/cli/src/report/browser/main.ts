import { connectControls } from "./controls.ts";
import { embedded, find, offerDownload, onAction } from "./dom.ts";
import { type PackedWaves, unpackSignals } from "./signals.ts";
import { Viewer } from "./viewer.ts";

/** A figure that is shrunk by less than this can be read as it is. */
const WORTH_ENLARGING = 1.15;

function setUpTabs(group: Element): void {
  const tabs = group.querySelectorAll(":scope > [role=tablist] > button");
  const panels = group.querySelectorAll<HTMLElement>(":scope > [role=tabpanel]");
  const choose = (chosen: number): void =>
    tabs.forEach((tab, index) => {
      tab.ariaSelected = String(index === chosen);
      panels[index].hidden = index !== chosen;
    });
  tabs.forEach((tab, index) => tab.addEventListener("click", () => choose(index)));
  choose(0);
}

function setUpFigure(card: Element): void {
  const [svg, frame] = [find<SVGSVGElement>(card, "svg"), find(card, ".scroll")];
  const enlarge = find(card, '[data-action="enlarge"]');
  offerDownload(card, "svg", () => new XMLSerializer().serializeToString(svg));
  onAction(card, "enlarge", () => (enlarge.ariaPressed = String(card.classList.toggle("enlarged"))));
  new ResizeObserver(
    () => (enlarge.hidden = svg.width.baseVal.value <= WORTH_ENLARGING * frame.clientWidth),
  ).observe(frame);
}

async function setUpWaves(card: Element): Promise<void> {
  const waves = embedded(card) as PackedWaves;
  connectControls(card, new Viewer(card, waves, await unpackSignals(waves)));
}

document.querySelectorAll(".tabs").forEach(setUpTabs);
document.querySelectorAll(".card.figure").forEach(setUpFigure);
document
  .querySelectorAll(".card.table")
  .forEach((card) => offerDownload(card, "csv", () => embedded(card) as string));
document.querySelectorAll(".card.waves").forEach((card) => void setUpWaves(card));
