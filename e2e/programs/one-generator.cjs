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
  const { all, create } = require('mathjs');
  const instances = [require('blaze-rand/mathjs'), await import('blaze-rand/mathjs')].map(({ install }) =>
    install(create(all), { override: true }),
  );
  for (const [seed, { setSeed, createRandom }] of ways.entries()) {
    setSeed(seed);
    const alone = createRandom({ seed });
    for (const { rand, getSeed } of ways) {
      assert.equal(getSeed(), seed);
      for (const tag of tags) assert.equal(rand(tag), alone.rand(tag));
    }
    for (const math of instances) {
      assert.equal(math.evaluate('rand("float")'), alone.rand(tags[0]));
      assert.equal(math.random(), alone.rand(tags[0]));
    }
  }
  console.log('one generator');
}

main();
