import {
  type ArrayType,
  getOptionValues,
  kotlinOptions,
  KotlinTargetLanguage,
  KotlinXRenderer,
  type MapType,
  type Name,
  type RenderContext,
  type Sourcelike,
  type Type,
} from 'quicktype-core';
import { isMixed } from './shapes';

const IMPORTED = ['Json', 'JsonArray', 'JsonElement', 'JsonObject', 'SerialName', 'Serializable', 'Companion'];

/** kotlinx.serialization reads a sealed class only by a discriminator, so a value of mixed types stays a `JsonElement`. */
class Renderer extends KotlinXRenderer {
  protected override forbiddenNamesForGlobalNamespace() {
    return [...new Set([...super.forbiddenNamesForGlobalNamespace(), ...IMPORTED])];
  }

  protected override kotlinType(type: Type, withIssues = false, noOptional = false): Sourcelike {
    return isMixed(type) ? 'JsonElement' : super.kotlinType(type, withIssues, noOptional);
  }

  // quicktype's own two methods spell the item type twice at each level, which takes for ever on deep nesting.
  protected override arrayType({ items }: ArrayType): Sourcelike {
    return this.collection(items, 'JsonArray', 'List<');
  }

  protected override mapType({ values }: MapType): Sourcelike {
    return this.collection(values, 'JsonObject', 'Map<String, ');
  }

  private collection(item: Type, untyped: string, opening: string): Sourcelike {
    return isMixed(item) || item.kind === 'any' || item.kind === 'null'
      ? untyped
      : [opening, this.kotlinType(item), '>'];
  }

  protected override emitUnionDefinition() {}

  protected override emitTopLevelArray(top: ArrayType, name: Name) {
    this.emitLine('typealias ', name, ' = ', this.kotlinType(top));
  }

  protected override emitTopLevelMap(top: MapType, name: Name) {
    this.emitLine('typealias ', name, ' = ', this.kotlinType(top));
  }

  protected override emitUsageHeader() {
    this.emitLine("// To parse the JSON, install Kotlin's serialization plugin and do:");
    this.emitLine('//');
    this.forEachTopLevel('none', (_, name) => this.emitLine('// Json.decodeFromString<', name, '>(jsonString)'));
  }
}

export class Kotlin extends KotlinTargetLanguage {
  protected override makeRenderer(context: RenderContext) {
    return new Renderer(this, context, getOptionValues(kotlinOptions, { framework: 'kotlinx', package: 'models' }));
  }
}
