export { RNG, type Law, type Numeric, type Sample, type SavedSeed } from './compat/r/rng.js';
