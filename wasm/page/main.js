/** @param {() => string | null | void} action @returns {Outcome} */
function attempt(action) {
  try {
    return { value: action() ?? null };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

/** Tells the game what the browser can do, now and on every change. @param {(traits: object) => void} report */
function watchTraits(report) {
  const motionQuery = matchMedia("(prefers-reduced-motion: reduce)");
  let gesture = false;
  const update = () =>
    report({
      languages: navigator.languages.join(" "),
      reducedMotion: motionQuery.matches,
      canFullscreen: canFullscreen(),
      fullscreen: isFullscreen(),
      hidden: document.hidden,
      audio: gesture && typeof AudioContext === "function",
      // A path on the player's disk is of no use to anyone else, and may hold their name.
      address: location.protocol === "file:" ? "" : location.href.split(/[?#]/)[0],
      pixelRatio: devicePixelRatio,
      ...regionalFormats(),
    });
  for (const type of ["pointerup", "keyup"]) {
    addEventListener(type, () => {
      if (gesture) return;
      gesture = navigator.userActivation?.hasBeenActive ?? true;
      update();
    });
  }
  // Capturing puts the new pixel ratio ahead of the frame that Ebitengine draws on a resize.
  for (const type of ["resize", "languagechange", "visibilitychange", "fullscreenchange", "webkitfullscreenchange"]) {
    addEventListener(type, update, { capture: true });
  }
  motionQuery.addEventListener("change", update);
  update();
}

/**
 * Builds the object through which the Go side (wasm/internal/adapter) reaches the page.
 * @param {Loader} loader
 * @param {GameFrames} frames
 * @param {() => void} started called once the first frame is up
 */
function createBridge(loader, frames, started) {
  const kiosk = new Kiosk();
  const announcer = new Announcer(byID("announcer"));
  const decoder = new TextDecoder();
  const alive = () => document.body.dataset.state !== "failed";
  /** @type {Send} */
  let deliver = () => undefined;
  /** @type {Send} */
  const send = (event) => void (alive() && deliver(event));
  const mirror = new Mirror(byID("mirror"), send);
  let language = "";

  watchPointer(byID("stage"), send);
  watchKeys(send, () => kiosk.on);
  watchTransfers(send, () => kiosk.on);
  watchContext(loader);
  // Opening another shared link changes only the fragment.
  addEventListener("hashchange", () => location.hash.includes("=") && location.reload());

  return {
    /** @param {Send} onEvent @param {(traits: object) => void} onTraits @param {() => number} backlog */
    connect(onEvent, onTraits, backlog) {
      deliver = onEvent;
      answerGestures(frames, backlog);
      adoptCanvas(/** @type {HTMLCanvasElement} */ (document.querySelector("canvas")));
      watchTraits((traits) => alive() && onTraits(traits));
    },
    /** @param {Uint8Array} buffer a View as JSON @param {number} length */
    describe(buffer, length) {
      if (!alive()) return;
      const view = /** @type {View} */ (JSON.parse(decoder.decode(buffer.subarray(0, length))));
      if (view.language !== language) {
        language = view.language;
        loader.setLanguage([language]);
      }
      const name = loader.word("page.title");
      const title = view.title && view.title !== name ? `${view.title} – ${name}` : name;
      if (document.title !== title) document.title = title;
      const { dataset } = document.body;
      if (dataset.scene !== view.scene) dataset.scene = view.scene;
      if (!isRunning()) {
        dataset.state = "running";
        performance.mark("first-frame");
        started();
      }
      mirror.show(view);
      announcer.say(view.announcement);
    },
    /** @param {string} kind @param {string} detail */
    fail: (kind, detail) => loader.fail(new Failure(kind, detail)),
    parameters: () => [...parameters()],
    fetchFile: fetchSiteFile,
    history: new TabHistory(alive),
    text: new SystemText(),
    relay: new RelayLink(),
    /** @param {string} name */
    load: (name) => attempt(() => localStorage.getItem(`babblebrook/${name}`)),
    /** @param {string} name @param {string} text */
    store: (name, text) => attempt(() => localStorage.setItem(`babblebrook/${name}`, text)),
    pickFile: () => attempt(() => pickFile(send)),
    /** @param {string} name @param {BlobPart} data */
    download: (name, data) => attempt(() => download(name, data)),
    copy: copyText,
    /** @param {boolean} on */
    fullscreen: (on) => attempt(() => setFullscreen(on)),
    /** @param {boolean} on */
    kiosk: (on) => attempt(() => kiosk.set(on)),
    /** @param {string} text */
    log: (text) => attempt(() => console.warn(text)),
  };
}

async function main() {
  const config = /** @type {Config} */ (JSON.parse(byID("config").textContent ?? ""));
  const loader = new Loader(config.words);
  let started = () => {};
  const frames = new GameFrames();
  window.babblebrook = createBridge(loader, frames, () => started());
  try {
    watchPolicy(loader, config.game);
    checkBrowser(config.game);
    // Starting WebGL holds up this thread, so it waits until the workers have
    // all that they are to unpack, or until the download proves slow.
    let arrived = () => {};
    const graphics = new Promise((resolve) => setTimeout((arrived = () => resolve(null)), 500)).then(checkGraphics);
    const loading = loadGame(config.game, (share) => {
      loader.progress(share, config.game.size);
      if (share === 1) arrived();
    });
    const [{ module, shipped }] = await Promise.all([loading, graphics]);
    started = () => void keepForOffline(config, shipped);
    prepareSound(config.worklet);
    allowForNoGamepads();
    const go = new Go();
    const instance = await WebAssembly.instantiate(module, go.importObject);
    await frames.adopt(() => go.run(instance));
    // The game never ends by itself; the console has the panic.
    throw new Failure("crash");
  } catch (error) {
    loader.fail(error);
  }
}

main();
