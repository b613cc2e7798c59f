import {
  getOptionValues,
  type RenderContext,
  tsFlowOptions,
  type Type,
  TypeScriptRenderer,
  TypeScriptTargetLanguage,
} from 'quicktype-core';
import { recordOf } from './shapes';

/** Gives a name to a list, a map or a scalar at the top. */
class Renderer extends TypeScriptRenderer {
  protected override namedTypeToNameForTopLevel(top: Type) {
    return recordOf(top);
  }

  protected override emitTypes() {
    this.forEachTopLevel('none', (top, name) => {
      if (!recordOf(top)) this.emitLine('export type ', name, ' = ', this.sourceFor(top).source, ';');
    });
    if (this.haveNamedTypes) super.emitTypes();
  }
}

export class TypeScript extends TypeScriptTargetLanguage {
  protected override makeRenderer(context: RenderContext) {
    return new Renderer(this, context, getOptionValues(tsFlowOptions, { 'just-types': true }));
  }
}
