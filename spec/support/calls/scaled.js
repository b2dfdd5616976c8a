// Laws that are moved, stretched or matched to figures.
export const scaledCalls = () => ({});
