import { assign, button, fill, html } from "../page/dom.js";
import { Field, lines } from "../page/fields.js";
import { counted } from "../page/format.js";
import type { Changes, Store } from "../page/store.js";
import { problemOf } from "../background/input.js";

/** No more of the data is read or sent. */
const MOST_BYTES = 65_536;

const SAMPLE =
  "Any bytes can be written so that the signal keeps a rule: " +
  "no run too short or too long, and as much above the line as below it.";

export interface DataFields {
  readonly element: HTMLElement;
  /** The length of all the data, read or not. */
  size(): number;
  /** Shows the text or the file, and returns its bytes. */
  render(): Uint8Array;
}

/** The text to send, or in its place a file, picked or dropped anywhere on the page. */
export function dataFields(store: Store, forget: Changes): DataFields {
  let loaded: { name: string; size: number; bytes: Uint8Array } | undefined;
  let size = 0;
  const text = new Field("text", "Text", assign(lines(), { class: "prose" }), (text) => {
    loaded = undefined;
    store.set({ text, ...forget });
  });
  const picker = html("input", { type: "file" });
  const file = new Field("file", "Or a file", picker, () => void load(picker.files?.item(0)));
  const unload = button("Use the text", () => {
    loaded = undefined;
    text.control.focus();
    store.set(forget);
  });
  const element = html("div", { class: "source" }, text.element, file.element, unload);

  async function load(chosen: File | null | undefined): Promise<void> {
    if (!chosen) return;
    try {
      const bytes = new Uint8Array(await chosen.slice(0, MOST_BYTES).arrayBuffer());
      loaded = { name: chosen.name, size: chosen.size, bytes };
      store.set(forget);
    } catch (error) {
      file.complain(problemOf(error).message);
    }
  }

  for (const type of ["dragover", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!element.isConnected || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "dragover") return;
      picker.files = event.dataTransfer.files;
      void load(picker.files.item(0));
    });
  }

  return {
    element,
    size: () => size,
    render() {
      text.show(store.get("text") ?? SAMPLE);
      file.complain();
      unload.hidden = !loaded;
      if (!loaded) picker.value = "";
      const sending =
        loaded && `Sending ${loaded.name}, ${counted(loaded.size, "byte")}. A link leaves it out.`;
      fill(file.hint, sending ?? "Drop it anywhere. It stays on this machine.");
      const bytes = loaded?.bytes ?? new TextEncoder().encode(text.control.value);
      size = loaded?.size ?? bytes.length;
      return bytes.slice(0, MOST_BYTES);
    },
  };
}
