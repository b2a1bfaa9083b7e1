// Which of the site's lessons are done. It stays in this browser, and the site works without it.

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
}

export function showProgress() {
  for (const note of document.querySelectorAll("[data-lesson]")) {
    note.textContent = done().includes(note.getAttribute("data-lesson") ?? "") ? "✓ Done" : "";
  }
}
