/** With the clutter that a drawing program leaves. */
export const SAMPLE_SVG = `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!-- Exported from a drawing program -->
<svg version="1.1" width="240px" height="240px"
  viewBox="0 0 240.000 240.000"
  xmlns="http://www.w3.org/2000/svg"
  xmlns:xlink="http://www.w3.org/1999/xlink">
  <title>Sailing boat</title>
  <metadata>Artboard 3, revision 12</metadata>
  <defs>
    <linearGradient id="evening-sky-gradient" x1="0" y1="0" x2="0" y2="1">
      <stop offset="0.000000" stop-color="rgb(91, 87, 232)"/>
      <stop offset="1.000000" stop-color="rgb(255, 148, 194)"/>
    </linearGradient>
    <clipPath id="unused-clip"><rect width="240" height="240"/></clipPath>
  </defs>
  <g id="Layer_1" stroke="none" opacity="1">
    <ellipse cx="120.000" cy="120.000" rx="116.000" ry="116.000"
      fill="url(#evening-sky-gradient)"/>
    <g id="Boat" transform="translate(0.000000, 4.000000)">
      <polygon fill="#FFFFFF" points="124.000021,38.499983 124.000021,148.000009 186.250014,148.000009"/>
      <polygon fill="#FFE9B8" points="114.000021,64.749992 114.000021,148.000009 62.499987,148.000009"/>
      <path fill="#231942" d="M 52.000000,158.000000 L 192.000000,158.000000 C 186.333333,176.666667 172.666667,188.000000 156.000000,188.000000 L 84.000000,188.000000 C 69.333333,188.000000 56.666667,176.666667 52.000000,158.000000 Z"/>
    </g>
    <g id="Guides" display="none"><line x1="0" y1="120" x2="240" y2="120"/></g>
  </g>
</svg>
`;
