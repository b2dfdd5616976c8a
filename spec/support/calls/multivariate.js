export const multivariateCalls = () => ({});
