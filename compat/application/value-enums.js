// The enums of selects.jsx. django.test.ts puts generated ones in their place.
import { intEnum, strEnum } from '@pyenum/enum-values';

export const Status = strEnum('Status', 'DRAFT SENT');
export const Priority = intEnum('Priority', { HIGH: 2, LOW: 0 });
