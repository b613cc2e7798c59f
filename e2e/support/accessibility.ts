import { AxeBuilder } from '@axe-core/playwright';

/** Axe's serious and critical findings. Frames and colour samples are left out: they hold users' own documents and colours. */
export async function seriousViolations(page, rules?) {
  const axe = new AxeBuilder({ page })
    .setLegacyMode()
    .exclude('iframe')
    .exclude('[data-user-colors]')
    .options({ iframes: false, resultTypes: ['violations'] });
  const { violations } = await (rules ? axe.withRules(rules) : axe).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
    );
}
