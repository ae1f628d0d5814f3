// Copied by hand, before the back end renamed a status.
export type Status = 'draft' | 'mailed';
