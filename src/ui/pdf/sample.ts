import { writePdf } from '~/formats/pdf/write';

const font = (name: string) => `<</Type/Font/Subtype/Type1/BaseFont/${name}>>`;
const resources = `/Font<</Plain${font('Helvetica')}/Bold${font('Helvetica-Bold')}/Serif${font('Times-Roman')}>>`;

const REGIONS = {
  North: [120, 170, 150, 230, 260, 310],
  South: [280, 240, 250, 190, 210, 170],
  East: [90, 110, 180, 200, 290, 270],
  West: [200, 210, 190, 240, 220, 250],
};
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'];
const COLORS = ['.36 .34 .91', '.02 .55 .52', '.9 .42 .1', '.78 .16 .45'];

const line = (face: string, size: number, x: number, y: number, text: string) =>
  `BT /${face} ${size} Tf ${x} ${y} Td (${text}) Tj ET`;

function report(region: string, orders: number[], color = '0 0 0'): string {
  const total = orders.reduce((sum, count) => sum + count);
  return [
    `${color} rg 0 680 595 162 re f`,
    ...orders.map((count, month) => `${56 + month * 83} 180 66 ${count} re f`),
    `1 g ${line('Bold', 36, 56, 750, `${region} warehouse`)} ${line('Plain', 16, 56, 718, 'Half-year report')}`,
    `.15 g ${line('Serif', 17, 56, 620, `The ${region.toLowerCase()} warehouse shipped ${total} orders from January to June.`)}`,
    line('Serif', 17, 56, 596, `Its busiest month had ${Math.max(...orders)}.`),
    ...orders.map((count, month) => line('Plain', 14, 62 + month * 83, 156, `${MONTHS[month]} ${count}`)),
  ].join('\n');
}

export function samplePdf(): File {
  const pages = Object.entries(REGIONS).map(([region, orders], index) => ({
    content: report(region, orders, COLORS[index]),
    resources,
  }));
  return new File([writePdf(pages)], 'warehouse-report.pdf', { type: 'application/pdf' });
}
