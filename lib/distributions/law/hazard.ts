// Laws whose upper tail is e⁻ᴴ for a simple H, the cumulative hazard.
import { log, log1p } from '../special/elementary.js';
import { logComplement } from '../special/logs.js';

/** Below this, 1 − e⁻ᴴ is H. */
export const SLIGHT = 1e-17;

/** The log of a tail. `logH` is read only where H may have underflowed. */
export function logHazardTail(h: number, upper: boolean, logH: number): number {
  return upper ? -h : h < SLIGHT ? logH : logComplement(-h);
}

/** The H at which a tail is p. */
export function hazardAt(p: number, logP: number, upper: boolean): number {
  return upper ? -logP : -log1p(-p);
}

export function logHazardAt(p: number, logP: number, upper: boolean): number {
  return upper || p >= SLIGHT ? log(hazardAt(p, logP, upper)) : logP;
}
