// Prints a function for two values at once. A branch is followed only if both values take it; one that goes another
// way is reported to `miss`, and its value is void.
import ts from 'typescript';
import { bare, functionOf, isConst, refuse, within } from './modules.js';
import { isEndless, operatorOf, Scope } from './scalar.js';

export const OPERATORS = {
  '+': 'f64x2.add',
  '-': 'f64x2.sub',
  '*': 'f64x2.mul',
  '/': 'f64x2.div',
  '%': 'remainderLanes',
  '<': 'f64x2.lt',
  '<=': 'f64x2.le',
  '>': 'f64x2.gt',
  '>=': 'f64x2.ge',
  '===': 'f64x2.eq',
  '!==': 'f64x2.ne',
  '&&': 'v128.and',
  '||': 'v128.or',
};
const ARITHMETIC = ['+', '-', '*', '/'];
export const FUNCTIONS = new Map(
  ['abs', 'ceil', 'floor', 'max', 'min', 'sqrt', 'trunc'].map((name) => [`Math.${name}`, `f64x2.${name}`]),
);

const noForm = (node) => refuse(node, 'this has no form for two values at once');

export class Lanes {
  /** Whether anything that was printed may call `miss`. */
  branches = false;
  #translator;
  #modules;
  #outside;

  constructor(translator) {
    this.#translator = translator;
    this.#modules = translator.modules;
    this.#outside = new Scope(translator);
  }

  isSource(node) {
    const declaration = ts.isIdentifier(node) && this.#modules.declarationOf(node);
    return declaration && ts.isParameter(declaration) && this.#modules.classOf(declaration) !== undefined;
  }

  need(declaration) {
    const { twin, hasLanes } = this.#translator.twins.get(declaration) ?? {};
    if (twin) return hasLanes ? `${twin.name.text}Lanes` : noForm(declaration);
    const { parameters, body } = functionOf(declaration) ?? noForm(declaration);
    return this.#translator.once(`${this.#translator.nameOf(declaration)}Lanes`, (name) => {
      const list = parameters
        .filter((node) => !this.isSource(node.name))
        .map((node) => (node.initializer ? noForm(node) : `${this.#translator.nameOf(node)}: v128`));
      const text = ts.isBlock(body) ? this.statement(body) : `{ return ${this.value(body)}; }`;
      return `export function ${name}(${list.join(', ')}): v128 ${text}`;
    });
  }

  variable(node, replaceCall) {
    if (!isConst(node)) noForm(node);
    return `const ${this.#translator.nameOf(node)} = ${this.value(node.initializer, replaceCall)};`;
  }

  statement(node) {
    if (ts.isBlock(node)) return `{\n${node.statements.map((part) => this.statement(part)).join('\n')}\n}`;
    if (ts.isReturnStatement(node) && node.expression) return `return ${this.value(node.expression)};`;
    if (ts.isVariableStatement(node))
      return node.declarationList.declarations.map((part) => this.variable(part)).join('\n');
    this.branches = true;
    if (isEndless(node) && !node.initializer) {
      const [...statements] = node.statement.statements ?? [node.statement];
      const last = this.#lastOfLoop(statements.pop());
      return `{\n${statements.map((part) => this.statement(part)).join('\n')}\n${last}\n}`;
    }
    if (!ts.isIfStatement(node) || node.elseStatement) noForm(node);
    const mask = `i64x2.bitmask(${this.value(node.expression)})`;
    if (ts.isContinueStatement(node.thenStatement)) return `miss(${mask});`;
    return `{ const taken = ${mask};\nif (taken == 3) ${this.#ending(node.thenStatement)}\nif (taken) miss(taken); }`;
  }

  #ending(node) {
    return ts.isReturnStatement(node.statements?.at(-1) ?? node) ? this.statement(node) : noForm(node);
  }

  /** Of alternatives in a rejection loop's last test, only the first is tried. */
  #lastOfLoop(node) {
    if (!ts.isIfStatement(node) || node.elseStatement) return this.#ending(node);
    const test = operatorOf(node.expression) === '||' ? node.expression.left : node.expression;
    return `miss(i64x2.bitmask(${this.value(test)}) ^ 3);\n${this.#ending(node.thenStatement)}`;
  }

  #isConstant(wrapped) {
    const node = bare(wrapped);
    if (ts.isNumericLiteral(node) || this.#outside.globalName(node)) return true;
    if (ts.isIdentifier(node))
      return !ts.findAncestor(this.#modules.declarationOf(node).parent, ts.isFunctionLike);
    return (
      ARITHMETIC.includes(operatorOf(node)) &&
      node.left &&
      [node.left, node.right].every((part) => this.#isConstant(part))
    );
  }

  /** What a call names, if that is not a global. */
  calleeOf({ expression }) {
    const isMember = ts.isPropertyAccessExpression(expression);
    if (isMember ? !this.isSource(expression.expression) : !ts.isIdentifier(expression)) return undefined;
    return this.#modules.declarationOf(isMember ? expression.name : expression);
  }

  /** `replaceCall(call, argumentText)` may give other text for a call. */
  value(wrapped, replaceCall) {
    const node = bare(wrapped);
    const of = (...parts) => parts.map((part) => this.value(part, replaceCall)).join(', ');
    if (this.#isConstant(node)) {
      const text = this.#outside.as('f64', node);
      return `v128.load(memory.data<f64>([${text}, ${text}], 16))`;
    }
    if (ts.isIdentifier(node)) return this.#translator.nameOf(this.#modules.declarationOf(node));
    const operator = operatorOf(node);
    // Both sides of a choice are worked out, so neither may draw.
    const optional = ['&&', '||'].includes(operator) ? [node.right] : [node.whenTrue, node.whenFalse];
    for (const part of optional) if (part && within(part).some((name) => this.isSource(name))) noForm(part);
    if (ts.isConditionalExpression(node))
      return `v128.bitselect(${of(node.whenTrue, node.whenFalse, node.condition)})`;
    if (ts.isPrefixUnaryExpression(node) && operator === '-') return `f64x2.neg(${of(node.operand)})`;
    if (ts.isPrefixUnaryExpression(node) && operator === '!') return `v128.not(${of(node.operand)})`;
    if (ts.isBinaryExpression(node)) {
      const compares = operator === '===' || operator === '!==';
      if (compares && [node.left, node.right].some((part) => this.#modules.isBoolean(part))) noForm(node);
      return `${OPERATORS[operator] ?? noForm(node)}(${of(node.left, node.right)})`;
    }
    if (!ts.isCallExpression(node)) noForm(node);
    const list = of(...node.arguments.filter((part) => !this.isSource(part)));
    const global = this.#outside.globalName(node.expression);
    if (global) return `${(node.arguments.length <= 2 && FUNCTIONS.get(global)) || noForm(node)}(${list})`;
    return replaceCall?.(node, list) ?? `${this.need(this.calleeOf(node) ?? noForm(node))}(${list})`;
  }
}
