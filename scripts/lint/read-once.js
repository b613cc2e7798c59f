// An ESLint rule. Solid runs a component, and a callback that is an element's child, once and untracked. What either
// reads outside JSX keeps its first value on screen. The plugin's `solid/reactivity` passes such callbacks.

/** Functions that set something up, or read what never changes while a page is open. */
const NOT_SIGNALS = /^(create|use|load)[A-Z]|(Field|Setting)$|^(localTimeZone|currentParams)$/;

const isFunction = ({ type }) => /Function/.test(type);
const isJsx = ({ type }) => type === 'JSXElement' || type === 'JSXFragment';
const isComponent = (node) => /^[A-Z]/.test(node.id?.name ?? '');
const isChildCallback = ({ parent }) => parent.type === 'JSXExpressionContainer' && isJsx(parent.parent);

function runsOnce(node) {
  let scope = node.parent;
  while (scope && !isFunction(scope) && !isJsx(scope)) scope = scope.parent;
  return Boolean(scope) && isFunction(scope) && (isComponent(scope) || isChildCallback(scope));
}

/** Strings, numbers and booleans are what goes stale. A job or a page is a stable bundle of accessors. */
function isBundle(type) {
  const isFunctionMember = ({ valueDeclaration }) => /=>|Accessor/.test(valueDeclaration?.type?.getText() ?? '');
  return type.getCallSignatures().length > 0 || type.getNonNullableType().getProperties().some(isFunctionMember);
}

export const readOnce = {
  create(context) {
    const typeOf = (node) => context.sourceCode.parserServices.getTypeAtLocation(node);
    function check(node) {
      const read = node.parent.object === node && node.parent.parent.callee !== node.parent ? node.parent : node;
      if (
        !runsOnce(node) ||
        node.parent.type === 'ExpressionStatement' ||
        isBundle(typeOf(node)) ||
        isBundle(typeOf(read))
      )
        return;
      context.report({
        node,
        message: 'This is read once. Read it in JSX or in a function, or say so with `untrack`.',
      });
    }
    return {
      'CallExpression[arguments.length=0]'(node) {
        const { name } = node.callee.property ?? node.callee;
        if (!NOT_SIGNALS.test(name ?? '')) check(node);
      },
      'MemberExpression[object.name=/^(props|values)$/], MemberExpression[object.property.name="values"]': check,
    };
  },
};
