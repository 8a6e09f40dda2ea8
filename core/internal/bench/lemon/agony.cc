// Solves least agony with LEMON, for the benchmark to compare with.
//
// It reads "nodes edges" and then "from to weight" for each edge, and prints the
// agony and the median seconds that the method named took. Like Tiertree, it
// solves each strongly connected component apart.
#include <lemon/connectivity.h>
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <memory>
#include <string>
#include <vector>

using Graph = lemon::SmartDigraph;

struct Part {
  Graph graph;
  Graph::ArcMap<int> weight{graph};
};

template <typename Method>
long long solve(const Part &whole) {
  const Graph &g = whole.graph;
  Graph::NodeMap<int> component(g);
  Graph::NodeMap<Graph::Node> copy(g, lemon::INVALID);
  std::vector<std::unique_ptr<Part>> parts(lemon::stronglyConnectedComponents(g, component));
  for (int i = 0; i < g.arcNum(); i++) {
    Graph::Arc arc = g.arcFromId(i);
    Graph::Node u = g.source(arc), v = g.target(arc);
    if (component[u] != component[v]) continue;
    auto &part = parts[component[u]];
    if (!part) part = std::make_unique<Part>();
    for (Graph::Node end : {u, v}) {
      if (copy[end] == lemon::INVALID) copy[end] = part->graph.addNode();
    }
    part->weight[part->graph.addArc(copy[u], copy[v])] = whole.weight[arc];
  }
  long long agony = 0;
  for (auto &part : parts) {
    if (!part) continue;
    Method method(part->graph);
    method.upperMap(part->weight).costMap(lemon::constMap<Graph::Arc, int>(-1)).run();
    agony -= method.template totalCost<long long>();
  }
  return agony;
}

int main(int argc, char **argv) {
  int nodes, edges, from, to, weight;
  if (argc != 2 || std::scanf("%d %d", &nodes, &edges) != 2) return 2;
  Part whole;
  for (int v = 0; v < nodes; v++) whole.graph.addNode();
  while (std::scanf("%d %d %d", &from, &to, &weight) == 3) {
    whole.weight[whole.graph.addArc(whole.graph.nodeFromId(from), whole.graph.nodeFromId(to))] = weight;
  }
  auto method = std::string(argv[1]) == "simplex" ? solve<lemon::NetworkSimplex<Graph>> : solve<lemon::CostScaling<Graph>>;
  long long agony = method(whole);  // also warms up
  std::vector<double> seconds;
  for (int run = 0; run < 5; run++) {
    auto start = std::chrono::steady_clock::now();
    method(whole);
    seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  std::sort(seconds.begin(), seconds.end());
  std::printf("%lld %f\n", agony, seconds[seconds.size() / 2]);
}
