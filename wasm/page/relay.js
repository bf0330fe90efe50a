/** The relay pings every five seconds, so a connection that is silent for this many milliseconds has hung. */
const RELAY_SILENCE = 20_000;
/** A hidden tab runs no frames. Past this many waiting messages it hangs up, and catches up when it dials again. */
const RELAY_BACKLOG = 10_000;

/** RelayLink is the screen's connection to the relay that served this page, if one did. */
class RelayLink {
  constructor() {
    this.present = location.protocol !== "file:" && document.querySelector("meta[name=babblebrook-relay]") !== null;
    /** @type {WebSocket | undefined} */
    this.socket = undefined;
    /** @type {string[]} */
    this.received = [];
    this.watchdog = 0;
  }

  /** @param {string} code @param {string} hello */
  dial(code, hello) {
    this.hangUp();
    const address = new URL(code, location.href).href;
    this.received.push(JSON.stringify({ type: "addresses", addresses: [address] }));
    try {
      const socket = (this.socket = new WebSocket(`${address.replace(/^http/, "ws")}/screen`));
      socket.onopen = () => socket.send(hello);
      socket.onclose = () => this.lose();
      socket.onmessage = ({ data }) => this.hear(String(data));
      this.watch();
    } catch {
      this.lose();
    }
  }

  /** @param {string} message */
  hear(message) {
    this.watch();
    if (message === '{"type":"ping"}') this.send('{"type":"pong"}');
    else if (this.received.push(message) > RELAY_BACKLOG) this.lose();
  }

  watch() {
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(() => this.lose(), RELAY_SILENCE);
  }

  /** @param {string} message */
  send(message) {
    if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(message);
  }

  take() {
    return this.received.splice(0);
  }

  lose() {
    const { received } = this;
    this.hangUp();
    this.received = [...received, '{"type":"refused"}'];
  }

  hangUp() {
    clearTimeout(this.watchdog);
    if (this.socket) {
      this.socket.onopen = this.socket.onclose = this.socket.onmessage = null;
      this.socket.close();
    }
    this.socket = undefined;
    this.received = [];
  }
}
