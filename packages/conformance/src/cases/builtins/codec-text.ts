/** The codec text that holds some JSON as its data. */
export const stored = (json: string): string => `{"pyenum":1,"data":${json}}`;
