"use strict";

/** The relay pings every five seconds, so a connection that is silent for this many milliseconds has hung. */
const SILENCE = 12_000;
const TOKEN_NAME = "babblebrook/phone";

/** Makes a secret that stands for this phone. Plain http has no crypto.randomUUID. */
function newToken() {
  return [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** @template T @param {() => T} action what may fail where storage is blocked */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * Returns this tab's token, or else this phone's, so that a reload or a second scan brings back the same
 * villager. If another window on show is using that one, this is somebody else.
 */
async function findToken() {
  /** @param {unknown} token */
  const sound = (token) => (typeof token === "string" && /^[\da-f]{32}$/.test(token) ? token : "");
  const own = sound(history.state?.token) || sound(attempt(() => sessionStorage.getItem(TOKEN_NAME)));
  const shared = sound(attempt(() => localStorage.getItem(TOKEN_NAME)));
  if (own || !shared) return own || newToken();
  const inUse = await new Promise((resolve) => {
    const others = attempt(() => new BroadcastChannel(TOKEN_NAME));
    others?.addEventListener("message", ({ data }) => data.using === shared && resolve(true));
    others?.postMessage({ asking: shared });
    setTimeout(resolve, 400);
  });
  return inUse ? newToken() : shared;
}

/** Connection keeps the phone joined to its room, through sleep, lost signal and a restart of the relay. */
class Connection {
  /** @param {(view: View) => void} show @param {(why: string) => void} offline */
  constructor(show, offline) {
    this.show = show;
    this.offline = offline;
    this.token = "";
    /** @type {WebSocket | undefined} */
    this.socket = undefined;
    this.timer = 0;
    this.failures = 0;
    this.heardAt = 0;
    /** It was sent away, and comes back only if asked to. */
    this.stopped = false;
    this.others = attempt(() => new BroadcastChannel(TOKEN_NAME));
    this.others?.addEventListener("message", ({ data }) => {
      if (data.asking === this.token && !document.hidden && !this.stopped) this.others?.postMessage({ using: this.token });
    });
    // After a sleep, a socket may hang with no word of it.
    const wake = () => this.token && !document.hidden && !this.stopped && (!this.socket || Date.now() - this.heardAt > 1000) && this.dial();
    document.addEventListener("visibilitychange", wake);
    addEventListener("pageshow", (event) => event.persisted && wake());
    addEventListener("online", wake);
  }

  /** @param {string} token */
  joinAs(token) {
    this.token = token;
    attempt(() => history.replaceState({ token }, ""));
    attempt(() => sessionStorage.setItem(TOKEN_NAME, token));
    attempt(() => localStorage.setItem(TOKEN_NAME, token));
    this.dial();
  }

  dial() {
    this.hangUp();
    this.stopped = false;
    const socket = (this.socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}${location.pathname}/phone`));
    socket.onopen = () => this.send({ type: "join", token: this.token });
    socket.onclose = () => this.lose("lost");
    socket.onmessage = ({ data }) => this.hear(JSON.parse(data));
    this.watch();
  }

  watch() {
    this.heardAt = Date.now();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.lose("lost"), SILENCE);
  }

  /** @param {{type: string, body: View, reason?: string}} message */
  hear(message) {
    this.watch();
    if (message.type === "ping") this.send({ type: "pong" });
    if (message.type === "screen-away") this.offline("screen-away");
    if (message.type === "refused") this.lose(message.reason || "lost");
    if (message.type === "state") {
      this.failures = 0;
      this.show(message.body);
    }
  }

  /** @param {object} message */
  send(message) {
    if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(message));
  }

  /** @param {string} why */
  lose(why) {
    this.hangUp();
    this.stopped = ["removed", "replaced", "idle"].includes(why);
    this.offline(why);
    // The dice keep a whole room from coming back in the same instant.
    const wait = Math.min(500 * 2 ** this.failures++, this.failures > 40 ? 30_000 : 3000) * (0.5 + Math.random());
    if (!this.stopped) this.timer = setTimeout(() => this.dial(), wait);
  }

  hangUp() {
    clearTimeout(this.timer);
    if (!this.socket) return;
    this.socket.onopen = this.socket.onclose = this.socket.onmessage = null;
    this.socket.close();
    this.socket = undefined;
  }
}
