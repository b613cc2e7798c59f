import {
  type ClassProperty,
  ClassType,
  funPrefixNamer,
  getOptionValues,
  JSONPythonRenderer,
  pythonOptions,
  PythonRenderer,
  PythonTargetLanguage,
  type RenderContext,
} from 'quicktype-core';
import { prefixing, typesOf } from './shapes';

const KEYWORDS =
  'False None True and as assert async await break class continue def del elif else except finally for from global ' +
  'if import in is lambda nonlocal not or pass raise return try while with yield';
const RESERVED = new Set(KEYWORDS.split(' '));
/** A field is also a variable of `from_dict`, where it must not hide what that calls. */
const USED_IN_CLASS = [
  ...'bool dict float int list str isinstance staticmethod obj self to_class to_dict to_float'.split(' '),
  ...'bool dict float int list none str union'.split(' ').map((type) => `from_${type}`),
];
/** Python mangles a name that starts with two underscores. */
const IDENTIFIER = /^(?!__)[\p{XID_Start}_]\p{XID_Continue}*$/u;
const MAY_NAME_TYPE = /^(?:bool|dict|float|int|list|str)$|^[^\p{Ll}_]/u;

/** A field with a default hides a type of the same name from the rest of its class. */
function canNameField([key, { type }]: [string, ClassProperty]): boolean {
  const hidesType = type.isNullable && MAY_NAME_TYPE.test(key);
  return IDENTIFIER.test(key) && key === key.normalize('NFKC') && !RESERVED.has(key) && !hidesType;
}

/** Dataclasses whose fields are the keys, letter for letter. */
class PlainRenderer extends PythonRenderer {
  private readonly fieldNamer = funPrefixNamer('property', (key) => key);

  protected override namerForObjectProperty() {
    return this.fieldNamer;
  }

  protected override forbiddenForObjectProperties() {
    return { names: [], includeGlobalForbidden: false };
  }

  protected override emitClosingCode() {
    this.forEachTopLevel('none', (top, name) => {
      if (!(top instanceof ClassType)) this.emitLine(name, ' = ', this.pythonType(top));
    });
  }
}

/** Dataclasses with `from_dict` and `to_dict`, which hold the keys. */
class ConvertingRenderer extends JSONPythonRenderer {
  // In a script without capitals, a field would have the name of its class.
  private readonly fieldNamer = prefixing(super.namerForObjectProperty(), /^(?![\p{Ll}_])/u, 'field_');

  protected override namerForObjectProperty() {
    return this.fieldNamer;
  }

  protected override forbiddenForObjectProperties() {
    return { names: [...RESERVED, ...USED_IN_CLASS], includeGlobalForbidden: true };
  }
}

export class Python extends PythonTargetLanguage {
  protected override makeRenderer(context: RenderContext) {
    const isPlain = typesOf(context).every(
      (type) => !(type instanceof ClassType) || [...type.getProperties()].every(canNameField),
    );
    return new (isPlain ? PlainRenderer : ConvertingRenderer)(this, context, getOptionValues(pythonOptions, {}));
  }
}
