import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from 'playwright-core';
import { onPath } from './shell.js';

const FLAGS = [
  ...['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking'],
  ...['--disable-component-update', '--disable-sync'],
];

/** The first line that `script` logs as the module of a page, which is served with these headers. */
export async function runInChromium(script, headers = {}) {
  const executablePath = onPath('chromium', 'chromium-browser', 'google-chrome');
  const server = createServer(({ url }, response) => {
    const [type, body] =
      url === '/main.js'
        ? ['javascript', script]
        : ['html', '<!doctype html><script type="module" src="/main.js"></script>'];
    response.writeHead(200, { 'content-type': `text/${type}; charset=utf-8`, ...headers }).end(body);
  });
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    return await new Promise((resolve, reject) => {
      page.on('console', (message) => message.type() === 'log' && resolve(message.text()));
      page.on('pageerror', reject);
      page.on('crash', () => reject(new Error('The page crashed')));
      setTimeout(() => reject(new Error('The page logged nothing')), 240_000).unref();
      page.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: 'commit' }).catch(reject);
    });
  } finally {
    await browser.close();
    server.close();
  }
}
