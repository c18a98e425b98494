import type { Problem } from "../background/input.js";
import { assign, fill, html } from "./dom.js";

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

let fieldCount = 0;

/** A labelled control with a hint and a place for its error. */
export class Field<C extends Control = Control> {
  /** The name that an error message gives it. */
  readonly name: string;
  readonly element: HTMLElement;
  readonly control: C;
  readonly hint: HTMLElement;
  readonly #error: HTMLElement;

  constructor(name: string, label: string, control: C, change: (value: string) => void) {
    const id = `field-${++fieldCount}`;
    this.name = name;
    this.control = assign(control, { id, name, "aria-describedby": `${id}-error ${id}-hint` });
    this.hint = html("p", { id: `${id}-hint`, class: "hint" });
    this.#error = html("p", { id: `${id}-error`, class: "error", role: "alert" });
    const caption = html("label", { for: id }, label);
    this.element = html("div", { class: "field" }, caption, control, this.#error, this.hint);
    control.addEventListener("input", () => change(control.value));
  }

  /** Leaves an equal value alone, so that the caret stays where it is. */
  show(value: string): void {
    if (this.control.value !== value) this.control.value = value;
  }

  complain(message = ""): void {
    if (this.#error.textContent !== message) this.#error.textContent = message;
    this.control.ariaInvalid = message ? "true" : null;
  }
}

/** A field with a list of choices, which may change. */
export class Choice extends Field<HTMLSelectElement> {
  #listed = "";

  constructor(name: string, label: string, change: (value: string) => void) {
    super(name, label, html("select"), change);
  }

  offer(choices: readonly string[], chosen: string): void {
    if (this.#listed !== choices.join()) {
      this.#listed = choices.join();
      fill(this.control, ...choices.map((choice) => html("option", {}, choice)));
    }
    this.show(chosen);
  }
}

const verbatim = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };

export function line(): HTMLInputElement {
  return html("input", { type: "text", ...verbatim });
}

export function lines(): HTMLTextAreaElement {
  return html("textarea", { rows: 1, ...verbatim });
}

/** Puts each problem beside the field that it names, or else beside the first field. */
export function showProblems(fields: readonly Field[], problems: readonly Problem[]): void {
  const places = problems.map(
    ({ field }) => fields.find(({ name }) => name === field) ?? fields[0],
  );
  for (const field of fields) field.complain(problems.find((_, i) => places[i] === field)?.message);
}
