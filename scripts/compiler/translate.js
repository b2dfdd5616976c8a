// Prints functions of lib/ as AssemblyScript, so that a method is written once and runs both ways to the same bits.
//
// It takes function declarations and constants that use numbers alone: `const`, `let`, `if`, `for`, `return`,
// arithmetic, comparisons, the exact members of Math, calls of other such functions, and the cells of the tables in
// kernels/laws/tables.ts. Every number is a double. A parameter named `source` is dropped, since the kernels have
// only one. One with no table and no `let` can also be printed for two values at once, as `nameLanes`.
// A function is inlined unless its comment has the tag `@noinline`.
import ts from 'typescript';

const { SyntaxKind } = ts;
const isSource = (node) => (node.name ?? node).getText() === 'source';

export const hasTag = (node, tag) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === tag);

const LANE_OPERATORS = {
  '+': 'f64x2.add',
  '-': 'f64x2.sub',
  '*': 'f64x2.mul',
  '/': 'f64x2.div',
  '%': 'remainderLanes',
  '<': 'f64x2.lt',
  '<=': 'f64x2.le',
  '>': 'f64x2.gt',
  '===': 'f64x2.eq',
  '&&': 'v128.and',
};

/** Adding this leaves a whole number in the low word, which is quicker than a checked conversion. */
const ROUNDER = '6755399441055744.0';

export class Translator {
  /** By name, the text of each function and constant that has been needed. */
  printed = new Map();
  #declarations = new Map();
  #given;

  /** `given` are the names that hand-written AssemblyScript provides. */
  constructor(files, given) {
    this.#given = given;
    for (const statement of files.flatMap((file) => file.statements)) {
      for (const node of statement.declarationList?.declarations ??
        [statement].filter(ts.isFunctionDeclaration)) {
        const name = node.name.getText();
        this.#declarations.set(name, [...(this.#declarations.get(name) ?? []), node]);
      }
    }
  }

  declaration(name) {
    const found = this.#declarations.get(name) ?? [];
    if (found.length !== 1)
      throw new Error(`A kernel needs one ${name} in lib/distributions, not ${found.length}`);
    return found[0];
  }

  /** Prints the function or constant, and all that it uses, unless that has been done. Gives the name back. */
  need(name) {
    if (this.#given.has(name) || this.printed.has(name)) return name;
    this.printed.set(name, '');
    const node = this.declaration(name.replace(/Lanes$/, ''));
    let text;
    if (ts.isVariableDeclaration(node)) {
      text = `const ${name}: f64 = ${this.scalar(node.initializer)};`;
    } else if (name.endsWith('Lanes')) {
      const parameters = node.parameters
        .filter((child) => !isSource(child))
        .map((child) => `${child.name.text}: v128`);
      text = `function ${name}(${parameters.join(', ')}): v128 ${this.lanes(node.body)}`;
    } else {
      text = `function ${name}(${this.#list(node.parameters)}): ${this.scalar(node.type)} ${this.scalar(node.body)}`;
    }
    // Last, so that each constant follows those that it is made from.
    this.printed.delete(name);
    const apart = hasTag(node, 'noinline') && !name.endsWith('Lanes');
    this.printed.set(name, `${apart ? '/** @noinline */\n' : ''}export ${text}`);
    return name;
  }

  #list(nodes) {
    return nodes.flatMap((node) => (isSource(node) ? [] : this.scalar(node))).join(', ');
  }

  #isConstant(node) {
    if (ts.isIdentifier(node)) return /^[A-Z]/.test(node.text);
    if (ts.isNumericLiteral(node) || ts.isPropertyAccessExpression(node)) return true;
    if (ts.isBinaryExpression(node)) return this.#isConstant(node.left) && this.#isConstant(node.right);
    return ts.isParenthesizedExpression(node) && this.#isConstant(node.expression);
  }

  scalar(node) {
    const cell = ({ argumentExpression }) =>
      `<i32>reinterpret<i64>(${this.scalar(argumentExpression)} + ${ROUNDER}) << 3`;
    if (ts.isNumericLiteral(node))
      return Number(node.text)
        .toExponential()
        .replace(/^(\d)e/, '$1.0e');
    if (node.kind === SyntaxKind.NumberKeyword) return 'f64';
    if (ts.isIdentifier(node)) return /^[A-Z][A-Z\d_]*$/.test(node.text) ? this.need(node.text) : node.text;
    if (ts.isPropertyAccessExpression(node)) return node.getText();
    if (ts.isElementAccessExpression(node))
      return `load<f64>(${cell(node)}, ${this.scalar(node.expression)})`;
    if (node.operatorToken?.kind === SyntaxKind.EqualsToken && ts.isElementAccessExpression(node.left))
      return `store<f64>(${cell(node.left)}, ${this.scalar(node.right)}, ${this.scalar(node.left.expression)})`;
    if (
      ts.isConditionalExpression(node) &&
      !/[\w\]][([]/.test(node.whenTrue.getText() + ' ' + node.whenFalse.getText())
    )
      return `either(${this.#list([node.condition, node.whenTrue, node.whenFalse])})`;
    if (ts.isCallExpression(node)) {
      const callee = ts.isIdentifier(node.expression)
        ? this.need(node.expression.text)
        : node.expression.getText();
      return `${callee}(${this.#list(node.arguments)})`;
    }
    const children = node.getChildren();
    const text =
      children.length === 0 ? node.getText() : children.map((child) => this.scalar(child)).join(' ');
    // The compiler cannot tell that only `return` leaves such a loop.
    return ts.isForStatement(node) && !node.condition ? `${text} return unreachable();` : text;
  }

  /**
   * A statement or expression on two values at once. `replaceCall(callee, argumentText)` may give other text for a
   * call. A branch is followed only if both values take it; one that goes another way is reported to `miss`.
   */
  lanes(node, replaceCall) {
    const of = (...nodes) => nodes.map((child) => this.lanes(child, replaceCall)).join(', ');
    if (ts.isBlock(node)) return `{\n${node.statements.map((statement) => of(statement)).join('\n')}\n}`;
    if (ts.isReturnStatement(node)) return `return ${of(node.expression)};`;
    if (ts.isForStatement(node) && !node.condition) return of(node.statement);
    if (ts.isIfStatement(node)) {
      const { expression, thenStatement, parent } = node;
      if (ts.isContinueStatement(thenStatement)) return `miss(i64x2.bitmask(${of(expression)}));`;
      // The last test of a rejection loop. Of alternatives, only the first is tried.
      if (node === parent.statements.at(-1)) {
        const test = expression.operatorToken?.kind === SyntaxKind.BarBarToken ? expression.left : expression;
        return `miss(i64x2.bitmask(${of(test)}) ^ 3);\n${of(thenStatement)}`;
      }
      return `{ const taken = i64x2.bitmask(${of(expression)});\nif (taken == 3) ${of(thenStatement)}\nif (taken) miss(taken); }`;
    }
    if (ts.isVariableStatement(node)) {
      const [{ name, initializer }] = node.declarationList.declarations;
      return `const ${name.text} = ${of(initializer)};`;
    }
    if (this.#isConstant(node))
      return `v128.load(memory.data<f64>([${this.scalar(node)}, ${this.scalar(node)}], 16))`;
    if (ts.isIdentifier(node)) return node.text;
    if (ts.isParenthesizedExpression(node)) return of(node.expression);
    if (node.operator === SyntaxKind.MinusToken) return `f64x2.neg(${of(node.operand)})`;
    if (ts.isConditionalExpression(node))
      return `v128.bitselect(${of(node.whenTrue, node.whenFalse, node.condition)})`;
    const operator = ts.isBinaryExpression(node) && LANE_OPERATORS[node.operatorToken.getText()];
    if (operator) return `${operator}(${of(node.left, node.right)})`;
    if (!ts.isCallExpression(node)) throw new Error(`No two-lane form for: ${node.getText()}`);
    const [callee, list] = [
      node.expression.getText(),
      of(...node.arguments.filter((child) => !isSource(child))),
    ];
    if (callee.startsWith('Math.')) return `${callee.replace('Math', 'f64x2')}(${list})`;
    return replaceCall?.(callee, list) ?? `${this.need(`${callee}Lanes`)}(${list})`;
  }
}
