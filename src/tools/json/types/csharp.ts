import {
  CSharpTargetLanguage,
  getOptionValues,
  type RenderContext,
  SystemTextJsonCSharpRenderer,
  systemTextJsonCSharpOptions,
  type Type,
} from 'quicktype-core';
import { isMixed, recordOf, typesOf } from './shapes';

/** Types that the attributes and converters use, and that a class of the same name would hide. */
const USED = (
  'CultureInfo DateOnly DateOnlyConverter DateTime DateTimeStyles IsoDateTimeOffsetConverter JsonIgnoreCondition ' +
  'JsonSerializerDefaults JsonTokenType Models TimeOnly TimeOnlyConverter Utf8JsonReader Utf8JsonWriter'
).split(' ');

class Renderer extends SystemTextJsonCSharpRenderer {
  protected override forbiddenNamesForGlobalNamespace() {
    return [...super.forbiddenNamesForGlobalNamespace(), ...USED];
  }

  protected override namedTypeToNameForTopLevel(top: Type) {
    return recordOf(top);
  }
}

export class CSharp extends CSharpTargetLanguage {
  protected override makeRenderer(context: RenderContext) {
    // `FromJson` brings in the converters of mixed types, and stands for a top that no class describes.
    const isPlain = [...context.typeGraph.topLevels.values()].every(recordOf) && !typesOf(context).some(isMixed);
    const options = { features: isPlain ? 'attributes-only' : 'complete', namespace: 'Models' };
    return new Renderer(this, context, getOptionValues(systemTextJsonCSharpOptions, options));
  }
}
