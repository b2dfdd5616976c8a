// Draws in turn through `require` and `import` of each entry point. Together they must give one stream.
const assert = require('node:assert/strict');

async function main() {
  const ways = [
    require('blaze-rand'),
    require('blaze-rand/core'),
    await import('blaze-rand'),
    await import('blaze-rand/core'),
  ];
  const tags = [
    ways[0].float,
    ways[3].float,
    require('blaze-rand/numpy').random,
    (await import('blaze-rand/numpy')).random,
  ];
  for (const [seed, { setSeed, createRandom }] of ways.entries()) {
    setSeed(seed);
    const alone = createRandom({ seed });
    for (const { rand, getSeed } of ways) {
      assert.equal(getSeed(), seed);
      for (const tag of tags) assert.equal(rand(tag), alone.rand(tag));
    }
  }
  console.log('one generator');
}

main();
