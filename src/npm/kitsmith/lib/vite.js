// The Vite plugin. Kitsmith builds into Vite's cache, and Vite treats those files as it does an app's own.
import { DevBuilds } from './vite/dev.js';
import { Kit } from './vite/kit.js';
import { iconsModule, tokensModule } from './vite/modules.js';
import { WatchedBuilds } from './vite/watch.js';

/** @import { ResolvedConfig } from 'vite' */

const OPTIONS = ['kit', 'project', 'strict', 'dts'];
const PREFIX = 'virtual:kitsmith/';

/** @type {typeof import('./vite.js').default} */
export default function kitsmith(options = {}) {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) throw new TypeError(`kitsmith: unknown option '${unknown}'; expected one of ${OPTIONS.join(', ')}`);

  /** @type {ResolvedConfig} */
  let config;
  /** @type {Kit} */
  let kit;
  /** @type {DevBuilds[]} The oldest first: a restart makes the new server before it closes the old one. */
  const servers = [];
  /** @type {WatchedBuilds | undefined} */
  let watched;

  return {
    name: 'kitsmith',
    enforce: 'pre',

    configResolved(resolved) {
      config = resolved;
      kit = new Kit(options, config);
      config.server.fs.allow.push(kit.out);
    },

    configureServer(server) {
      servers.push(new DevBuilds(kit, server));
    },

    async buildStart() {
      if (config.command !== 'build') return;
      if (this.meta.watchMode) {
        watched ??= new WatchedBuilds(kit);
        this.addWatchFile(watched.trigger);
        await kit.ready;
      } else {
        await kit.build();
      }
      // Some bundlers leave out the place when they print an error.
      if (kit.error) this.error(kit.error.inFull());
    },

    async buildEnd() {
      await servers.shift()?.close();
    },

    async closeWatcher() {
      await watched?.close();
      watched = undefined;
    },

    async resolveId(id) {
      if (!id.startsWith(PREFIX)) return null;
      await kit.ready;
      // A stylesheet is its file, so that Vite finds what it points to. A query such as ?inline is Vite's to read.
      const [name, query = ''] = id.slice(PREFIX.length).split(/(?=\?)/);
      const file = name.endsWith('.css') && kit.output?.file(name);
      return file ? file + query : `\0${id}`;
    },

    async load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return null;
      await kit.ready;
      const name = id.slice(PREFIX.length + 1);
      const { output } = kit;
      const dev = config.command === 'serve';
      if (output && name === 'tokens') return tokensModule(output, dev);
      // Vite 5 has no environments, and no ?no-inline.
      if (output?.sprite && name === 'icons') return iconsModule(output, dev, dev || this.environment ? '?no-inline' : '#');

      servers.at(-1)?.reloadAfterNextBuild();
      if (!output) throw kit.error?.forOverlay();
      if (name === 'icons') this.error(`${PREFIX}icons needs an SVG file among the kit's icons, and glyphs.symbols on`);
      const known = [...output.stylesheets.keys(), 'tokens', 'icons'];
      return this.error(`there is no ${PREFIX}${name}; expected one of ${known.join(', ')}`);
    },
  };
}
