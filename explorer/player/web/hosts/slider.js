// A slider over a few stops that reports each one as the thumb reaches it. Streamlit's own waits to be let go.

import { el } from "../dom.js";

/** @typedef {{label: string, about: string, stops: string[], start: number}} Data */
/** @typedef {{data: Data, parentElement: ShadowRoot, setStateValue: (name: string, value: number) => void}} Call */

/**
 * Streamlit calls this on every run. The slider stays as it is, so that a run does not end a drag.
 * @param {Call} call
 */
export function mount({ data: { label, about, stops, start }, parentElement, setStateValue }) {
  if (parentElement.querySelector(".stop-slider")) return;
  const range = el("input", { type: "range", max: stops.length - 1, value: start, "aria-label": label });
  const names = stops.map((stop) => el("span", {}, stop));
  const showStop = () => {
    range.setAttribute("aria-valuetext", stops[range.valueAsNumber]);
    names.forEach((name, place) => name.classList.toggle("chosen", place === range.valueAsNumber));
  };
  range.addEventListener("input", () => {
    showStop();
    setStateValue("stop", range.valueAsNumber);
  });
  showStop();
  const scale = el("div", { "aria-hidden": "true" }, ...names);
  parentElement.append(el("label", { class: "stop-slider", title: about }, label, range, scale));
}
