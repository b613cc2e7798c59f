import { fieldsOf, nodeIn, nodesIn, type SyntaxNode, textIn } from './syntax-tree';

export interface Variable {
  name: string;
  /** Other scripts can see these by name: the first are declared here, and the second are not. */
  reach: 'top' | 'free' | 'local';
}

interface Scope {
  parent?: Scope;
  /** Where `var` declares. */
  isFunction: boolean;
  variables: Map<string, Variable>;
}

interface Visit {
  node: SyntaxNode;
  scope: Scope;
  /** Where the names in this pattern are declared, if it is one that declares. */
  declares?: Scope;
  /** Labels and private names are apart from variables. */
  prefix?: string;
}

const FUNCTION =
  /^(Function(Declaration|Expression)|ArrowFunctionExpression|(Object|Class|ClassPrivate)Method|StaticBlock)$/;
const BLOCK =
  /^(BlockStatement|For(In|Of)?Statement|SwitchStatement|CatchClause|LabeledStatement|Class(Declaration|Expression))$/;
const PATTERN_FIELDS = /^(elements|properties|value|left|argument)$/;

const scopeIn = (parent: Scope | undefined, isFunction: boolean): Scope => ({
  parent,
  isFunction,
  variables: new Map(),
});

function functionScope(scope: Scope): Scope {
  let found = scope;
  while (!found.isFunction && found.parent) found = found.parent;
  return found;
}

/** An identifier in these fields names a property or an export. */
function namesNoVariable(node: SyntaxNode, field: string): boolean {
  if (field === 'key' || field === 'property') return !node.computed && nodeIn(node[field])?.type === 'Identifier';
  return (
    /^(meta|imported|exported)$/.test(field) || (field === 'specifiers' && /^Export/.test(node.type) && !!node.source)
  );
}

function* childrenOf({ node, scope, declares }: Visit): Iterable<Visit> {
  const { type } = node;
  // A function expression's own name stands between its parameters and what is outside it.
  const around = type === 'FunctionExpression' ? scopeIn(scope, false) : scope;
  const inner = FUNCTION.test(type) ? scopeIn(around, true) : BLOCK.test(type) ? scopeIn(scope, false) : scope;

  for (const field of fieldsOf(node)) {
    if (typeof node[field] !== 'object' || namesNoVariable(node, field)) continue;
    for (const child of nodesIn(node[field])) {
      const visit = (place: Scope, declared?: Scope, prefix?: string) => ({
        node: child,
        scope: place,
        declares: declared,
        prefix,
      });
      if (type === 'PrivateName') yield visit(scope, declares, '#');
      else if (field === 'label') yield visit(inner, type === 'LabeledStatement' ? inner : undefined, ':');
      else if (field === 'key') yield visit(scope, child.type === 'PrivateName' ? scope : undefined);
      else if (field === 'discriminant') yield visit(scope);
      else if (field === 'declarations') yield visit(scope, node.kind === 'var' ? functionScope(scope) : scope);
      else if (field === 'id' && type === 'VariableDeclarator') yield visit(scope, declares);
      else if (field === 'id') yield type === 'ClassExpression' ? visit(inner, inner) : visit(around, around);
      else if (field === 'params' || field === 'param') yield visit(inner, inner);
      else if (field === 'local' && type.startsWith('Import')) yield visit(scope, scope);
      else yield visit(inner, PATTERN_FIELDS.test(field) && !type.startsWith('Class') ? declares : undefined);
    }
  }
}

/** The variable, label or private name that each identifier stands for. */
export function findVariables(program: SyntaxNode): Map<SyntaxNode, Variable> {
  const top = scopeIn(undefined, true);
  const uses: (Visit & { name: string })[] = [];
  const stack: Visit[] = [{ node: program, scope: top }];
  for (let visit = stack.pop(); visit; visit = stack.pop()) {
    const { node, declares, prefix = '' } = visit;
    if (node.type !== 'Identifier') {
      for (const child of childrenOf(visit)) stack.push(child);
      continue;
    }
    const name = prefix + textIn(node.name);
    if (declares && !declares.variables.has(name)) {
      declares.variables.set(name, { name, reach: declares === top ? 'top' : 'local' });
    }
    uses.push({ ...visit, name });
  }

  const found = new Map<SyntaxNode, Variable>();
  for (const { node, scope, name } of uses) {
    let holder: Scope | undefined = scope;
    while (holder && !holder.variables.has(name)) holder = holder.parent;
    found.set(node, holder?.variables.get(name) ?? { name, reach: 'free' });
  }
  return found;
}
