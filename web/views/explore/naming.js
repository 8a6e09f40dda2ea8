// The form in which the user names the edges and the tiers.
import { byId, fill, html, smallPrint } from "../../shared/dom.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */

/** Longer names would be cut short in every picture. */
const LONGEST_NAME = 60;
/** Names are kept by position, and a saved model may number a tier in the millions. */
const MOST_TIERS = 1000;

/** @param {Store} store @param {Analyst} analyst */
export function mountNaming(store, analyst) {
  const fields = html("div", { class: "fields" });
  const help =
    "Your words go into the figure, the plots, the sentences and the downloads. A tier’s name stays with its number when the tree changes.";
  byId("naming").append(html("details", {}, html("summary", {}, "Name the edges and tiers"), fields, smallPrint(help)));

  /** @param {number} tier 0 for the edges @param {string} name */
  function rename(tier, name) {
    const names = store.state.project.names ?? {};
    if (tier === 0) return analyst.rename({ ...names, edges: name });
    const length = Math.max(tier, names.tiers?.length ?? 0);
    analyst.rename({
      ...names,
      tiers: Array.from({ length }, (_, i) => (i === tier - 1 ? name : (names.tiers?.[i] ?? ""))),
    });
  }

  /** @param {number} tier */
  const field = (tier) =>
    html(
      "label",
      {},
      tier ? `Name of tier ${tier}` : "An edge says that A … B",
      html("input", {
        type: "text",
        maxlength: LONGEST_NAME,
        autocomplete: "off",
        placeholder: tier ? undefined : "beats, cites, eats",
        "data-key": tier,
        change: (event) => rename(tier, event.target.value.trim()),
      }),
    );

  // The fields are made again only for other tiers, so that nothing being typed is lost.
  const tiers = () => {
    const single = store.state.result?.overview.bands.filter(
      ({ first, last }) => first === last && first <= MOST_TIERS,
    );
    return single?.map((band) => band.first) ?? [];
  };
  store.watch(
    () => [tiers().join()],
    () => fill(fields, [0, ...tiers()].map(field)),
  );
  store.watch(
    (state) => [state.project.names, tiers().join()],
    ({ project: { names } }) => {
      for (const input of fields.querySelectorAll("input")) {
        const tier = Number(input.dataset.key);
        const name = (tier ? names?.tiers?.[tier - 1] : names?.edges) ?? "";
        if (name === input.defaultValue) continue; // so that what is being typed stays
        input.defaultValue = name;
        input.value = name;
      }
    },
  );
}
