// The cursor over a track: stepping, playing, and stopping to ask. It draws nothing.

/** @import { Question, Track } from "../types.js" */

export class Playback {
  place = 0;
  timer = 0;
  playing = false;
  /** @type {Question | null} the question that must be answered before the next step is shown */
  asking = null;
  /** @type {number | null} the option just chosen, while its step is on show */
  chosen = null;
  /** @type {Map<Question, boolean>} whether each question was answered rightly the first time */
  results = new Map();
  /** @type {number | null} where the reader has put this step's dial */
  chosenStop = null;

  /**
   * @param {Track} track
   * @param {{speed: number, predict: boolean}} preferences
   * @param {() => void} changed
   */
  constructor(track, preferences, changed) {
    this.track = track;
    this.preferences = preferences;
    this.changed = changed;
  }

  /** @param {Track} track call `go` next */
  load(track) {
    this.track = track;
  }

  halt() {
    clearTimeout(this.timer);
  }

  /** @param {number} speed */
  setSpeed(speed) {
    this.preferences.speed = speed;
    if (this.playing) this.go(this.place, true);
  }

  /** The step, as its dial has it. */
  get frame() {
    const { dial } = this.track.frames[this.place];
    return dial ? dial.stops[this.stop][1] : this.track.frames[this.place];
  }

  get dial() {
    return this.asking ? null : this.track.frames[this.place].dial;
  }

  get stop() {
    return this.chosenStop ?? this.track.frames[this.place].dial?.start ?? 0;
  }

  /** @param {number} stop */
  chooseStop(stop) {
    clearTimeout(this.timer);
    [this.chosenStop, this.chosen, this.playing] = [stop, null, false];
    this.changed();
  }

  get last() {
    return this.track.frames.length - 1;
  }

  /** @param {number} place */
  go(place, playing = false) {
    clearTimeout(this.timer);
    this.place = Math.max(0, Math.min(this.last, place));
    this.asking = this.chosen = this.chosenStop = null;
    this.playing = playing && this.place < this.last;
    const reading = 800 + 24 * (this.frame.text.length + this.frame.lesson.length);
    if (this.playing) this.timer = setTimeout(() => this.next(true), reading / this.preferences.speed);
    this.changed();
  }

  /** Stepping on from an open question skips it. */
  next(playing = false) {
    const question = this.track.frames[this.place + 1]?.question;
    if (!question || !this.preferences.predict || this.asking) return this.go(this.place + 1, playing);
    clearTimeout(this.timer);
    [this.asking, this.chosen, this.chosenStop, this.playing] = [question, null, null, false];
    this.changed();
  }

  back() {
    this.go(this.asking ? this.place : this.place - 1);
  }

  /** @param {number} option */
  answer(option) {
    const question = this.asking;
    if (!question || option >= question.options.length) return;
    if (!this.results.has(question)) this.results.set(question, option === question.answer);
    [this.place, this.asking, this.chosen, this.chosenStop] = [this.place + 1, null, option, null];
    this.changed();
  }

  toggle() {
    if (this.playing) this.go(this.place);
    else if (this.place === this.last) this.go(0, true);
    else this.next(true);
  }

  get chapterStarts() {
    const { frames } = this.track;
    return [...frames.keys()].filter((place) => frames[place].chapter !== frames[place - 1]?.chapter);
  }

  nextChapter() {
    this.go(this.chapterStarts.find((start) => start > this.place) ?? this.last);
  }

  previousChapter() {
    this.go(this.chapterStarts.findLast((start) => start < this.place) ?? 0);
  }

  /**
   * The next step on this topic, going round to the start; -1 if the track has none.
   * @param {string} topic
   */
  find(topic) {
    const places = [...this.track.frames.keys()].filter((place) => this.track.frames[place].topic === topic);
    return places.find((place) => place > this.place) ?? places[0] ?? -1;
  }

  /** @param {string} topic */
  jump(topic) {
    if (this.find(topic) >= 0) this.go(this.find(topic));
  }
}
