/** The first element that the page's own markup is known to have. */
export function find<Found extends Element = HTMLElement>(parent: Element, selector: string): Found {
  const found = parent.querySelector<Found>(selector);
  if (!found) throw new Error(`The report has no ${selector}.`);
  return found;
}

/** The data that was written into a card. */
export function embedded(card: Element): unknown {
  return JSON.parse(find(card, ":scope > script").textContent);
}

export function onAction(card: Element, action: string, listener: () => void): void {
  find(card, `[data-action="${action}"]`).addEventListener("click", listener);
}

const MEDIA_TYPES = { svg: "image/svg+xml", csv: "text/csv" };

/** Makes the card's button save a file, named after the card and the tab that it is in. */
export function offerDownload(
  card: Element,
  extension: keyof typeof MEDIA_TYPES,
  contents: () => string,
): void {
  onAction(card, "save", () => {
    const title = `${card.closest("[role=tabpanel]")?.ariaLabel ?? ""} ${find(card, "h2").textContent}`;
    const link = document.createElement("a");
    link.download = `${
      title
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join("-") ?? "tickwave"
    }.${extension}`;
    link.href = URL.createObjectURL(new Blob([contents()], { type: MEDIA_TYPES[extension] }));
    link.click();
    URL.revokeObjectURL(link.href);
  });
}
