import { own, type Topic } from '../../case.ts';

export const formatMemberCases: Topic = [
  own('format treats a plain member as its text', ({ Enum, format, ValueError }, expect) => {
    const Color = Enum('Color', { RED: 1 });
    expect.same(format(Color.RED), 'Color.RED');
    expect.same(format(Color.RED, '*^13'), '**Color.RED**');
    const message = "Unknown format code 'd' for object of type 'str'";
    expect.throws(() => format(Color.RED, 'd'), ValueError, message);
  }),

  own('format treats a typed member as its value', ({ IntEnum, StrEnum, format }, expect) => {
    expect.same(format(IntEnum('Port', { WEB: 8080 }).WEB, '#8x'), '  0x1f90');
    expect.same(format(StrEnum('Mode', { READ: 'r' }).READ, '3'), 'r  ');
  }),

  own('format names the enum of a typed member in its errors', (api, expect) => {
    const { IntEnum, StrEnum, format, ValueError } = api;
    const { WEB } = IntEnum('Port', { WEB: 8080 });
    const { READ } = StrEnum('Mode', { READ: 'r' });
    expect.throws(() => format(WEB, 's'), ValueError, /'s' for object of type 'Port'$/);
    expect.throws(() => format(READ, 'd'), ValueError, /'d' for object of type 'Mode'$/);
  }),

  own("a member's format method decides", ({ IntEnum, format }, expect) => {
    const Port = IntEnum('Port', {
      WEB: 80,
      format(this: { value: number }, spec: string) {
        return `:${format(this.value, spec)}`;
      },
    });
    expect.same(format(Port.WEB, '04'), ':0080');
    expect.same(format(Port.WEB), ':80');
  }),
];
