export const moreLawCalls = () => ({});
