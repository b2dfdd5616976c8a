// A typed game state from one tag. The annotation is only a check: the type is inferred.
import { charsets, int, mapOf, rand, record, setSeed, stepped, string } from 'blaze-rand/core';

interface GameState {
  round: number;
  players: Map<string, { x: number; y: number; z: number }>;
}

const name = string(charsets.lower).with(int.with(3, 8));
const axis = stepped.with(-100, 100, 0.1);
const position = record({ x: axis, y: axis, z: axis });
const gameState = record({ round: int.with(1, 30), players: mapOf(name, position).with(4) });

setSeed(2024);
const state: GameState = rand(gameState);
console.log(state);
