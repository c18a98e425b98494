// The built page, served on localhost and opened in Chromium.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium, type Browser, type Page } from "playwright-core";
import { preview, type PreviewServer } from "vite";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const OFFLINE = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export let page: Page;
let address: string;

function findChromium() {
  const { CHROMIUM, PATH = "" } = process.env;
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = (CHROMIUM ? [CHROMIUM] : onPath).find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    `No Chromium ${CHROMIUM ? `at ${CHROMIUM}` : "on PATH"}. Install it (on Debian, ` +
      "apt-get install chromium), or set CHROMIUM to the path of its executable.",
  );
}

/** Opens one page for a file's tests. A test fails if the page throws or loads from outside. */
export function useBrowser() {
  let server: PreviewServer | undefined;
  let browser: Browser | undefined;
  const faults: string[] = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE });
    const root = fileURLToPath(new URL("..", import.meta.url));
    server = await preview({ root, logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } });
    address = server.resolvedUrls?.local[0] ?? "";
    page = await browser.newPage();
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      const url = request.url();
      if (url.startsWith("http") && !url.startsWith(address)) faults.push(url);
    });
  });
  afterEach(async () => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.emulateMedia({ colorScheme: "light", reducedMotion: "no-preference" });
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
}

/** Goes to a view in a given state, and waits for its results. */
export async function visit(view: string, state: object = {}) {
  const query = new URLSearchParams(
    Object.entries(state).map(([key, value]) => [key, String(value)]),
  );
  const hash = query.size > 0 ? `#${view}?${query}` : `#${view}`;
  await page.goto(address + hash);
  await page.locator(`nav a[aria-current][href="${hash}"]`).waitFor();
  await settled();
}

export async function settled() {
  await page.waitForFunction(() => !document.querySelector(".output[aria-busy=true]"));
}

export const field = (name: string) => page.locator(`[name="${name}"]`);

export const errorBeside = (name: string) => field(name).locator("+ .error").textContent();

export const text = (selector: string) => page.locator(selector).first().textContent();

export async function type(name: string, value: string) {
  await field(name).fill(value);
  await settled();
}

export async function press(name: string) {
  await page.getByRole("button", { name, exact: true }).click();
  await settled();
}
