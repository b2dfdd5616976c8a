// The syntax trees that the compiler reads, and what the names in them stand for.
import { relative } from 'node:path';
import ts from 'typescript';

/** Code that the compiler does not take. The message starts with its file and line. */
export class Refusal extends Error {}

export function refuse(node, reason) {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new Refusal(`${relative('.', file.fileName)}:${line + 1}: ${reason}`);
}

export const tagOf = (node, name) => ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);

/** The node and all that is inside it, in the order of the text. */
export function within(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void within(child, found));
  return found;
}

/** Without the parentheses and the assertions of type around it. */
export function bare(node) {
  const wraps = ts.isParenthesizedExpression(node) || ts.isAsExpression(node);
  return wraps ? bare(node.expression) : node;
}

/** What has the parameters and the body, if the declaration is of a function. */
export function functionOf(declaration) {
  const node = (ts.isVariableDeclaration(declaration) && declaration.initializer) || declaration;
  return ts.isFunctionLike(node) && node.body ? node : undefined;
}

export const isConst = (declaration) => (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;

/** The functions, variables and members of classes that a file declares at its top level. */
export const declarationsIn = (file) =>
  file.statements
    .flatMap((statement) => statement.declarationList?.declarations ?? statement.members ?? statement)
    .filter(({ name }) => name);

export class Modules {
  #program;
  #checker;

  /** Only these files are read. `Math` and the other globals therefore have no declaration. */
  constructor(paths) {
    const options = { noLib: true, noResolve: true, types: [], target: ts.ScriptTarget.Latest };
    this.#program = ts.createProgram(paths, options);
    this.#checker = this.#program.getTypeChecker();
  }

  get files() {
    return this.#program.getSourceFiles();
  }

  file(path) {
    return this.#program.getSourceFile(path);
  }

  /** The `import` that brings in this name, if one does. */
  importOf(name) {
    return this.#checker.getSymbolAtLocation(name)?.declarations?.find(ts.isImportSpecifier);
  }

  /** Through scopes, imports and re-exports. Undefined for a global. */
  declarationOf(name) {
    let symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? this.#checker.getShorthandAssignmentValueSymbol(name.parent)
      : this.#checker.getSymbolAtLocation(name);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) {
      symbol = this.#checker.getAliasedSymbol(symbol);
      if (!symbol.declarations) refuse(name, 'a kernel cannot use a name from outside lib/');
    }
    return symbol?.declarations?.find(functionOf) ?? symbol?.declarations?.[0];
  }

  /** The class that a declaration's annotation names, if it names one. */
  classOf({ type }) {
    const named = type && ts.isTypeReferenceNode(type) && this.declarationOf(type.typeName);
    return named && ts.isClassDeclaration(named) ? named : undefined;
  }

  isBoolean(expression) {
    return (this.#checker.getTypeAtLocation(expression).flags & ts.TypeFlags.BooleanLike) !== 0;
  }

  memberOf(owner, name) {
    return this.#checker.getTypeAtLocation(owner).getProperty(name)?.valueDeclaration;
  }
}
