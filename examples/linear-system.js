// Solves a random linear system with mathjs, and gets the same answer again from the same seed.
// Usage: npm start [-- seed]
import { format, lusolve, multiply, norm, subtract } from 'mathjs';
import { getSeed, matrix, rand, setSeed, vector } from 'blaze-rand';

function experiment(seed) {
  setSeed(seed);
  const A = rand(matrix, 4, 4, -1, 1);
  const b = rand(vector, 4, -1, 1);
  const x = lusolve(A, b).toArray().flat();
  console.log(
    `seed ${getSeed()}: x = ${format(x, 6)}, |Ax - b| = ${format(norm(subtract(multiply(A, x), b)), 2)}`,
  );
  return String(x);
}

const seed = process.argv[2] ?? 12345;
console.log('Solving Ax = b for a random 4×4 A and a random b.');
const [first, again, other] = [seed, seed, `${seed}1`].map(experiment);
console.log(`The same seed gives the same x: ${first === again}. Another seed does: ${first === other}.`);
