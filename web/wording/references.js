// The works that the methods may cite.

/** Each work as it is cited in the text, and in full. @satisfies {Record<string, [string, string]>} */
const WORKS = {
  agony: [
    "Gupte et al. 2011",
    "Gupte, Shankar, Li, Muthukrishnan and Iftode (2011). Finding hierarchy in directed online social networks. Proceedings of the 20th International Conference on World Wide Web, 557–566.",
  ],
  exact: [
    "Tatti 2017",
    "Tatti (2017). Tiers for peers: a practical algorithm for discovering hierarchy in weighted networks. Data Mining and Knowledge Discovery 31, 702–738.",
  ],
  trees: [
    "Wickrama Arachchi and Tatti 2025",
    "Wickrama Arachchi and Tatti (2025). Node ranking in labeled networks. arXiv:2502.01408.",
  ],
  manyTests: [
    "Westfall and Young 1993",
    "Westfall and Young (1993). Resampling-Based Multiple Testing: Examples and Methods for p-Value Adjustment. Wiley.",
  ],
  david: ["David 1987", "David (1987). Ranking from unbalanced paired-comparison data. Biometrika 74, 432–436."],
  springRank: [
    "De Bacco et al. 2018",
    "De Bacco, Larremore and Moore (2018). A physical model for efficient ranking in networks. Science Advances 4, eaar8260.",
  ],
  bradleyTerry: [
    "Bradley and Terry 1952",
    "Bradley and Terry (1952). Rank analysis of incomplete block designs: I. The method of paired comparisons. Biometrika 39, 324–345.",
  ],
  consistency: [
    "van Hooff and Wensing 1987",
    "van Hooff and Wensing (1987). Dominance and its behavioral measures in a captive wolf pack. In Frank (ed.), Man and Wolf, 219–252. Junk, Dordrecht.",
  ],
  transitivity: [
    "Shizuka and McDonald 2012",
    "Shizuka and McDonald (2012). A social network perspective on measurements of dominance hierarchies. Animal Behaviour 83, 925–934.",
  ],
  steepness: [
    "de Vries et al. 2006",
    "de Vries, Stevens and Vervaecke (2006). Measuring and testing the steepness of dominance hierarchies. Animal Behaviour 71, 585–592.",
  ],
  linearity: [
    "de Vries 1995",
    "de Vries (1995). An improved test of linearity in dominance hierarchies containing unknown or tied relationships. Animal Behaviour 50, 1375–1389.",
  ],
  incoherence: [
    "MacKay et al. 2020",
    "MacKay, Johnson and Sansom (2020). How directed is a directed network? Royal Society Open Science 7, 201138.",
  ],
};

/** @param {(keyof typeof WORKS)[]} works */
export const cite = (...works) => `(${works.map((work) => WORKS[work][0]).join("; ")})`;

/** Returns in full the works that a text cites, in alphabetical order. @param {string} text */
export const referencesIn = (text) =>
  Object.values(WORKS)
    .filter(([short]) => text.includes(short))
    .map(([, full]) => full)
    .sort((a, b) => a.localeCompare(b, "en"));
