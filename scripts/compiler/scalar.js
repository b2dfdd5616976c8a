// Prints functions of lib/ as AssemblyScript, so that a method is written once and runs both ways to the same bits.
// docs/kernels.md lists what it takes.
//
// An expression becomes `{ type, text }`. The type is f64, bool, void, or i64 for the whole numbers that the operators
// on bits give. A source, a function and a table are known while compiling, and become `{ declaration }`.
import ts from 'typescript';
import { bare, functionOf, isConst, refuse, tagOf, within } from './modules.js';

const { SyntaxKind } = ts;

const TYPES = {
  [SyntaxKind.NumberKeyword]: 'f64',
  [SyntaxKind.BooleanKeyword]: 'bool',
  [SyntaxKind.VoidKeyword]: 'void',
};
const WORDS = { f64: 'a number', i64: 'a number', bool: 'a boolean', void: 'nothing' };

/** The global functions that every engine must compute alike: the result's type, the name, the arguments' types. */
const EXACT = new Map([
  ...['abs', 'ceil', 'floor', 'fround', 'round', 'sign', 'sqrt', 'trunc'].map((name) => [
    `Math.${name}`,
    ['f64', `Math.${name}`, 'f64'],
  ]),
  ['Math.min', ['f64', 'Math.min', 'f64', 'f64']],
  ['Math.max', ['f64', 'Math.max', 'f64', 'f64']],
  ['Math.clz32', ['i32', 'clz<i32>', 'i32']],
  ['Math.imul', ['i32', 'i32.mul', 'i32', 'i32']],
  ['Number.isNaN', ['bool', 'isNaN<f64>', 'f64']],
  ['Number.isFinite', ['bool', 'isFinite<f64>', 'f64']],
]);

/** Adding this leaves a whole number in the low word, which is quicker than a checked conversion. */
const ROUNDER = '6755399441055744.0';

function literal(value) {
  const real = Number.isFinite(value) ? value.toExponential().replace(/^(-?\d)e/, '$1.0e') : `<f64>${value}`;
  const isWord = value === value >>> 0;
  return isWord ? { type: 'i64', text: `(<i64>${value})`, real } : { type: 'f64', text: `(${real})` };
}

const result = (type, text) =>
  type === 'i32' || type === 'u32' ? { type: 'i64', text: `(<i64>(${text}))` } : { type, text };

export const operatorOf = (node) => ts.tokenToString(node.operatorToken?.kind ?? node.operator);

const changes = (node) =>
  ts.isBinaryExpression(node)
    ? ts.isAssignmentOperator(node.operatorToken.kind)
    : ['++', '--'].includes(operatorOf(node));

/** Whether it may be worked out although its value is not wanted. */
const isPlain = (node) =>
  !within(node).some(
    (part) => ts.isCallExpression(part) || ts.isElementAccessExpression(part) || changes(part),
  );

const isLoop = (node) => ts.isIterationStatement(node, false);

export const isEndless = (node) =>
  ts.isForStatement(node) &&
  !node.condition &&
  !within(node).some((part) => ts.isBreakStatement(part) && ts.findAncestor(part, isLoop) === node);

/** The text of a kernel's functions and constants. */
export class Translator {
  /** In an order in which each constant follows those that it is made from. */
  printed = [];
  #names = new Map();
  #known = new Map();
  #prefix;

  /** `twins` are as `readTwins` gives them. One with `text` is that value, which may be a constant. */
  constructor(modules, twins, prefix = 'n') {
    this.modules = modules;
    this.twins = twins;
    this.#prefix = prefix;
  }

  /** A name that no other declaration has. It starts with a count, since the compiler sorts by name. */
  nameOf(declaration) {
    if (!ts.isIdentifier(declaration.name)) refuse(declaration, 'a kernel cannot take a value apart');
    if (!this.#names.has(declaration))
      this.#names.set(declaration, `${this.#prefix}${this.#names.size}_${declaration.name.text}`);
    return this.#names.get(declaration);
  }

  /** Prints `print(name)` unless that name has been printed, and gives the name. */
  once(name, print) {
    if (this.#known.has(name)) return name;
    this.#known.set(name, undefined);
    const text = print(name);
    this.printed.push(text);
    return name;
  }

  /** A function is printed anew for each set of sources, functions and tables that it is given. */
  need(declaration, given = []) {
    const { parameters, body, type, asteriskToken } = functionOf(declaration);
    const bound = new Map();
    for (const [i, parameter] of parameters.entries()) {
      if (parameter.dotDotDotToken || parameter.questionToken)
        refuse(parameter, 'a kernel takes no optional or rest parameter');
      if (TYPES[parameter.type?.kind]) continue;
      const value = given[i]?.declaration ?? this.modules.classOf(parameter);
      if (!value) refuse(parameter, 'a parameter must be marked as a number or a boolean, or be the source');
      bound.set(parameter, { declaration: value });
    }
    const name = [declaration, ...[...bound.values()].map((value) => value.declaration)]
      .map((node) => this.nameOf(node))
      .join('_');
    return this.once(name, () => {
      const returns = TYPES[type?.kind];
      if (!returns || asteriskToken)
        refuse(declaration, 'the result must be marked as number, boolean or void');
      const scope = new Scope(this, bound, returns);
      const list = parameters
        .filter((node) => !bound.has(node))
        .map((node) => `${scope.declare(node)}: ${TYPES[node.type.kind]}`);
      const text = ts.isBlock(body) ? scope.statement(body) : `{ return ${scope.as(returns, body)}; }`;
      const apart = tagOf(declaration, 'noinline') ? '/** @noinline */\n' : '';
      return `${apart}export function ${name}(${list.join(', ')}): ${returns} ${text}`;
    });
  }

  /** What a declaration outside any function stands for, where `use` names it. */
  valueOf(declaration, use) {
    const { twin, text } = this.twins.get(declaration) ?? {};
    if (twin && !functionOf(twin)) {
      const type = twin.type.typeName.text;
      return type === 'usize' ? { declaration } : result(type, text ?? twin.name.text);
    }
    if (this.twins.has(declaration) || functionOf(declaration) || ts.isSourceFile(declaration))
      return { declaration };
    if (!ts.isVariableDeclaration(declaration) || !isConst(declaration) || !declaration.initializer)
      refuse(use, 'from outside a function, a kernel can use only functions, constants and tables');
    if (ts.isArrayLiteralExpression(bare(declaration.initializer)) || tagOf(declaration, 'scratch'))
      return { declaration };
    if (!this.#known.has(declaration)) {
      const value = new Scope(this).value(declaration.initializer);
      const name = this.nameOf(declaration);
      if (value.type) this.printed.push(`export const ${name}: ${value.type} = ${value.text};`);
      this.#known.set(declaration, value.type ? { ...value, text: name } : value);
    }
    return this.#known.get(declaration);
  }

  /** Where the table of that declaration lies. */
  addressOf(declaration, use) {
    if (!declaration || !ts.isVariableDeclaration(declaration) || functionOf(declaration))
      refuse(use, 'only a table has cells');
    const { twin, text } = this.twins.get(declaration) ?? {};
    if (twin || text) return text ?? twin.name.text;
    return this.once(this.nameOf(declaration), (name) => {
      const [scope, made] = [new Scope(this), bare(declaration.initializer)];
      if (
        !made.elements &&
        (!ts.isNewExpression(made) || scope.globalName(made.expression) !== 'Float64Array')
      )
        refuse(made, 'a scratch table must be a new Float64Array');
      const data = made.elements
        ? `<f64>([${made.elements.map((cell) => scope.as('f64', cell)).join(', ')}])`
        : `(8 * ${scope.as('i32', made.arguments[0])}, 8)`;
      return `@lazy const ${name}: usize = memory.data${data};`;
    });
  }
}

/** The inside of one function. */
export class Scope {
  #translator;
  /** By declaration, the values of the parameters and variables. */
  #locals;
  #returns;

  constructor(translator, bound, returns) {
    this.#translator = translator;
    this.#locals = new Map(bound);
    this.#returns = returns;
  }

  declare(node, type = TYPES[node.type.kind]) {
    const text = this.#translator.nameOf(node);
    this.#locals.set(node, { type, text });
    return text;
  }

  #variables(list) {
    if (!(list.flags & ts.NodeFlags.BlockScoped)) refuse(list, 'a kernel takes const and let, but not var');
    const texts = list.declarations.flatMap((node) => {
      if (!ts.isIdentifier(node.name)) refuse(node, 'a kernel cannot take a value apart');
      const value = node.initializer ? this.value(node.initializer) : literal(0);
      if (value.declaration && isConst(node)) {
        this.#locals.set(node, value);
        return [];
      }
      const isReal = value.type === 'i64' && !isConst(node);
      const type = (!node.initializer && TYPES[node.type?.kind]) || (isReal ? 'f64' : value.type);
      const text = node.initializer ? ` = ${this.#convert(type ?? 'f64', value, node)}` : `: ${type}`;
      return this.declare(node, type) + text;
    });
    return texts.length === 0 ? '' : `${isConst(list) ? 'const' : 'let'} ${texts.join(', ')}`;
  }

  statement(node) {
    const effect = (part) => (part ? (this.value(part).text ?? refuse(part, 'this does nothing')) : '');
    const block = (part) => `{ ${this.statement(part)} }`;
    if (ts.isBlock(node)) return `{\n${node.statements.map((part) => this.statement(part)).join('\n')}\n}`;
    if (ts.isVariableStatement(node)) return `${this.#variables(node.declarationList)};`;
    if (ts.isExpressionStatement(node)) return `${effect(node.expression)};`;
    if (ts.isReturnStatement(node))
      return `return ${node.expression ? this.as(this.#returns, node.expression) : ''};`;
    if (ts.isBreakOrContinueStatement(node) && !node.label)
      return ts.isBreakStatement(node) ? 'break;' : 'continue;';
    if (ts.isIfStatement(node)) {
      const text = `if (${this.as('bool', node.expression)}) ${block(node.thenStatement)}`;
      return node.elseStatement ? `${text} else ${block(node.elseStatement)}` : text;
    }
    if (ts.isWhileStatement(node))
      return `while (${this.as('bool', node.expression)}) ${block(node.statement)}`;
    if (ts.isDoStatement(node))
      return `do ${block(node.statement)} while (${this.as('bool', node.expression)});`;
    if (!ts.isForStatement(node)) refuse(node, 'a kernel cannot have this kind of statement');
    const { initializer, condition, incrementor } = node;
    const start = initializer?.declarations ? this.#variables(initializer) : effect(initializer);
    const head = `for (${start}; ${condition ? this.as('bool', condition) : ''}; ${effect(incrementor)})`;
    // The compiler cannot tell that only `return` leaves such a loop.
    return `${head} ${block(node.statement)}${isEndless(node) ? ' return unreachable();' : ''}`;
  }

  /** The text of an expression that must have this type. */
  as(type, node) {
    return this.#convert(type, this.value(node), node);
  }

  #convert(type, value, node) {
    if (value.type === type) return value.text;
    if (type === 'f64' && value.type === 'i64') return value.real ?? `(<f64>${value.text})`;
    if ((type === 'i32' || type === 'u32') && WORDS[value.type] === WORDS.f64)
      return `(<${type}><i64>${value.text})`;
    const found = WORDS[value.type] ?? 'a source, function or table';
    return refuse(node, `expected ${WORDS[type] ?? WORDS.f64}, found ${found}`);
  }

  /** Such as `Infinity` or `Math.PI`; undefined if the program declares the name itself. */
  globalName(node) {
    if (ts.isIdentifier(node)) return this.#translator.modules.declarationOf(node) ? undefined : node.text;
    const owner = ts.isPropertyAccessExpression(node) && this.globalName(node.expression);
    return owner ? `${owner}.${node.name.text}` : undefined;
  }

  value(wrapped) {
    const node = bare(wrapped);
    const { modules } = this.#translator;
    const global = this.globalName(node);
    if (global) {
      const value = global.split('.').reduce((owner, name) => owner?.[name], { Math, Number, Infinity, NaN });
      return typeof value === 'number' ? literal(value) : refuse(node, `a kernel cannot use ${global}`);
    }
    if (ts.isNumericLiteral(node)) return literal(Number(node.text));
    if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword)
      return { type: 'bool', text: ts.tokenToString(node.kind) };
    if (node.kind === SyntaxKind.ThisKeyword) return { declaration: ts.findAncestor(node, ts.isClassLike) };
    if (ts.isIdentifier(node)) {
      const declaration = modules.declarationOf(node);
      return this.#locals.get(declaration) ?? this.#translator.valueOf(declaration, node);
    }
    if (ts.isPropertyAccessExpression(node)) {
      const owner = this.value(node.expression).declaration;
      if (owner && ts.isSourceFile(owner))
        return this.#translator.valueOf(modules.declarationOf(node.name), node);
      const cells = owner?.initializer && bare(owner.initializer).elements;
      if (cells && node.name.text === 'length') return literal(cells.length);
      const member = owner && ts.isClassLike(owner) && modules.memberOf(owner, node.name.text);
      if (!member) refuse(node, 'a kernel has no objects but its source');
      const part = !functionOf(member) && modules.classOf(member);
      return part ? { declaration: part } : this.#translator.valueOf(member, node);
    }
    if (ts.isElementAccessExpression(node))
      return { type: 'f64', text: `load<f64>(${this.#cell(node).join(', ')})` };
    if (ts.isCallExpression(node)) return this.#call(node);
    if (ts.isConditionalExpression(node)) return this.#choice(node);
    if (changes(node)) return this.#assignment(node);
    if (ts.isBinaryExpression(node)) return this.#binary(node, operatorOf(node));
    if (operatorOf(node) === '!') return { type: 'bool', text: `(!${this.as('bool', node.operand)})` };
    if (operatorOf(node) === '-') return { type: 'f64', text: `(-${this.as('f64', node.operand)})` };
    return refuse(node, 'a kernel cannot have this kind of expression');
  }

  /** The offset and the table's address. */
  #cell({ expression, argumentExpression }) {
    const address = this.#translator.addressOf(this.value(expression).declaration, expression);
    const index = this.value(argumentExpression);
    if (index.type === 'i64') return [`<i32>${index.text} << 3`, address];
    return [
      `<i32>reinterpret<i64>(${this.#convert('f64', index, argumentExpression)} + ${ROUNDER}) << 3`,
      address,
    ];
  }

  #assignment(node) {
    const [operator, target] = [operatorOf(node), bare(node.left ?? node.operand)];
    if (ts.isElementAccessExpression(target) && operator === '=') {
      const [offset, address] = this.#cell(target);
      return { type: 'void', text: `store<f64>(${offset}, ${this.as('f64', node.right)}, ${address})` };
    }
    const local = ts.isIdentifier(target) && this.#locals.get(this.#translator.modules.declarationOf(target));
    if (!local?.type) refuse(node, "a kernel can change its own variables, and set a table's cell with =");
    const { type, text } = local;
    if (!node.right)
      return {
        type,
        text: ts.isPrefixUnaryExpression(node) ? `(${operator}${text})` : `(${text}${operator})`,
      };
    const value = operator === '=' ? this.value(node.right) : this.#binary(node, operator.slice(0, -1));
    return { type, text: `(${text} = ${this.#convert(type, value, node)})` };
  }

  #binary(node, operator) {
    const [left, right] = [this.value(node.left), this.value(node.right)];
    const on = (type, gives) =>
      result(
        gives,
        `(${this.#convert(type, left, node.left)} ${operator} ${this.#convert(type, right, node.right)})`,
      );
    const shared = left.type === right.type && left.type in WORDS ? left.type : 'f64';
    if (['&&', '||'].includes(operator)) return on('bool', 'bool');
    if (['<', '<=', '>', '>=', '===', '!=='].includes(operator)) return on(shared, 'bool');
    if (['+', '-'].includes(operator) && shared === 'i64') return on('i64', 'i64');
    if (['+', '-', '*', '/', '%'].includes(operator)) return on('f64', 'f64');
    if (['&', '|', '^', '<<', '>>'].includes(operator)) return on('i32', 'i32');
    if (operator === '>>>') return on('u32', 'u32');
    return refuse(node, `a kernel cannot use the operator ${operator}`);
  }

  #choice({ condition, whenTrue, whenFalse }) {
    const test = this.as('bool', condition);
    if (test === 'true' || test === 'false') return this.value(test === 'true' ? whenTrue : whenFalse);
    const [yes, no] = [this.value(whenTrue), this.value(whenFalse)];
    const type = yes.type === 'bool' ? 'bool' : 'f64';
    const [first, second] = [this.#convert(type, yes, whenTrue), this.#convert(type, no, whenFalse)];
    const isEither = type === 'f64' && isPlain(whenTrue) && isPlain(whenFalse);
    return {
      type,
      text: isEither ? `either(${test}, ${first}, ${second})` : `(${test} ? ${first} : ${second})`,
    };
  }

  #call(node) {
    const global = this.globalName(node.expression);
    if (global) {
      if (!EXACT.has(global)) refuse(node, `a kernel cannot call ${global}`);
      const [type, name, ...types] = EXACT.get(global);
      if (types.length !== node.arguments.length)
        refuse(node, `in a kernel, ${global} takes ${types.length}`);
      return result(type, `${name}(${node.arguments.map((part, i) => this.as(types[i], part)).join(', ')})`);
    }
    const { declaration } = this.value(node.expression);
    if (!declaration || !functionOf(declaration)) refuse(node, 'only a function can be called');
    const { parameters, type } = functionOf(declaration);
    const nodes = parameters.map(
      (parameter, i) => node.arguments[i] ?? parameter.initializer ?? refuse(node, 'an argument is missing'),
    );
    if (node.arguments.length > nodes.length) refuse(node, 'there are too many arguments');
    const values = nodes.map((part) => this.value(part));
    const passed = nodes.map((_, i) => i).filter((i) => TYPES[parameters[i].type?.kind]);
    const { twin } = this.#translator.twins.get(declaration) ?? {};
    const list = passed.map((i, j) =>
      this.#convert(
        twin?.parameters[j].type.typeName.text ?? TYPES[parameters[i].type.kind],
        values[i],
        nodes[i],
      ),
    );
    const name = twin?.name.text ?? this.#translator.need(declaration, values);
    return result(twin?.type.typeName?.text ?? TYPES[type.kind], `${name}(${list.join(', ')})`);
  }
}
