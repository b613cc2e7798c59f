import axe from 'axe-core';

/** Axe's serious and critical findings. Frames and colour samples are left out: they hold users' own documents and colours. */
export async function seriousViolations(page, { rules, within }: { rules?: string[]; within?: string } = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(
    async ([runOnly, include]) => {
      const { violations } = await window.axe.run(
        { ...(include && { include }), exclude: ['iframe', '[data-user-colors]'] },
        { iframes: false, resultTypes: ['violations'], runOnly },
      );
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
        );
    },
    [rules, within],
  );
}
