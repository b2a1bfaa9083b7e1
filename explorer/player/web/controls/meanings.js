// A click or a tap on a symbol shows what it means. Hovering does too, but a phone has no hover.

import { el } from "../dom.js";

/**
 * @param {HTMLElement} parent the symbols are somewhere inside it
 * @returns {() => void} hides the meaning
 */
export function explainOnClick(parent) {
  const bubble = el("div", { class: "meaning", role: "status", "data-testid": "meaning", hidden: "" });
  parent.append(bubble);
  parent.addEventListener("keydown", () => (bubble.hidden = true), true);
  parent.addEventListener("click", ({ target }) => {
    const symbol = target instanceof Element && !target.closest("button") ? target.closest("abbr") : null;
    bubble.hidden = !symbol;
    if (!symbol) return;
    bubble.textContent = symbol.title;
    const [around, box] = [parent.getBoundingClientRect(), symbol.getBoundingClientRect()];
    const left = Math.max(0, Math.min(box.left - around.left, around.width - bubble.offsetWidth));
    const above = box.top - around.top - bubble.offsetHeight - 4;
    bubble.style.translate = `${left}px ${above > 0 ? above : box.bottom - around.top + 4}px`;
  });
  return () => (bubble.hidden = true);
}
