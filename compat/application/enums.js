// The enums as the page was built with them.
import { IntEnum, StrEnum } from '@pyenum/enum-core';
import { Flag } from '@pyenum/enum-flags';

export const Status = StrEnum(
  'Status',
  {
    DRAFT: ['draft', 'Not sent yet'],
    SENT: ['sent', 'Sent <by mail> & "post"'],
    VOID: ['void', 'Cancelled'],
  },
  { init: 'value label' },
);

export const Priority = IntEnum('Priority', { LOW: 0, VERY_HIGH: 2 });

export const Channel = Flag('Channel', 'EMAIL SMS POST');
