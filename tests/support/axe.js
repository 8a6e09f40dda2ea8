import axe from "axe-core";

/** Lists what axe-core finds wrong in a page, or in the parts that a selector matches. */
export async function violationsIn(page, scope) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  // Every rule runs. Describing what passed, and carrying that out of the page, would take as long again.
  return page.evaluate(async (scope) => {
    const { violations } = await window.axe.run(scope ?? document, { preload: false, resultTypes: ["violations"] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  }, scope);
}
