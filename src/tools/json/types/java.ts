import {
  capitalize,
  type ClassProperty,
  ClassType,
  type EnumType,
  getOptionValues,
  JacksonRenderer,
  javaOptions,
  JavaTargetLanguage,
  type Name,
  type RenderContext,
  type Type,
  type UnionType,
} from 'quicktype-core';
import type { Warn } from '../documents';
import { recordOf, typesOf } from './shapes';

/** A name that Jackson gets back from its accessor: `getXAxis` gives it "xaxis". */
const BEAN_NAME = /^[a-z](?![A-Z])[a-zA-Z\d]*$/;
const ANNOTATIONS = 'com.fasterxml.jackson.annotation.*';
const IMPORTED = ['JsonAlias', 'JsonAutoDetect', 'JsonCreator', 'JsonGenerator', 'JsonValue', 'TypeReference'];

/** Plain classes, with Jackson's annotations in each class where a name alone would not find its key. */
class Renderer extends JacksonRenderer {
  private readonly annotated = new Set<ClassType>();

  private isPlain(name: Name, key: string): boolean {
    const getter = this.namerForObjectProperty().nameStyle(`get_${key}`);
    return BEAN_NAME.test(key) && this.sourcelikeToString(name) === key && getter === `get${capitalize(key)}`;
  }

  protected override forbiddenNamesForGlobalNamespace() {
    return [...new Set([...super.forbiddenNamesForGlobalNamespace(), ...IMPORTED])];
  }

  protected override emitClassDefinition(type: ClassType, className: Name) {
    if (type.getProperties().size === 0) this.annotated.add(type);
    this.forEachClassProperty(type, 'none', (name, key) => this.isPlain(name, key) || this.annotated.add(type));
    super.emitClassDefinition(type, className);
  }

  protected override namedTypeToNameForTopLevel(top: Type) {
    return recordOf(top);
  }

  protected override annotationsForAccessor(
    ...accessor: [ClassType, className: Name, name: Name, key: string, ClassProperty, isSetter: boolean]
  ) {
    const [type, , , key] = accessor;
    if (key === '') return ['@JsonAlias("")'];
    return this.annotated.has(type) ? super.annotationsForAccessor(...accessor) : [];
  }

  protected override importsForType(type: ClassType | UnionType | EnumType) {
    return type instanceof ClassType && !this.annotated.has(type) ? [] : super.importsForType(type);
  }

  /** In place of quicktype's helper class, a class that stands for a list, a map or a scalar at the top. */
  protected override emitConverterClass() {
    this.forEachTopLevel('none', (top, name) => {
      if (recordOf(top)) return;
      const type = this.javaType(true, top);
      this.emitFileHeader(name, [ANNOTATIONS, ...new Set(this.javaImport(top))]);
      this.emitBlock(['public class ', name], () => {
        this.emitLine('@JsonValue');
        this.emitLine('public final ', type, ' value;');
        this.ensureBlankLine();
        this.emitLine('@JsonCreator(mode = JsonCreator.Mode.DELEGATING)');
        this.emitLine('public ', name, '(', type, ' value) { this.value = value; }');
      });
      this.finishFile();
    });
  }
}

export class Java extends JavaTargetLanguage {
  constructor(private readonly warn: Warn) {
    super();
  }

  protected override makeRenderer(context: RenderContext) {
    if (typesOf(context).some((type) => type instanceof ClassType && type.getProperties().has(''))) {
      this.warn('Jackson reads the empty key, but writes it back under the name of its field.');
    }
    return new Renderer(this, context, getOptionValues(javaOptions, { package: 'models' }));
  }
}
