import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import os from 'node:os';
import { convert, IntEnum } from '@pyenum/enum-core';
import { IntFlag } from '@pyenum/enum-flags';
import { choices, intFlag, nameOf, parse, strEnum, type ValueOf } from '@pyenum/enum-values';
import { extendEnum, HTTPMethod, HTTPStatus } from '@pyenum/http-status';
import { showFromPython } from './from-python/show.ts';

console.log('1. A value enum: each member is its value');
const Status = strEnum('Status', 'DRAFT IN_REVIEW', { labels: { DRAFT: 'Not sent yet' } });
type Status = ValueOf<typeof Status>;
console.log("   strEnum('Status', 'DRAFT IN_REVIEW') is", Status);
const stored: Status = JSON.parse(JSON.stringify(Status.IN_REVIEW));
console.log('   The same after JSON:', stored === Status.IN_REVIEW);
console.log("   parse(Status, 'In review') is", parse(Status, 'In review'));
console.log('   The first choice of a form:', choices(Status)[0]);
const Perm = intFlag('Perm', 'READ WRITE ADMIN');
const granted = Perm.READ | Perm.ADMIN;
console.log('   Perm.READ | Perm.ADMIN is', granted, 'and is named', nameOf(Perm, granted));

console.log('\nDo the members need methods, or an identity of their own?');
console.log('   No: use a value enum, as above.');
console.log('   Yes, or you are porting Python line by line: use an object enum, as below.');

console.log("\n2. An object enum from Node's own constants");
const Signals = convert('Signals', os.constants.signals, { base: IntEnum });
console.log('   Signals(2) is', Signals(2));
console.log('   Signals.SIGIOT is an alias of', Signals.SIGIOT);

console.log('\n3. A status of your own');
try {
  HTTPStatus(573);
} catch (error) {
  console.log(`   Before: ${error}`);
}
const timeout = extendEnum(HTTPStatus, 'SERVICE_TIMEOUT', 573, 'Service Timeout');
console.log('   By value:', HTTPStatus(573));
console.log('   By name:', HTTPStatus.fromName('SERVICE_TIMEOUT'));
console.log('   Last in iteration:', [...HTTPStatus].at(-1));

console.log('\n4. That status from a real server');
const server = createServer((_request, response) => {
  response.writeHead(timeout.value, timeout.phrase).end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const reply = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
server.close();
const status = HTTPStatus(reply.status);
console.log(`   The reply "${reply.status} ${reply.statusText}" is`, status);
console.log('   isServerError:', status.isServerError);

console.log('\n5. The permission bits of this file, as flags');
type Permission = `S_I${'R' | 'W' | 'X'}${'USR' | 'GRP' | 'OTH'}`;
const Mode = convert('Mode', fs.constants, {
  base: IntFlag,
  filter: (name): name is Permission => /^S_I[RWX](USR|GRP|OTH)$/.test(name),
});
const mode = Mode.all.and(fs.statSync(import.meta.filename).mode);
console.log(`   0o${mode.value.toString(8)} is`, mode);
console.log('   Its owner may write:', mode.has(Mode.S_IWUSR));

console.log('\n6. Enums from a Python code base');
await showFromPython();

console.log('\n7. Members as JSON, and back');
const row = JSON.parse(JSON.stringify({ method: HTTPMethod.GET, status, mode }));
console.log('   Stored as', row);
console.log('   Read back as', HTTPMethod(row.method), 'and', HTTPStatus(row.status));
console.log('   The very same flags:', Mode(row.mode) === mode);
