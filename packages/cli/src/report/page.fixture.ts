import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Locator } from "playwright-core";
import { findTool } from "../../../../test/support/needs.ts";

export function launchBrowser() {
  return chromium.launch({
    executablePath: findTool("chromium"),
    args: [
      ...["--disable-gpu", "--disable-quic", "--no-first-run"],
      ...["--disable-background-networking", "--disable-component-update", "--disable-sync"],
    ],
  });
}

/** Opens a report offline. `problems` gathers console messages, errors, and requests for anything else. */
export async function openReport(browser: Browser, path: string, width = 1280) {
  const page = await browser.newPage({ offline: true, viewport: { width, height: 900 } });
  const url = pathToFileURL(path).href;
  const problems: string[] = [];
  page.on("console", (message) => problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => request.url() === url || problems.push(request.url()));
  await page.goto(url);
  await page.locator("output:not(:empty)").first().waitFor();
  const card = (title: string) =>
    page.locator(".card:visible", { has: page.getByRole("heading", { name: title, exact: true }) });
  return { page, problems, card };
}

/** Presses a card's Save button. */
export async function save(card: Locator) {
  const [download] = await Promise.all([
    card.page().waitForEvent("download"),
    card.getByRole("button", { name: /^Save/ }).click(),
  ]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

/** The text that the card's saved SVG shows. Throws if it is not well-formed. */
export async function savedLabels(card: Locator) {
  return card.page().evaluate(
    (svg) => {
      const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
      if (picture.querySelector("parsererror")) throw new Error("The SVG is not well-formed.");
      return Array.from(picture.querySelectorAll("text"), (text) => text.textContent.trim());
    },
    (await save(card)).text,
  );
}

/** A waveform view's status line, once the next frame is drawn. */
export async function statusOf(card: Locator) {
  await card.page().evaluate(() => new Promise(requestAnimationFrame));
  return card.locator("output").innerText();
}
