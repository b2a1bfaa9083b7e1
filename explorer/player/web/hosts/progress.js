// Which lessons are done, on the site or in the app. It stays in this browser, and both work without it.

const TICKS = "girth-explorer-progress";
const KEY = `girth-explorer-lessons ${location.pathname.replace(/[^/]*$/, "")}`;

/** @returns {string[]} */
function done() {
  try {
    return localStorage.getItem(KEY)?.split(" ") ?? [];
  } catch {
    return [];
  }
}

/** @param {string} lesson */
export function markDone(lesson) {
  try {
    localStorage.setItem(KEY, [...new Set([...done(), lesson])].join(" "));
  } catch {
    // Storage is switched off or full.
  }
  showProgress();
}

export function showProgress() {
  for (const note of document.querySelectorAll("[data-lesson]")) {
    note.textContent = done().includes(note.getAttribute("data-lesson") ?? "") ? "✓ Done" : "";
  }
  // In the app the list is Streamlit's, which rebuilds it at will. A style sheet outlasts that.
  const sheet = document.getElementById(TICKS) ?? document.head.appendChild(document.createElement("style"));
  sheet.id = TICKS;
  sheet.textContent = done()
    .map((lesson) => `.st-key-lesson-${CSS.escape(lesson)} button p::after { content: "\u00a0✓"; }`)
    .join("\n");
}
