import {
  type ClassType,
  getOptionValues,
  goOptions,
  GoRenderer,
  GoTargetLanguage,
  type Name,
  type RenderContext,
} from 'quicktype-core';
import type { BlankLineConfig, ForEachPosition } from 'quicktype-core/dist/esm/Renderer.js';
import { quote } from '~/engine/wording';
import type { Warn } from '../documents';
import { isMixed, prefixing, typesOf } from './shapes';

/** What encoding/json accepts as the name in a tag. A lone hyphen means that the field is skipped. */
const TAG_NAME = /^(?!-$)[\p{L}\p{Nd}!#$%&()*+\-./:;<=>?@[\]^_{|}~ ]+$/u;

export class Go extends GoTargetLanguage {
  constructor(private readonly warn: Warn) {
    super();
  }

  protected override makeRenderer(context: RenderContext): GoRenderer {
    const { warn } = this;

    class Renderer extends GoRenderer {
      // Only a name that starts with a capital is decoded, and most scripts have none.
      private readonly fieldNamer = prefixing(super.namerForObjectProperty(), /^(?!\p{Lu})/u, 'X');
      private passes = 0;

      protected override namerForObjectProperty() {
        return this.fieldNamer;
      }

      protected override forbiddenForObjectProperties() {
        return { names: isPlain ? [] : ['Marshal'], includeGlobalForbidden: false };
      }

      protected override forEachObject(
        blankLines: BlankLineConfig,
        emit: (type: ClassType, name: Name, at: ForEachPosition) => void,
      ) {
        // With methods, the objects are gone through once before, for imports, when nothing may be written.
        const isCollectingImports = !isPlain && this.passes++ === 0;
        super.forEachObject(blankLines, (type: ClassType, name: Name, at: ForEachPosition) => {
          const key = [...type.getProperties().keys()].find((key) => !TAG_NAME.test(key));
          if (key === undefined) return emit(type, name, at);
          if (isCollectingImports) return;
          warn(`A Go struct tag cannot name the key ${quote(key)}, so its object became a map.`);
          this.emitLineOnce('package main');
          this.ensureBlankLine();
          this.emitLine('type ', name, ' map[string]interface{}');
        });
      }
    }

    // A value of mixed types can be decoded only by methods.
    const isPlain = !typesOf(context).some(isMixed);
    return new Renderer(this, context, getOptionValues(goOptions, { 'just-types-and-package': isPlain }));
  }
}
