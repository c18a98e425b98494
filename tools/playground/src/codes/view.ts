import { codes, describeParameters } from "../catalog.js";
import { card, figures, fill, html, note } from "../page/dom.js";
import { showProblems } from "../page/fields.js";
import { counted, grouped } from "../page/format.js";
import type { Changes, Store, View } from "../page/store.js";
import { SubjectForm } from "../page/subject-form.js";
import type { Problem } from "../background/input.js";
import { Lane } from "../background/lane.js";
import { channelCard } from "./channel-card.js";
import { chartCards } from "./charts.js";
import { dataFields } from "./data-fields.js";
import { dissectionCard } from "./dissection-card.js";
import { ratesCard, share } from "./rates-card.js";
import type { Transmission } from "./transmit.js";
import { BITS_DRAWN } from "./waveform.js";

export function codesView(store: Store): View {
  const forget = { flip: undefined, from: undefined };
  const choose = (changes: Changes): void => store.reset({ ...changes, text: store.get("text") });
  const form = new SubjectForm(store, {
    label: "Code",
    variants: codes,
    first: "interfix",
    choose: (code) => choose({ code }),
    forget,
  });
  const source = dataFields(store, forget);
  const summary = html("div");
  const channel = channelCard(store);
  const dissection = dissectionCard(store, choose);
  const charts = chartCards();
  const rates = ratesCard(({ name, parameters }) => choose({ code: name, ...parameters }));
  const cards = [dissection, channel, charts, rates].map(({ element }) => element);
  const output = html("div", { class: "output" }, card("Summary", summary), ...cards);
  const lane = new Lane("transmit", output, {
    result: show,
    problem: (problem) => complain([problem]),
  });

  function complain(problems: readonly Problem[]): void {
    showProblems([...form.fields, channel.flips], problems);
  }

  function show(transmission: Transmission): void {
    const { data, rate, capacity, problems, parameters, name } = transmission;
    complain(problems);
    const cut =
      data.length < source.size() && ` Only the first ${counted(data.length, "byte")} are sent.`;
    fill(
      summary,
      figures({
        "Data bytes": grouped(data.length),
        "Channel bits": grouped(transmission.channel.length),
        Rate: rate.toPrecision(4),
        Capacity: capacity.toPrecision(4),
        Efficiency: share(rate, capacity),
      }),
      note(
        html("b", {}, name),
        ` with ${describeParameters(form.variants[0].parameters, parameters)}.`,
        cut,
      ),
    );
    for (const part of [channel, charts, dissection]) part.show(transmission);
  }

  function render(): void {
    const subject = form.render(form.variants);
    const flips = store.get("flip") ?? "";
    channel.flips.show(flips);
    const from = Math.trunc(Number(store.get("from"))) || 0;
    lane.ask({ subject, data: source.render(), flips, from, span: BITS_DRAWN });
    rates.show(subject);
  }

  const fields = [form.name.element, form.parameters, source.element, form.algorithm.element];
  return { controls: html("div", { class: "controls" }, ...fields), output, render };
}
