// Runs Verdaccio on loopback with no uplink, keeping its files in the folder given. It prints its
// port, and adds each request to requests.txt before it answers.
import { appendFileSync } from 'node:fs';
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
server.prependListener('request', ({ method, url }) => {
  appendFileSync(join(folder, 'requests.txt'), `${method} ${decodeURIComponent(url)}\n`);
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
