import { port } from '../../case.ts';
import { ALIASES, STATUSES } from './table.ts';

export const cpythonCases = [
  port(
    'test_httplib.BasicTest.test_dir_with_added_behavior_on_status',
    ({ HTTPStatus }, expect) => {
      expect.equal(Object.keys(HTTPStatus(404)).sort(), ['description', 'name', 'phrase', 'value']);
    },
  ),
  port(
    'test_httplib.BasicTest.test_simple_httpstatus',
    {
      differs: 'the descriptions are not those of CPython, so each need only be there and distinct',
    },
    ({ HTTPStatus, IntEnum, repr }, expect) => {
      const Checked = IntEnum(
        'HTTPStatus',
        STATUSES.map(([name, ...args]) => [name, args]),
        { init: 'value phrase' },
      );
      const standard = [...HTTPStatus].slice(0, 62);
      expect.equal(
        standard.map(({ name }) => name),
        Checked.names,
      );
      for (const checked of Checked) {
        const status = HTTPStatus[checked.name];
        expect.true(status instanceof IntEnum, checked.name);
        expect.same(HTTPStatus(checked.value), status);
        expect.equal(
          [status.value, status.phrase, repr(status), String(status)],
          [checked.value, checked.phrase, repr(checked), String(checked)],
        );
        expect.match(status.description, /^[A-Z]\w* \w/, checked.name);
      }
      expect.same(new Set(standard.map(({ description }) => description)).size, 62);
      const aliases = [...HTTPStatus.members]
        .slice(0, 66)
        .filter(([name, each]) => name !== each.name);
      expect.equal(
        aliases.map(([name, { value }]) => [name, value]),
        ALIASES,
      );
    },
  ),
  port('test_httplib.BasicTest.test_httpstatus_range', ({ HTTPStatus }, expect) => {
    for (const status of [...HTTPStatus.members.values()].slice(0, 66)) {
      expect.true(status >= 100, status.name);
      expect.true(status <= 599, status.name);
    }
  }),
  port('test_httplib.OfflineTest.test_responses', ({ HTTPStatus, StatusCode }, expect) => {
    expect.same(HTTPStatus(StatusCode.NOT_FOUND).phrase, 'Not Found');
  }),
];
