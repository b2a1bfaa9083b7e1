// A nearness table's cells, and what is left of it after some columns are picked. It draws nothing.

export class Nearness {
  /** @param {import("./types.js").Table} table */
  constructor({ vertices, rows, picked }) {
    this.vertices = vertices;
    this.cells = rows.map((row) =>
      Uint8Array.from(vertices, (_, column) => (parseInt(row[column >> 2], 16) >> (3 - (column % 4))) & 1),
    );
    this.picked = [...picked];
  }

  /** The places that are near each of the first `count` picks. */
  left(count = this.picked.length) {
    const picks = this.picked.slice(0, count);
    return [...this.cells.keys()].filter((row) => picks.every((column) => this.cells[row][column]));
  }

  /** How many were left at the start, and after each pick. */
  get sizes() {
    return Array.from({ length: this.picked.length + 1 }, (_, count) => this.left(count).length);
  }

  get unpicked() {
    return this.left().filter((column) => !this.picked.includes(column));
  }

  startAgain() {
    this.picked = [];
  }

  /** @param {number} column */
  pick(column) {
    if (!this.picked.includes(column)) this.picked.push(column);
  }
}
