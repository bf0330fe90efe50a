"use strict";
// What the phone shows at each step. Each page begins with its heading.

/** @param {View} view @param {boolean} withWords the room's words, in place of the phrases */
function thingList(view, withWords) {
  return named("things", make(withWords ? "ul.things.words" : "ul.things", ...view.things.map((thing) =>
    make("li", picture(thing), withWords
      ? make("span", make("span.unseen", `${thing.label}: `), make("b", thing.word || "?"))
      : make("span", make("b", thing.label), thing.common && make("small", say("common")), make("span.phrase", thing.phrase))))));
}

/** A partner, and a bubble with their word or with dots. @param {Person} person @param {Chat | undefined} chat */
function speech(person, chat) {
  const bubble = chat?.word ? make("p.bubble", named("word", make("b", chat.word)), beads(chat.bits)) : make("p.bubble.thinking", "…");
  return make("div.speech", make("div.face", face(person)), bubble);
}

/** @param {Choice[]} choices @param {Move} move @param {number} [chosen] where a choice can be changed */
function choiceButtons(choices, move, chosen) {
  const layout = !choices.some((choice) => choice.picture) ? ".wordy" : choices.length === 2 ? ".pair" : "";
  return make(`div.choices${layout}`, ...choices.map((choice, i) => {
    const element = button(`pick-${i}`, "", () => move(i), picture(choice), choice.label);
    if (chosen !== undefined) element.setAttribute("aria-pressed", String(i === chosen));
    return element;
  }));
}

/** The pictures with their riddles, for a player's first round. @param {Thing[]} things @param {Move} move */
function riddleButtons(things, move) {
  return make("div.choices.pair.riddles", ...things.map((thing, i) =>
    button(`pick-${i}`, "", () => move(i), picture(thing), make("span.unseen", `${thing.label}: `), make("span.phrase", thing.phrase))));
}

/** How one of the round's two chats went. @param {View} view @param {"says" | "hears"} side */
function outcome(view, side) {
  const chat = view[side];
  const [meant, heard] = [view.things[chat.thing], view.things[chat.heard]];
  const understood = chat.thing === chat.heard;
  const values = { name: view.partner.name, word: chat.word, meant: meant.label, heard: heard?.label ?? "?" };
  const key = `${side}.${chat.inPerson ? (understood ? "right" : "wrong") : "missed"}`;
  return named(side, make(understood ? "div.outcome.right" : "div.outcome.wrong",
    make("div.delivery", make("div.face", face(side === "says" ? view.me : view.partner)), heard && picture(heard)),
    rich("p", say(key, values)), make("b.points", `+${chat.points}`)));
}

/** @type {Record<View["show"], (view: View, move: Move) => Content[]>} */
const PAGES = {
  lobby: (view) => [rich("h1", say("lobby")), rich("p", say("rules")), thingList(view, false)],
  late: (view) => [rich("h1", say("late")), rich("p", say("rules")), thingList(view, false)],
  speak: (view) => {
    const thing = view.things[view.says.thing];
    return [
      make("div.errand", picture(thing), rich("h1", say("speak", { name: view.partner.name, thing: thing.label })), make("div.face", face(view.partner))),
      rich(view.twist ? "p.hint.twist" : "p.hint", say(`speak.${view.twist ?? (view.round === 1 || !view.score ? "first" : view.round % 2 ? "coin" : "later")}`)),
    ];
  },
  said: (view) => [
    rich("h1", say("said", { name: view.partner.name })), speech(view.partner, undefined),
    thingList(view, false),
  ],
  listen: (view, move) => [
    make("h1", say("listen", { name: view.partner.name }), make("span.unseen", ` ${view.hears.word}`)),
    speech(view.partner, view.hears), view.twist === "goat" && rich("p.hint.twist", say("listen.goat")), 
    view.round === 1  || (!view.rank && !view.score) ? riddleButtons(view.things, move) : choiceButtons(view.things, move),
  ],
  picked: (view) => [
    rich("h1", say("picked", { thing: view.things[view.hears.heard]?.label ?? "?" })), speech(view.partner, view.hears), thingList(view, false),
  ],
  reveal: (view) => [
    rich("h1", say("reveal", { n: view.says.points + view.hears.points + (view.trend?.points ?? 0) })), outcome(view, "says"), outcome(view, "hears"),
    view.trend && named("trend", make("div.outcome.trend", rich("p", say("trend", { n: view.trend.copiers, word: view.trend.word })), make("b.points", `+${view.trend.points}`))),
    make("h2", say("dictionary")), thingList(view, true),
  ],
  over: (view) => [
    rich("h1", view.rank ? say(view.rank === 1 ? "over.won" : "over", { rank: view.rank, all: view.ranked ?? 0, score: view.score }) : say("look")),
    make(view.rank && view.rank <= 3 ? "div.face.large.winner" : "div.face.large", face(view.me)), make("h2", say("dictionary")), thingList(view, true),
  ],
  look: (view) => [rich("h1", say("look")), make("div.face.large", face(view.me))],
  vote: (view, move) => [rich("h1", view.question), choiceButtons(view.options, move, view.vote)],
  answer: (view) => [
    rich("h1", say(view.vote < 0 || view.answer < 0 ? "look" : view.vote === view.answer ? "vote.right" : "vote.wrong")),
    view.answer >= 0 && rich("p", say("vote.answer", { answer: view.options[view.answer].label })),
    make("div.face.large", face(view.me)),
  ],
};
