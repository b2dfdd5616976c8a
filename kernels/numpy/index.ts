export { HELD, PORT_TABLE, PORT_TABLES } from './places';
export { ROOTS as ROOTS_TABLE } from '../laws/tables';
export { numpyLaws } from './methods.generated';
export { numpyRandom } from './uniform';
