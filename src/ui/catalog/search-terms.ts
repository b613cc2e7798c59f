/** A task that the palette offers by name. It opens the tool with these address parameters. */
export interface Preset {
  title: string;
  params: Record<string, string>;
  keywords?: string[];
}

/** What finds a tool beside its title and purpose. It loads with the search, so the home page does not carry it. */
export interface SearchTerms {
  keywords: string[];
  presets?: Preset[];
}

export function defineSearchTerms(terms: SearchTerms): SearchTerms {
  return terms;
}
