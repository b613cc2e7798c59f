/** What operating systems leave in a folder. */
export const isClutter = ({ name }: File) => /(^|\/)(\.DS_Store|\._[^/]*|Thumbs\.db|desktop\.ini)$/i.test(name);
