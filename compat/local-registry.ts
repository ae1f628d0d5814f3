import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { project } from '../harness/project.ts';
import { isOurs } from '../scripts/packages.js';

const manifestIn = (path) => JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));

/**
 * An empty registry that lasts as long as the file that makes it. Under `env`, every package
 * manager has a home of its own and knows of no other registry, nor of the user's settings.
 */
export function localRegistry() {
  const { folder, output, read, write } = project();
  const env = { PATH: process.env.PATH, HOME: folder, TMPDIR: folder };
  let server: import('node:child_process').ChildProcess;
  let url: string;

  beforeAll(async () => {
    const script = join(import.meta.dirname, 'registry-server.js');
    server = spawn(process.execPath, [script, folder], { stdio: ['ignore', 'pipe', 'inherit'] });
    const port = await new Promise((resolve, reject) => {
      server.stdout.once('data', resolve);
      server.once('exit', () => reject(new Error('the registry did not start')));
    });
    const address = `//127.0.0.1:${Number(port)}/`;
    url = `http:${address}`;
    write({
      'requests.txt': '',
      'trusted.txt': '',
      // npm will not publish without a token, though this registry asks for none.
      '.npmrc': `registry=${url}\n@pyenum:registry=${url}\n${address}:_authToken=none\n`,
      '.yarnrc': `registry "${url}"\ndisable-self-update-check true\n`,
    });
    Object.assign(env, {
      npm_config_registry: url,
      npm_config_userconfig: join(folder, '.npmrc'),
      npm_config_globalconfig: join(folder, 'no-npmrc'),
      npm_config_update_notifier: 'false',
      pnpm_config_registry: url,
      BUN_CONFIG_REGISTRY: url,
      YARN_NPM_REGISTRY_SERVER: url,
      YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
      YARN_ENABLE_TELEMETRY: '0',
      // Yarn 4 shuns what is newly published, as all here is. Yarn 1 shares root's cache otherwise.
      YARN_NPM_MINIMAL_AGE_GATE: '0',
      XDG_CACHE_HOME: join(folder, 'cache'),
      DO_NOT_TRACK: '1',
    });
  });

  afterAll(async () => {
    if (server.kill()) await once(server, 'exit');
  });

  /** Puts in the third-party packages that a package of the checkout needs, as they are installed. */
  async function stockFor(dependent) {
    const names = Object.keys(manifestIn(dependent).dependencies ?? {});
    for (const name of names.filter((each) => !isOurs(each))) {
      const places = createRequire(join(dependent, 'package.json')).resolve.paths(name);
      const source = places.map((place) => join(place, name)).find(existsSync);
      await upload(source);
      await stockFor(source);
    }
  }

  /** Puts in a folder. Not by `npm publish`, which another's manifest could send elsewhere. */
  async function upload(source) {
    const rename = '--transform=s/^\\./package/';
    output('tar', 'czf', 'upload.tgz', '-C', source, '--exclude=./node_modules', rename, '.');
    const [manifest, bytes] = [manifestIn(source), readFileSync(join(folder, 'upload.tgz'))];
    const { name, version } = manifest;
    const file = `${name.split('/').at(-1)}-${version}.tgz`;
    const shasum = createHash('sha1').update(bytes).digest('hex');
    const body = JSON.stringify({
      name,
      'dist-tags': { latest: version },
      versions: {
        [version]: { ...manifest, dist: { shasum, tarball: `${url}${name}/-/${file}` } },
      },
      _attachments: { [file]: { data: bytes.toString('base64'), length: bytes.length } },
    });
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(url + name.replace('/', '%2f'), { method: 'PUT', headers, body });
    // A conflict is a package that two others need.
    if (!response.ok && response.status !== 409) throw new Error(await response.text());
  }

  /** The requests since the last call. */
  function takeRequests() {
    const lines = read('requests.txt').split('\n').slice(0, -1);
    write({ 'requests.txt': '' });
    return lines;
  }

  /** Lets the release workflow publish these packages, and no others. */
  const trust = (...names) => write({ 'trusted.txt': names.join('\n') });

  return { env, stockFor, takeRequests, trust, upload, url: () => url };
}
