// The codecs' declarations use this global namespace without referring to it.
import '@jsquash/jpeg/emscripten-types.d.ts';
