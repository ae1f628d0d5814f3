// Runs Verdaccio on loopback with no uplink, keeping its files in the folder given. It prints its
// port, and adds each request to requests.txt before it answers.
// It also stands in for both ends of trusted publishing, for the packages listed in trusted.txt.
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runServer } from 'verdaccio';

const folder = process.argv[2];
const server = await runServer({
  self_path: join(folder, 'config.yaml'),
  storage: join(folder, 'storage'),
  uplinks: {},
  packages: { '**': { access: '$all', publish: '$all' } },
  web: { enable: false },
  log: { type: 'stderr', level: 'error' },
});

/** The status and body of an answer that is not Verdaccio's. */
function trustedPublishing(path, authorization) {
  if (path.startsWith('/id-token')) return [200, { value: 'from-the-workflow' }];
  const [, name] = /^\/-\/npm\/v1\/oidc\/token\/exchange\/package\/(.+)/.exec(path) ?? [];
  if (!name) return undefined;
  const trusted = readFileSync(join(folder, 'trusted.txt'), 'utf8').split('\n');
  return trusted.includes(name) && authorization === 'Bearer from-the-workflow'
    ? [201, { token: 'short-lived' }]
    : [404, { message: 'no trusted publisher' }];
}

const [verdaccio] = server.listeners('request');
server.removeAllListeners('request').on('request', (request, response) => {
  const path = decodeURIComponent(request.url);
  appendFileSync(join(folder, 'requests.txt'), `${request.method} ${path}\n`);
  const [status, body] = trustedPublishing(path, request.headers.authorization) ?? [];
  if (!status) return verdaccio(request, response);
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
});
// A test may block for long between two requests on one connection.
server.keepAliveTimeout = 0;
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
