// One tab of headless Chromium, driven through the DevTools protocol on a pipe.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** @typedef {(method: string, params?: object) => Promise<any>} Send */

/**
 * The program is `chromium`, or what the variable CHROMIUM names.
 * @template T
 * @param {(send: Send) => Promise<T>} use
 * @returns {Promise<T>}
 */
export async function withChromium(use) {
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'kitsmith-bench-'));
  const flags = ['--headless', '--remote-debugging-pipe', '--disable-background-networking', '--disable-component-update'];
  if (process.getuid?.() === 0) flags.push('--no-sandbox'); // Chromium refuses to start as root with its sandbox.
  const browser = spawn(process.env.CHROMIUM ?? 'chromium', [...flags, `--user-data-dir=${profile}`], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const ended = once(browser, 'close');
  const requests = /** @type {import('node:stream').Writable} */ (browser.stdio[3]);
  const replies = /** @type {import('node:stream').Readable} */ (browser.stdio[4]);
  requests.on('error', () => {}); // `ended` reports it

  /** @type {((reply: any) => void)[]} */
  const waiting = [];
  let unread = '';
  replies.setEncoding('utf8').on('data', (chunk) => {
    const messages = (unread + chunk).split('\0');
    unread = messages.pop() ?? '';
    for (const reply of messages.map((message) => JSON.parse(message))) waiting[reply.id]?.(reply);
  });

  /** @type {(method: string, params?: object, sessionId?: string) => Promise<any>} */
  const send = async (method, params, sessionId) => {
    const reply = new Promise((resolve) => {
      requests.write(`${JSON.stringify({ id: waiting.push(resolve) - 1, method, params, sessionId })}\0`);
    });
    const { result, error } = await Promise.race([reply, ended.then(() => ({ error: { message: 'Chromium has ended' } }))]);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  };

  try {
    const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
    const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
    return await use((method, params) => send(method, params, sessionId));
  } finally {
    // Asked rather than killed, so that it has stopped writing to its profile when it ends.
    await Promise.allSettled([send('Browser.close'), ended]);
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
