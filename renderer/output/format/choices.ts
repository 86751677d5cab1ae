import { LOOK_NAMES, TABLE_LOOKS } from '../../../engine/output/table-look';

export const LOOK_CHOICES = LOOK_NAMES.map((value) => ({ value, label: TABLE_LOOKS[value].label }));
