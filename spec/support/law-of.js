import * as core from 'blaze-rand/core';

/** The tag that a call's text makes. Unlike `parseTag`, it takes functions. */
export const lawOf = (call) => new Function(...Object.keys(core), `return ${call}`)(...Object.values(core));
