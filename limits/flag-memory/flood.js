// Sends distinct values through one IntFlag in a single job, and prints what that left behind.
// node --expose-gc limits/flag-memory/flood.js COUNT [KEPT] [SHIFT] [USES]
import { IntFlag } from '@pyenum/enum-flags';
import { settle } from './settle.js';

const [count, kept = 0, shift = 0, uses = 1] = process.argv.slice(2).map(Number);
const Packet = IntFlag('Packet', 'SYN ACK FIN', { bigint: shift > 0 });
const nth = shift ? (index) => BigInt(index) << BigInt(shift) : (index) => index * 3;
const stride = Math.floor(count / kept);
const held = [];

const before = await settle();
for (let index = 1; index <= count; index++) {
  const flag = Packet(nth(index));
  for (let use = 1; use < uses; use++) Packet(flag.value);
  if (index % stride === 0) held.push(flag);
}
const peak = process.memoryUsage().heapUsed;
const after = await settle();

const megabytes = (bytes) => Math.round((bytes - before) / 1e5) / 10;
const same = held.filter((flag) => Packet(flag.value) === flag && flag.or(0) === flag).length;
console.log(JSON.stringify({ peak: megabytes(peak), left: megabytes(after), same }));
