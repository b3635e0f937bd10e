// One layout pass of the portal menu with 50 items, in headless Chromium.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { withChromium } from './chromium.mjs';
import { bench, repository, scratch } from './inputs.mjs';
import { launcher } from './measure.mjs';

/** Builds a project of the sample kit, and gives its output folder. */
function build() {
  const out = scratch('layout');
  execFileSync(launcher, ['build', repository, '--project', 'news', '--out', out], { stdio: 'pipe' });
  return path.join(out, 'news');
}

/** @returns {Promise<string[]>} lines to print */
export async function layout() {
  const page = path.join(build(), 'layout.html');
  fs.copyFileSync(path.join(bench, 'layout.html'), page);
  const { result, exceptionDetails } = await withChromium(async (send) => {
    await send('Page.navigate', { url: pathToFileURL(page).href });
    const expression = `new Promise(function loaded(resolve) {
      document.readyState === 'complete' ? resolve() : setTimeout(loaded, 50, resolve);
    }).then(() => measure())`;
    return send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
  });
  if (exceptionDetails) throw new Error(`the layout benchmark failed: ${result.description}`);
  const { pure, pass, moving, draw } = result.value;
  return [
    `Menu layout, 50 items: ${pure.toFixed(3)} ms for the pure function, ${pass.toFixed(2)} ms for a pass with its DOM writes and the browser's reflow.`,
    `A pass that moves an item to or from "More" takes ${moving.toFixed(2)} ms, and drawing the menu anew ${draw.toFixed(1)} ms.`,
  ];
}
