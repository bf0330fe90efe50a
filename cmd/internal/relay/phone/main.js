"use strict";

/** Phone shows what the screen last told it, and sends the player's moves. */
class Phone {
  constructor() {
    this.connection = new Connection((view) => this.show(view), (why) => this.offline(why));
    /** What the page was built for. It is left alone while that holds, so a half-made cut outlasts a reconnection. */
    this.built = "";
    this.builtFace = "";
    /** This round's moves by turn, to send again if the screen turns out not to have them. @type {Map<number, number>} */
    this.moves = new Map();
    /** @type {Cutter | undefined} */
    this.cutter = undefined;
    this.lastCall = 0;
  }

  /** @param {View} view */
  show(view) {
    setLanguage([view.lang]);
    for (const turn of this.moves.keys()) if (turn >> 1 !== view.turn >> 1) this.moves.delete(turn);
    const made = this.moves.get(view.turn);
    const open = view.show === "speak" || view.show === "listen";
    if (made !== undefined && (open || (view.show === "vote" && view.vote < 0))) this.send(view, made);
    this.setState(made !== undefined && open ? "waiting" : view.show === "speak" ? "speaking" : open || view.show === "vote" ? "listening" : "waiting");
    this.header(view);
    const key = [view.show, view.turn, view.lang, view.vote, view.answer, view.rank].join();
    if (key !== this.built) this.build(view);
    this.built = key;
    byID("notice").textContent = view.paused ? say("paused") : "";
    this.startTimer(view);
  }

  /** @param {string} state */
  setState(state) {
    document.body.dataset.state = state;
  }

  /** @param {View} view */
  header(view) {
    const me = JSON.stringify(view.me);
    if (me !== this.builtFace) byID("face").replaceChildren(face(view.me));
    this.builtFace = me;
    byID("you").textContent = say("you");
    byID("name").textContent = view.me.name;
    byID("round").textContent = view.round ? say("round", { round: view.round, rounds: view.rounds }) : "";
    byID("score").textContent = view.round ? say("score", { n: view.score }) : "";
    byID("rank").textContent = view.rank ? say("rank", { rank: view.rank }) : "";
  }

  /** @param {View} view */
  build(view) {
    /** @type {Move} */
    const move = (choice) => {
      if (this.moves.has(view.turn) && view.show !== "vote") return;
      this.moves.set(view.turn, choice);
      this.send(view, choice);
      if (view.show !== "vote" && document.body.dataset.state !== "offline") this.setState("waiting");
    };
    const focused = /** @type {HTMLElement | null} */ (document.activeElement)?.dataset?.id;
    this.cutter = view.show === "speak" ? new Cutter(view, move) : undefined;
    this.setPage(view.show, ...PAGES[view.show](view, move), this.cutter?.element);
    if (view.show === "vote" && view.vote >= 0 && focused?.startsWith("pick-")) byID("page").querySelectorAll("button")[view.vote].focus();
    // A browser refuses this, noisily, until the page has been touched.
    if ((view.show === "speak" || view.show === "listen") && navigator.userActivation?.hasBeenActive) navigator.vibrate?.(40);
  }

  /** Moves the focus to the new heading, which has a screen reader say it. @param {string} name @param {Content[]} content */
  setPage(name, ...content) {
    byID("page").replaceChildren(make(`div.page.${name}`, ...content));
    const heading = /** @type {HTMLElement} */ (byID("page").querySelector("h1"));
    named("heading", heading).tabIndex = -1;
    heading.focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  /** @param {View} view @param {number} choice */
  send(view, choice) {
    this.connection.send({ type: "move", turn: view.turn, choice });
  }

  /** @param {View} view */
  startTimer(view) {
    const sand = byID("sand");
    for (const animation of sand.getAnimations()) animation.cancel();
    const share = view.span ? view.left / view.span : 0;
    byID("timer").hidden = !view.span;
    const run = sand.animate({ transform: [`scaleX(${share})`, "scaleX(0)"] }, { duration: 1000 * view.left + 1, fill: "both" });
    if (view.paused) run.pause();
    // A cut that is still being pondered when time is nearly up is said as it stands.
    clearTimeout(this.lastCall);
    const { cutter } = this;
    if (cutter && !view.paused) this.lastCall = setTimeout(() => cutter.kept !== cutter.whole && cutter.send.click(), 1000 * view.left - 700);
  }

  /** @param {string} why */
  offline(why) {
    this.setState("offline");
    clearTimeout(this.lastCall);
    byID("timer").hidden = true;
    const text = say(`offline.${why}`) || say("offline.lost");
    const { connection } = this;
    if (this.built && !connection.stopped) {
      if (byID("notice").textContent !== text) byID("notice").textContent = text;
    } else if (byID("page").querySelector("h1")?.textContent !== text) {
      this.built = byID("notice").textContent = "";
      this.setPage("refused", make("h1", text),
        connection.stopped && button("rejoin", ".gold", () => connection.dial(), say("rejoin")),
        why === "replaced" && button("another", "", () => connection.joinAs(newToken()), say("another")));
    }
  }
}

async function main() {
  setLanguage([document.documentElement.lang, ...navigator.languages]);
  const phone = new Phone();
  phone.setPage("refused", make("h1", say("joining")));
  phone.connection.joinAs(await findToken());
}

main();
