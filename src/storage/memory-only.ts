/** The tools that hold something that no draft has, such as a key, a large file or an edited link. A reload loses it. */
export const memoryOnlyTools = new Set<string>();
