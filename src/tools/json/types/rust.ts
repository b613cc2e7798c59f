import { getOptionValues, type RenderContext, rustOptions, RustRenderer, RustTargetLanguage } from 'quicktype-core';

/** Keywords of the 2018 and 2024 editions. */
const KEYWORDS = ['async', 'await', 'dyn', 'gen', 'try'];

class Renderer extends RustRenderer {
  protected override forbiddenForObjectProperties() {
    return { names: KEYWORDS, includeGlobalForbidden: true };
  }
}

export class Rust extends RustTargetLanguage {
  protected override makeRenderer(context: RenderContext) {
    const options = getOptionValues(rustOptions, { 'leading-comments': false, 'integer-type': 'force-i64' });
    return new Renderer(this, context, options);
  }
}
