// Calls of the tags of blaze-rand/sketch. It imports nothing, so that the same file runs on every runtime.

const table = (m, n) =>
  Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => 1 / (1 + i + 3 * j) - 0.1));

/** A small operator, a far slice of a huge one, and products on both sides with dense and sparse input. */
function usesOf({ createRandom, sparse }, tag) {
  const [tall, wide] = [table(70, 3), table(2, 9)];
  const scattered = createRandom({ seed: 1 }).rand(sparse, 70, 2, 9);
  return [
    [tag, 5, 7],
    [tag.map((S) => S.slice(987654321012, 876543210975, 6, 3)), 1e12, 1e12],
    [tag.map((S) => [S.times(tall), S.rightOf(wide), S.times(scattered)]), 9, 70],
  ];
}

export function sketchCalls(library, { hadamardSketch, implicit, sparseSign }) {
  const { gamma, int } = library;
  const [small, , products] = usesOf(library, sparseSign(3));
  return {
    implicit: [
      ...usesOf(library, implicit),
      [implicit(gamma), 2, 5, 0.5],
      [implicit(int.map((value) => value / 2)), 2, 3, 0, 99],
    ],
    sparseSign: [
      small,
      products,
      [sparseSign(1).map((S) => S.slice(0, 876543210975, 4, 9)), 4, 1e12],
      [sparseSign(70), 80, 1],
    ],
    hadamardSketch: usesOf(library, hadamardSketch),
  };
}
