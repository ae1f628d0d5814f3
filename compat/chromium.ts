import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { installed } from './installed.ts';

const unpack = (file) =>
  brotliDecompressSync(readFileSync(installed('@sparticuz/chromium', `bin/${file}.br`).path));

// The package carries the libraries and fonts that a bare machine lacks.
function fromPackage(folder) {
  const executablePath = join(folder, 'chromium');
  writeFileSync(executablePath, unpack('chromium'), { mode: 0o755 });
  for (const archive of ['al2023.tar', 'swiftshader.tar', 'fonts.tar']) {
    execFileSync('tar', ['x'], { cwd: folder, input: unpack(archive) });
  }
  const paths = { LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder };
  return { executablePath, env: { ...process.env, ...paths } };
}

/** Starts the browser at `$CHROMIUM`, else one unpacked into the folder. It reaches loopback only. */
export function launchChromium(folder) {
  const { CHROMIUM } = process.env;
  return chromium.launch({
    ...(CHROMIUM ? { executablePath: CHROMIUM } : fromPackage(folder)),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
