"""What rests on what: the order of evaluation, cycles, and entries that nothing uses."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

import networkx as nx

from ruleengine.model.entries import Check, Entry, Member, Note, Requirement, Route
from ruleengine.model.problems import Place, Problem


def dependency_graph(uses: Mapping[str, Iterable[str]]) -> "nx.DiGraph[str]":
    """An edge leads from an entry to one that it uses."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(uses)
    graph.add_edges_from((id, used) for id, all_used in uses.items() for used in all_used)
    return graph


def cycles(
    graph: "nx.DiGraph[str]", uses: Mapping[str, Mapping[str, Place]], entries: Mapping[str, Entry], files: list[str]
) -> Iterator[Problem]:
    for group in nx.strongly_connected_components(graph):
        start = min(group)
        if len(group) == 1 and not graph.has_edge(start, start):
            continue
        ways_back = nx.single_target_shortest_path(graph.subgraph(group), start)
        circle = [start, *min((ways_back[used] for used in graph[start] if used in group), key=len)]
        edges = list(pairwise(circle))
        details = tuple(
            f"{uses[id][used]}: {id}{f' ({entries[id].about.clause})' if id in entries else ''} uses {used}"
            for id, used in edges
        )
        # The fault is nearly always in the edge that was written last, which is the one in the newest file.
        place = max((uses[id][used] for id, used in edges), key=lambda place: files.index(place.file))
        yield Problem("cycle", f"a cycle: {start} rests on itself", place, "remove one of these uses", details)


def evaluation_order(graph: "nx.DiGraph[str]") -> tuple[dict[str, tuple[str, ...]], int]:
    """What each entry uses, with the used ones first; and the length of the longest chain."""
    generations = list(nx.topological_generations(graph.reverse(copy=False)))
    return {id: tuple(graph[id]) for generation in generations for id in generation}, len(generations)


def unused(
    graph: "nx.DiGraph[str]", entries: Mapping[str, Entry], deciding: Iterable[str], shown: Iterable[str]
) -> Iterator[Problem]:
    """A requirement that only a note or a plot names is still never judged."""
    judged = reached(graph, [*deciding, *(id for id, entry in entries.items() if entry.about.standalone)])
    used = reached(graph, [*judged, *shown, *(id for id, entry in entries.items() if isinstance(entry, Note | Check))])
    for id, entry in entries.items():
        if isinstance(entry, Requirement | Route) and id not in judged:
            message = f"{id} is never judged: no route of the verdict leads to it"
            hint = "list it under a route's 'requires' or 'alternatives', repeal it, or mark it 'standalone: true'"
            yield Problem("never-judged", message, entry.about.place, hint, is_warning=True)
        elif id not in used and not isinstance(entry, Member):
            message = f"{id} is unused: no requirement, note or check rests on it"
            hint = "remove it, or mark it 'standalone: true' if it is asked for by name"
            yield Problem("unused", message, entry.about.place, hint, is_warning=True)


def reached(graph: "nx.DiGraph[str]", ids: Iterable[str]) -> set[str]:
    return {id for layer in nx.bfs_layers(graph, [id for id in ids if id in graph]) for id in layer}
