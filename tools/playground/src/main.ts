import "uplot/dist/uPlot.min.css";
import "./styles/page.css";
import "./styles/controls.css";
import "./styles/rankings.css";
import "./styles/codes.css";
import "./styles/papers.css";
import { codesView } from "./codes/view.js";
import { html } from "./page/dom.js";
import { Store, type View } from "./page/store.js";
import { papersView } from "./papers/view.js";
import { rankingsView } from "./rankings/view.js";

/** Browsers refuse a page that rewrites its address at every step of a slider. */
const ADDRESS_DELAY_MS = 150;

const tabs = [tab("Rankings", rankingsView), tab("Codes", codesView), tab("Papers", papersView)];
let current = tabs[0];
let knownHash = "";
let addressTimer: number | undefined;

function tab(
  title: string,
  createView: (store: Store) => View,
): { title: string; store: Store; link: HTMLElement; view: View } {
  const store = new Store(title.toLowerCase(), changed);
  return { title, store, link: html("a", { href: store.hash }, title), view: createView(store) };
}

function changed(): void {
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(writeAddress, ADDRESS_DELAY_MS);
  render();
}

function writeAddress(): void {
  // A new address may have come that `hashchange` has yet to report.
  if (location.hash !== knownHash) return;
  history.replaceState(null, "", current.store.hash);
  knownHash = location.hash;
}

function readAddress(): void {
  clearTimeout(addressTimer);
  knownHash = location.hash;
  const [name] = knownHash.slice(1).split("?", 1);
  current = tabs.find(({ store }) => store.name === name) ?? tabs[0];
  current.store.load(knownHash.slice(name.length + 2));
  document.title = `${current.title} · Enumerant playground`;
  for (const each of tabs) each.link.ariaCurrent = each === current ? "page" : null;
  main.replaceChildren(current.view.controls, current.view.output);
  render();
}

function render(): void {
  current.link.setAttribute("href", current.store.hash);
  current.view.render();
}

const main = html("main");
const links = tabs.map(({ link }) => link);
// The entry that the Back button returns to must hold the last change.
for (const link of links) link.addEventListener("click", writeAddress);
const name = html("h1", {}, "Enumerant ", html("span", {}, "playground"));
document.body.append(
  html("header", {}, name, html("nav", { "aria-label": "Views" }, ...links)),
  main,
);
addEventListener("hashchange", readAddress);
readAddress();
