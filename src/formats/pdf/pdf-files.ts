/** The site's folder for the files that pdf.js fetches by name. `build/pdf-files.ts` fills it. */
export const PDF_FOLDER = 'pdfjs';

export const REGULAR_SANS = 'standard_fonts/LiberationSans-Regular.ttf';

/**
 * pdf.js stands in for Helvetica with Liberation Sans 1, which is under the GPL. Arimo is the same design with the
 * same widths under the Open Font License, so it is served at the addresses that pdf.js asks for.
 */
export const SANS_FONTS: ReadonlyMap<string, string> = new Map([
  [REGULAR_SANS, '400Regular/Arimo_400Regular.ttf'],
  ['standard_fonts/LiberationSans-Italic.ttf', '400Regular_Italic/Arimo_400Regular_Italic.ttf'],
  ['standard_fonts/LiberationSans-Bold.ttf', '700Bold/Arimo_700Bold.ttf'],
  ['standard_fonts/LiberationSans-BoldItalic.ttf', '700Bold_Italic/Arimo_700Bold_Italic.ttf'],
]);

/** One of those files, for `host.readAsset`. */
export function pdfFile(path: string): { url: string; path: string } {
  const root = import.meta.env.DEV ? '/' : import.meta.env.SSR ? '../web/' : '../';
  const font = SANS_FONTS.get(path);
  return {
    url: new URL(`${root}${PDF_FOLDER}/${path}`, import.meta.url).href,
    path: font ? `@expo-google-fonts/arimo/${font}` : `pdfjs-dist/${path}`,
  };
}
