export const derivedCalls = () => ({});
