// Turns a formula into straight-line arithmetic on two values at once. Calls are inlined, loops are unrolled,
// and both sides of a choice are worked out.
//
// A value is a number, a boolean, an array of values, a function's syntax, or a step: `{ operation, of, reads }`, where
// bit j of `reads` says that it depends on column j. It is VOID on a path that is left to TypeScript.
import ts from 'typescript';
import { FUNCTIONS, OPERATORS } from './lanes.js';
import { bare, functionOf, isConst, refuse, tagOf } from './modules.js';
import { operatorOf } from './scalar.js';

const VOID = Symbol('void');

const FOLDED = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
};
const MASKS = new Set(['lt', 'le', 'gt', 'ge', 'eq', 'ne'].map((name) => `f64x2.${name}`));
const GLOBALS = { Math, Number, Infinity, NaN };
const MOST_DEPTH = 200;
/** A value that needs more turns of a loop whose length varies is left to TypeScript. */
const MOST_TURNS = 18;

const isKnown = (value) => typeof value === 'number' || typeof value === 'boolean';
const isMask = (value) => typeof value === 'boolean' || value.isMask;
const noForm = (node) =>
  refuse(node, 'a formula kernel cannot have this; move it to a function with the tag @rare');

export class Flattener {
  /** True for the values whose result is void. */
  missed = false;
  #steps = new Map();
  #path = true;
  #depth = 0;
  #modules;
  #twins;
  #assume;

  /** `assume(test)` decides an `if` that does not depend on x, which is column 0. */
  constructor(modules, twins, assume) {
    this.#modules = modules;
    this.#twins = twins;
    this.#assume = assume;
  }

  column(j) {
    return { operation: 'column', of: [], reads: 1 << j, column: j, id: `c${j}` };
  }

  /** Equal steps are one step. */
  step(operation, ...of) {
    if (of.includes(VOID)) return VOID;
    const key = [operation, ...of.map((value) => value.id ?? (Object.is(value, -0) ? '-0' : value))].join();
    if (!this.#steps.has(key)) {
      const reads = of.reduce((all, value) => all | (value.reads ?? 0), 0);
      const step = { operation, of, reads, isMask: MASKS.has(operation) || isMask(of[0]) };
      this.#steps.set(key, { ...step, id: `s${this.#steps.size}` });
    }
    return this.#steps.get(key);
  }

  not(test) {
    return isKnown(test) ? !test : this.step('v128.not', test);
  }

  choose(test, yes, no) {
    if (isKnown(test)) return test ? yes : no;
    if (yes === VOID || Object.is(yes, no)) return no;
    if (no === VOID) return yes;
    if (Array.isArray(yes)) return yes.map((item, i) => this.choose(test, item, no[i]));
    if (no === false) return yes === true ? test : this.step('v128.and', test, yes);
    if (yes === true) return this.step('v128.or', test, no);
    if (yes === false) return this.choose(this.not(test), no, false);
    if (no === true) return this.choose(this.not(test), true, yes);
    return this.step('v128.bitselect', yes, no, test);
  }

  /** Leaves to TypeScript the values that have come this way, and for which `test` holds. */
  miss(test = true) {
    this.missed = this.choose(this.choose(this.#path, test, false), true, this.missed);
  }

  call(callee, args) {
    const { parameters, body } = functionOf(callee);
    const locals = new Map();
    for (const [i, node] of parameters.entries()) {
      if (node.dotDotDotToken || !(i < args.length || node.initializer)) noForm(node);
      locals.set(node, args[i] ?? this.#value(node.initializer, locals));
    }
    if (++this.#depth > MOST_DEPTH) noForm(callee);
    const result = ts.isBlock(body) ? this.#run([body], locals) : this.#value(body, locals);
    this.#depth--;
    return result;
  }

  /** What an expression outside any function stands for. */
  outer(node) {
    return this.#value(node, new Map());
  }

  #branch(test, yes, no) {
    if (test === VOID) return VOID;
    if (isKnown(test)) return test ? yes() : no();
    const path = this.#path;
    const [first, second] = [yes, no].map((side, i) => {
      this.#path = this.choose(path, i ? this.not(test) : test, false);
      return side();
    });
    this.#path = path;
    return this.choose(test, first, second);
  }

  /** What these statements return. `{ loop, turns }` stands for a `for` that has started. */
  #run(statements, locals) {
    for (const rest = [...statements]; rest.length > 0;) {
      const node = rest.shift();
      if (node.loop) return this.#turn(node, rest, locals);
      if (ts.isForStatement(node))
        rest.unshift(...[node.initializer, { loop: node, turns: 0 }].filter(Boolean));
      else if (ts.isBlock(node)) rest.unshift(...node.statements);
      else if (ts.isVariableStatement(node)) rest.unshift(node.declarationList);
      else if (ts.isVariableDeclarationList(node)) {
        for (const part of node.declarations) {
          if (!ts.isIdentifier(part.name) || !part.initializer) noForm(part);
          locals.set(part, this.#value(part.initializer, locals));
        }
      } else if (ts.isReturnStatement(node) && node.expression) return this.#value(node.expression, locals);
      else if (ts.isIfStatement(node)) {
        const side = (part) => () => this.#run([part, ...rest].filter(Boolean), new Map(locals));
        const test = this.#decided(this.#value(node.expression, locals));
        return this.#branch(test, side(node.thenStatement), side(node.elseStatement));
      } else this.#assign(ts.isExpressionStatement(node) ? node.expression : node, locals);
    }
    return noForm(statements[0]);
  }

  #turn({ loop, turns }, rest, locals) {
    const goesOn = loop.condition ? this.#value(loop.condition, locals) : noForm(loop);
    if (turns > MOST_DEPTH) noForm(loop);
    const again = [loop.statement, loop.incrementor, { loop, turns: turns + 1 }, ...rest].filter(Boolean);
    return this.#branch(
      goesOn,
      () => (isKnown(goesOn) || turns < MOST_TURNS ? this.#run(again, new Map(locals)) : this.#void()),
      () => this.#run(rest, new Map(locals)),
    );
  }

  #void() {
    this.miss();
    return VOID;
  }

  #decided(test) {
    if (test === VOID || isKnown(test) || test.reads & 1) return test;
    const holds = this.#assume(test);
    this.miss(holds ? this.not(test) : test);
    return holds;
  }

  #assign(node, locals) {
    const operator = operatorOf(node) ?? '';
    if (operator === ',') return [node.left, node.right].forEach((part) => this.#assign(part, locals));
    const name = node.left ?? node.operand;
    const variable = name && ts.isIdentifier(name) && this.#modules.declarationOf(name);
    if (!locals.has(variable) || !/^([-+*/]?=|\+\+|--)$/.test(operator)) noForm(node);
    const value = node.right ? this.#value(node.right, locals) : 1;
    locals.set(
      variable,
      operator === '=' ? value : this.#binary(node, operator[0], locals.get(variable), value),
    );
  }

  #binary(node, operator, left, right) {
    if (left === VOID || right === VOID) return VOID;
    if (!FOLDED[operator]) noForm(node);
    if (isKnown(left) && isKnown(right)) return FOLDED[operator](left, right);
    // To divide by a power of two is to multiply by another, which is quicker.
    if (operator === '/' && [2, 4, 8, 16].includes(right)) return this.step(OPERATORS['*'], left, 1 / right);
    if (!isMask(left)) return this.step(OPERATORS[operator], left, right);
    const same = this.choose(left, right, this.not(right));
    return operator === '===' ? same : this.not(same);
  }

  #globalName(node) {
    if (ts.isIdentifier(node)) return this.#modules.declarationOf(node) ? undefined : node.text;
    const owner = ts.isPropertyAccessExpression(node) && this.#globalName(node.expression);
    return owner ? `${owner}.${node.name.text}` : undefined;
  }

  #value(wrapped, locals) {
    const node = bare(wrapped);
    const of = (part) => this.#value(part, locals);
    const [global, operator] = [this.#globalName(node), operatorOf(node)];
    if (global) {
      const value = global.split('.').reduce((owner, name) => owner?.[name], GLOBALS);
      return isKnown(value) ? value : noForm(node);
    }
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
    if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
    if (ts.isArrayLiteralExpression(node)) return node.elements.map(of);
    // One inside a function could read that function's variables.
    if (functionOf(node) && locals.size === 0) return node;
    if (ts.isIdentifier(node)) {
      const declaration = this.#modules.declarationOf(node);
      if (locals.has(declaration)) return locals.get(declaration);
      if (functionOf(declaration)) return declaration;
      return isConst(declaration) && declaration.initializer
        ? this.outer(declaration.initializer)
        : noForm(node);
    }
    if (ts.isElementAccessExpression(node) || ts.isPropertyAccessExpression(node)) {
      const [list, key] = [of(node.expression), node.name?.text ?? of(node.argumentExpression)];
      return Array.isArray(list) && Object.hasOwn(list, key) ? list[key] : noForm(node);
    }
    const either = (test, yes, no) => this.#branch(of(test), yes, no);
    const later = (part) => () => of(part);
    if (ts.isConditionalExpression(node))
      return either(node.condition, later(node.whenTrue), later(node.whenFalse));
    if (operator === '&&') return either(node.left, later(node.right), () => false);
    if (operator === '||') return either(node.left, () => true, later(node.right));
    if (ts.isBinaryExpression(node)) return this.#binary(node, operator, of(node.left), of(node.right));
    if (operator === '!') return this.not(of(node.operand));
    if (operator === '-') {
      const value = of(node.operand);
      return isKnown(value) ? -value : this.step('f64x2.neg', value);
    }
    if (!ts.isCallExpression(node)) noForm(node);
    const builtIn = this.#globalName(node.expression);
    if (builtIn) {
      if (!FUNCTIONS.has(builtIn) || node.arguments.length > 2) noForm(node);
      return this.step(FUNCTIONS.get(builtIn), ...node.arguments.map(of));
    }
    const callee = of(node.expression);
    if (!callee.kind) noForm(node);
    if (tagOf(callee, 'rare')) return this.#void();
    const twin = tagOf(callee, 'inKernel')?.comment ?? this.#twins.get(callee)?.twin.name.text;
    if (twin && twin !== 'log' && twin !== 'exp') noForm(node);
    return twin ? this.step(twin, of(node.arguments[0])) : this.call(callee, node.arguments.map(of));
  }
}
