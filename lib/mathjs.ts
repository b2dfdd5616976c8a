export const install = 1;
