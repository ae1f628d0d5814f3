import type { Loose } from '../../../api.ts';

/** The enum that most of these cases start from. */
export function defineStatus(StrEnum: Loose): Loose {
  return StrEnum(
    'Status',
    { DRAFT: ['draft', 'Not sent yet'], SENT: ['sent', 'Sent'], VOID: ['void', 'Cancelled'] },
    { init: 'value label' },
  );
}
