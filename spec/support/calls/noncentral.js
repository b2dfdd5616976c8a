// The noncentral laws.
export const noncentralCalls = () => ({});
