// A lesson's one card beside the picture: its text, an equation, and a dial, a question or an exercise.

import { button, el, patch } from "../dom.js";
import { Exercise } from "../exercises/exercise.js";
import { DialControl } from "./dial.js";

/** @import { Markup } from "../markup.js" */
/** @import { Player } from "../player.js" */
/** @import { Frame, InCourse, Option } from "../types.js" */

export class LessonCard {
  /** @type {Map<Frame, Option>} the latest answer to each question */
  answers = new Map();
  /** @type {Set<Frame>} the questions that have been answered rightly, at any try */
  solved = new Set();
  /** @type {Map<Frame, Exercise>} each stays as it was left, until a new graph is asked for */
  exercises = new Map();
  /** @type {Frame | Exercise | null} what the buttons belong to */
  chooser = null;
  text = el("div", { class: "text", "data-testid": "lesson", role: "status" });
  dial = new DialControl();
  choices = el("div", { class: "choices" });
  verdict = el("div", { class: "verdict", role: "status" });
  onward = el("div", { class: "onward", "data-testid": "onward" });

  /**
   * @param {Player} player its narration becomes the reading of the dial, or of the live view
   * @param {InCourse} course
   */
  constructor(player, course) {
    this.player = player;
    this.course = course;
    const parts = [this.text, this.dial.element, player.narration, this.choices, this.verdict, this.onward];
    this.element = el("div", { class: "lesson", tabindex: 0, role: "region", "aria-label": "Lesson" }, ...parts);
  }

  /** This step's, which is made when it is first asked for. */
  get exercise() {
    const { player, exercises } = this;
    const { frame } = player.playback;
    if (frame.exercise && !exercises.has(frame)) {
      exercises.set(frame, new Exercise(frame.exercise, player.story.drawing, () => player.render()));
    }
    return exercises.get(frame) ?? null;
  }

  /** @param {number} place of an option of this step's question */
  answer(place) {
    const { frame } = this.player.playback;
    const option = frame.options[place];
    if (!option) return;
    this.answers.set(frame, option);
    if (option.right) this.solved.add(frame);
    this.player.render();
  }

  update() {
    const { playback, markup, host } = this.player;
    const { frame, track, place, last } = playback;
    const paragraphs = frame.lesson.split("\n").map((text) => el("p", {}, ...markup.nodes(text)));
    if (frame.equation) paragraphs.push(el("p", { class: "equation" }, ...markup.nodes(frame.equation)));
    patch(this.text, paragraphs);
    this.dial.update(playback, markup);
    const { exercise } = this;
    if (exercise) this.showExercise(exercise, markup);
    else this.showQuestion(frame, markup);
    const done = track.frames.every((each) => !each.options.length || this.solved.has(each));
    if (done && place === last) host.finished?.(this.course.lesson);
    patch(this.onward, this.waysOn(done));
  }

  /** @type {(frame: Frame, markup: Markup) => void} */
  showQuestion(frame, markup) {
    const chosen = this.answers.get(frame);
    const options = frame.options.map((option, place) => {
      const state = option !== chosen ? "" : option.right ? "right" : "wrong";
      const attributes = { class: `option ${state}`, "data-testid": "option", title: `Key ${place + 1}` };
      return button(el("span", {}, ...markup.nodes(option.text)), () => this.answer(place), attributes);
    });
    this.offer(frame, options);
    const reply = chosen && (chosen.right ? chosen.reply : `${chosen.reply} Try again.`);
    patch(this.verdict, chosen && reply ? [verdict(chosen.right, reply, markup)] : []);
  }

  /** @type {(exercise: Exercise, markup: Markup) => void} */
  showExercise(exercise, markup) {
    const { reply, game } = exercise;
    const task = el("p", { class: "task", "data-testid": "task" }, ...markup.nodes(game.turn.task || "Solved."));
    // A right move leads on to the next task, and a wrong one is about the task that still stands.
    const said = reply ? [verdict(reply.right, reply.text, markup)] : [];
    this.player.narration.replaceChildren(...(reply?.right ? said : []), task);
    this.offer(exercise, exercise.buttons(markup));
    patch(this.verdict, reply?.right ? [] : said);
  }

  /** @type {(chooser: Frame | Exercise, buttons: HTMLElement[]) => void} the keyboard keeps its place among them */
  offer(chooser, buttons) {
    const focused = chooser === this.chooser ? this.choices.querySelector(":focus") : null;
    this.chooser = chooser;
    this.choices.replaceChildren(...buttons);
    const same = buttons.find((each) => each.textContent === focused?.textContent);
    if (focused) (same ?? buttons[0])?.focus({ preventScroll: true });
  }

  /** @param {boolean} done whether every question has been answered rightly */
  waysOn(done) {
    const { playback, host } = this.player;
    const { frame, place, last } = playback;
    const { next } = this.course;
    const open = frame.options.length > 0 && !this.solved.has(frame);
    const look = { class: open ? "" : "primary" };
    const fresh = frame.exercise ? [button("New graph", () => this.newGraph())] : [];
    if (place < last) return [button(open ? "Skip" : "Continue", () => this.goOn(), look), ...fresh];
    const note = el("span", {}, done ? "✓ Lesson done" : open ? "" : "A question is still open.");
    if (next === null || !host.openLesson) return [note];
    return [button("Next lesson →", () => host.openLesson?.(next), look), note];
  }

  newGraph() {
    this.exercises.delete(this.player.playback.frame);
    this.player.render();
  }

  goOn() {
    const { element, playback } = this.player;
    playback.next();
    if (element.getBoundingClientRect().top < 0) element.scrollIntoView(); // on a phone it is far above
  }
}

/** @type {(right: boolean, text: string, markup: Markup) => HTMLElement} */
function verdict(right, text, markup) {
  const lead = el("b", {}, right ? "✓ Yes. " : "✗ No. ");
  return el("p", { class: right ? "right" : "wrong", "data-testid": "verdict" }, lead, ...markup.nodes(text));
}
