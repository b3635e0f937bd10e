import { iconsModule, tokensModule } from './modules.js';

/** @import { DevEnvironment, ViteDevServer } from 'vite' */
/** @import { Kit } from './kit.js' */
/** @import { Output } from './output.js' */

/** Watches a kit for a dev server, and brings each build to the open pages. */
export class DevBuilds {
  #kit;
  #server;
  #watcher;
  /** @type {Map<string, string>} What each module was last made from, by its file. */
  #versions = new Map();
  #showsError = false;
  #mustReload = false;
  #closed = false;

  /**
   * @param {Kit} kit
   * @param {ViteDevServer} server
   */
  constructor(kit, server) {
    this.#kit = kit;
    this.#server = server;
    this.#watcher = kit.watch(() => this.#publish());
    kit.ready.then(() => this.#publish());
    server.ws.on('connection', (socket) => {
      if (kit.error) socket.send(JSON.stringify({ type: 'error', err: kit.error.forOverlay() }));
    });
  }

  /** A page that could not load one of the modules has not run, so there is nothing in it to update. */
  reloadAfterNextBuild() {
    this.#mustReload = true;
  }

  close() {
    this.#closed = true;
    return this.#watcher.close();
  }

  #publish() {
    if (this.#closed) return;
    const { error, output } = this.#kit;
    const { ws, config } = this.#server;
    // An update takes the overlay away. One is sent before an error too, since a page reloads, and loses its state,
    // if its first update finds the overlay open.
    if (error || this.#showsError) ws.send({ type: 'update', updates: [] });
    if (error) {
      config.logger.error(`[kitsmith] ${error.text}`, { timestamp: true });
      // Vite would keep an error for the next page that connects, by when it may be mended.
      if (ws.clients.size) ws.send({ type: 'error', err: error.forOverlay() });
    } else if (output) {
      if (this.#showsError) config.logger.info('[kitsmith] the kit builds again', { timestamp: true });
      this.#update(output);
    }
    this.#showsError = Boolean(error);
  }

  /** @param {Output} output */
  #update(output) {
    const before = this.#versions;
    this.#versions = versions(output);
    // Vite 5 has no environments, and its server has the same members.
    const environments = /** @type {DevEnvironment[]} */ (Object.values(this.#server.environments ?? [this.#server]));
    if (this.#mustReload) {
      this.#mustReload = false;
      environments.forEach(({ moduleGraph }) => moduleGraph.invalidateAll());
      this.#server.ws.send({ type: 'full-reload' });
      return;
    }
    for (const [file, version] of before) {
      if (this.#versions.get(file) === version) continue;
      for (const environment of environments) {
        environment.moduleGraph.onFileChange(file);
        environment.moduleGraph.getModulesByFile(file)?.forEach((module) => environment.reloadModule(module));
      }
    }
  }
}

/**
 * The modules are compared, and not the files on disk, which another dev server may have written first.
 *
 * @param {Output} output
 */
function versions(output) {
  const all = new Map([...output.stylesheets].map(([name, hash]) => [String(output.file(name)), hash]));
  all.set('\0virtual:kitsmith/tokens', tokensModule(output, true));
  if (output.sprite) all.set('\0virtual:kitsmith/icons', iconsModule(output, true));
  return all;
}
